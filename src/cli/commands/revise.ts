import type { Command } from 'commander';
import { phrase, type Phrase } from '../../lib/core/phrase.js';
import { loginName } from '../../lib/server/login-name.js';
import { learn } from '../../lib/server/workspace/learning.js';
import { revise, type RevisedRow } from '../../lib/server/workspace/revise.js';
import { example, language, say, t } from '../terminal.js';
import { inWorkspace } from '../workspace.js';

const MARKS = { applied: '✓', held: '▲', unusable: '✕' };

function lineOf({ line, outcome, here, there, remark }: RevisedRow): Phrase {
  const change = [here, there].filter(Boolean).join('  →  ');
  const said = (place: string, why = ''): string =>
    `${MARKS[outcome]} ${place}${change} ${why}`.trim();
  return phrase(said(`line ${line}: `, remark?.en), said(`第 ${line} 行：`, remark?.zh));
}

export function reviseCommand(program: Command): void {
  program
    .command('revise')
    .description(
      t(
        'apply what a colleague changed in a table by class or by term, as one action',
        '载回同事修改过的对应表，把其中的改动记为一次操作'
      )
    )
    .argument('<workspace>', t('the workspace', '工作区'))
    .argument(
      '<table>',
      t('what export --layout wrote, as XLSX or CSV', '由 export --layout 导出的 XLSX 或 CSV 文件')
    )
    .requiredOption('--author <name>', t('whose decisions they become', '这些改动记在谁的名下'))
    .option(
      '--dry-run',
      t('say what would change, and change nothing', '只说明会有哪些改动，不实际改动')
    )
    .addHelpText('after', example('revise cct.sqlite by-class.xlsx --author mapper2 --dry-run'))
    .action((path: string, table: string, options: { author: string; dryRun?: boolean }) =>
      inWorkspace(path, async (workspace) => {
        const request = { ...options, file: { path: table }, language };
        const { rows, account, action } = await revise(workspace, loginName(), request);
        [...rows.map(lineOf), ...account].forEach(say);
        say(action?.description ?? phrase('Nothing was changed.', '未作任何更改。'));
        if (action) learn(workspace);
      })
    );
}
