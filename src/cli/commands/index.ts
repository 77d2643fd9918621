import type { Command } from 'commander';
import { addCommand } from './add.js';
import { backupCommand } from './backup.js';
import { catalogueCommand } from './catalogue.js';
import { checkCommand } from './check.js';
import { convertCommand } from './convert.js';
import { describeCommand } from './describe.js';
import { diffCommand } from './diff.js';
import { exportCommand } from './export.js';
import { historyCommand } from './history.js';
import { importCommand } from './import.js';
import { proposeCommand } from './propose.js';
import { refineCommand } from './refine.js';
import { reviseCommand } from './revise.js';
import { serveCommand } from './serve.js';
import { undoCommand } from './undo.js';
import { upgradeCommand } from './upgrade.js';
import { userCommand } from './user.js';

export const commands: ((program: Command) => void)[] = [
  serveCommand,
  proposeCommand,
  checkCommand,
  convertCommand,
  importCommand,
  addCommand,
  catalogueCommand,
  reviseCommand,
  refineCommand,
  undoCommand,
  historyCommand,
  upgradeCommand,
  describeCommand,
  exportCommand,
  diffCommand,
  backupCommand,
  userCommand
];
