import type { Command } from 'commander';
import { phrase } from '../../lib/core/phrase.js';
import { SIDES } from '../../lib/core/vocabulary.js';
import { parse } from '../../lib/decisions/requests.js';
import {
  detailsOf,
  SET_FIELD_NAMES,
  SET_FIELDS,
  setRequest,
  type SetRequest
} from '../../lib/decisions/set-details.js';
import { aboutSet, describeSet } from '../../lib/server/workspace/mapping-set.js';
import { rebase } from '../../lib/server/workspace/rebase.js';
import { authorOption } from '../options.js';
import { example, say, tell } from '../terminal.js';
import { inWorkspace } from '../workspace.js';

interface Options extends SetRequest {
  /** `--version` is the program's own. */
  setVersion?: string;
  sourceBase?: string;
  targetBase?: string;
  author: string;
}

export function describeCommand(program: Command): void {
  program
    .command('describe')
    .description("show or set the mapping set's details, and the base of minted IRIs")
    .argument('<workspace>', 'the workspace')
    .option('--id <iri>', "the set's identifier")
    .option('--title <text>', 'its title')
    .option('--set-version <text>', 'its version')
    .option('--license <iri>', 'its licence')
    .option('--creators <list>', 'names or IRIs, separated by ;')
    .option('--source-version <text>', 'the version of the source vocabulary')
    .option('--target-version <text>', 'the version of the target vocabulary')
    .option('--source-base <iri>', "move the source's minted IRIs under this base")
    .option('--target-base <iri>', 'the same for the target')
    .addOption(authorOption())
    .addHelpText(
      'after',
      example(
        'describe cct.sqlite --set-version 2 --license https://creativecommons.org/licenses/by/4.0/'
      )
    )
    .action((path: string, { author, setVersion, sourceBase, targetBase, ...given }: Options) =>
      inWorkspace(path, (workspace) => {
        const request = parse(setRequest, {
          ...given,
          ...(setVersion !== undefined && { version: setVersion })
        });
        const bases = { source: sourceBase, target: targetBase };
        // One transaction, so that a refused base leaves the details as they were.
        const actions = workspace.write(() => [
          describeSet(workspace, author, request),
          ...SIDES.map((side) =>
            bases[side] === undefined
              ? undefined
              : rebase(workspace, author, { side, base: bases[side] })
          )
        ]);
        for (const action of actions) if (action) tell(action.description);
        const details = workspace.read((state) => detailsOf(aboutSet(state)));
        for (const field of SET_FIELD_NAMES) {
          const [en, zh] = Object.values(SET_FIELDS[field]).map((name) =>
            name.replace(/ ?[(（:：].*/, '')
          );
          say(phrase(`${en}: ${details[field]}`.trimEnd(), `${zh}：${details[field]}`));
        }
      })
    );
}
