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
import { example, say, t, tell } from '../terminal.js';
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
    .description(
      t(
        "show or set the mapping set's details, and the base of minted IRIs",
        '查看或设置映射集的信息，以及自动生成的 IRI 的前缀'
      )
    )
    .argument('<workspace>', t('the workspace', '工作区'))
    .option('--id <iri>', t("the set's identifier", '映射集的标识符'))
    .option('--title <text>', t('its title', '名称'))
    .option('--set-version <text>', t('its version', '版本'))
    .option('--license <iri>', t('its licence', '许可协议'))
    .option(
      '--creators <list>',
      t('names or IRIs, separated by ;', '创建者的名称或 IRI，用分号分隔')
    )
    .option('--source-version <text>', t('the version of the source vocabulary', '源词表的版本'))
    .option('--target-version <text>', t('the version of the target vocabulary', '目标词表的版本'))
    .option(
      '--source-base <iri>',
      t("move the source's minted IRIs under this base", '把源词表中自动生成的 IRI 改用此前缀')
    )
    .option('--target-base <iri>', t('the same for the target', '同上，用于目标词表'))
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
