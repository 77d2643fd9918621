import type { Command } from 'commander';

type Register = (program: Command) => void;

/** In the order of the help. */
const COMMANDS: Record<string, () => Promise<Register>> = {
  serve: async () => (await import('./serve.js')).serveCommand,
  propose: async () => (await import('./propose.js')).proposeCommand,
  check: async () => (await import('./check.js')).checkCommand,
  convert: async () => (await import('./convert.js')).convertCommand,
  import: async () => (await import('./import.js')).importCommand,
  add: async () => (await import('./add.js')).addCommand,
  catalogue: async () => (await import('./catalogue.js')).catalogueCommand,
  revise: async () => (await import('./revise.js')).reviseCommand,
  refine: async () => (await import('./refine.js')).refineCommand,
  undo: async () => (await import('./undo.js')).undoCommand,
  history: async () => (await import('./history.js')).historyCommand,
  upgrade: async () => (await import('./upgrade.js')).upgradeCommand,
  describe: async () => (await import('./describe.js')).describeCommand,
  export: async () => (await import('./export.js')).exportCommand,
  diff: async () => (await import('./diff.js')).diffCommand,
  backup: async () => (await import('./backup.js')).backupCommand,
  user: async () => (await import('./user.js')).userCommand
};

/** Loads only the command that is named, so that it starts quickly; else all, for the help. */
export function commandsFor(firstWord = ''): Promise<Register[]> {
  const needed = Object.hasOwn(COMMANDS, firstWord)
    ? [COMMANDS[firstWord]]
    : Object.values(COMMANDS);
  return Promise.all(needed.map((load) => load()));
}
