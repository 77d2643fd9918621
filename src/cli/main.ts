#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { DuizhaoError } from '../lib/core/errors.js';
import { VERSION } from '../lib/installation.js';
import { helpInChinese } from './chinese-help.js';
import { commandsFor } from './commands/index.js';
import { endProgress, language, t, tell } from './terminal.js';

const program = new Command('duizhao')
  .description(
    t('A workbench for mapping two concept schemes.', '对照：两部词表之间的映射工作台。')
  )
  .version(VERSION, '-V, --version', t('output the version number', '显示版本号'))
  .exitOverride();
if (language === 'zh') helpInChinese(program);
for (const register of await commandsFor(process.argv[2])) register(program);

// A reader such as `head` may stop early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
  endProgress();
} catch (error) {
  if (error instanceof DuizhaoError) tell(error.text);
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
}
