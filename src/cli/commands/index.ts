import type { Command } from 'commander';
import { proposeCommand } from './propose.js';

export const commands: ((program: Command) => void)[] = [proposeCommand];
