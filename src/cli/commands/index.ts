import type { Command } from 'commander';
import { convertCommand } from './convert.js';
import { proposeCommand } from './propose.js';

export const commands: ((program: Command) => void)[] = [proposeCommand, convertCommand];
