import { Option, type Command } from 'commander';
import { figure, phrase } from '../../lib/core/phrase.js';
import { relationName } from '../../lib/core/relations.js';
import type { Code } from '../../lib/reconcile/index.js';
import { workspaceArgument } from '../../lib/server/folder.js';
import { applyBulk, countByRelation, planBulk } from '../../lib/server/workspace/bulk.js';
import type { BulkRequest } from '../../lib/server/workspace/requests.js';
import { selectFindings } from '../../lib/server/workspace/selection.js';
import { withWorkspace, type Workspace } from '../../lib/server/workspace/workspace.js';
import { authorOption } from '../options.js';
import { example, numberFrom, say, tell } from '../terminal.js';

interface Options {
  state: Code;
  minConfidence: number;
  dryRun?: boolean;
  author: string;
}

function refine(workspace: Workspace, { state, minConfidence, dryRun, author }: Options): void {
  const request: BulkRequest = {
    list: 'findings',
    filter: { code: state, min: minConfidence },
    operation: { type: 'suggested' }
  };
  const all = figure(selectFindings(workspace, { code: state }).length);
  const { steps, clashes } = dryRun
    ? planBulk(workspace, author, request)
    : applyBulk(workspace, author, request).plan;
  const count = figure(steps.length);
  const [en, zh] = dryRun ? ['Would refine', '将细化'] : ['Refined', '已细化'];
  say(
    phrase(
      `${en} ${count} of ${all} ${state} pairs, with a confidence of ${minConfidence} or more.`,
      `${zh} ${all} 对 ${state} 映射中置信度不低于 ${minConfidence} 的 ${count} 对。`
    )
  );
  for (const [relation, pairs] of countByRelation(steps)) {
    const name = relationName(relation);
    say(phrase(`  ${name.en}: ${figure(pairs)}`, `  ${name.zh}：${figure(pairs)}`));
  }
  if (clashes > 0) {
    tell(
      phrase(
        `Cures that create a clash or a cycle: ${figure(clashes)}. The check command lists them once they are applied.`,
        `其中 ${figure(clashes)} 条会造成关系冲突或循环，应用后可用 check 命令列出。`
      )
    );
  }
}

export function refineCommand(program: Command): void {
  program
    .command('refine')
    .description('apply the suggested cure to each pair in one state, as one automatic action')
    .argument('<workspace>', 'the workspace')
    .addOption(
      new Option('--state <state>', 'the pairs to refine')
        .choices(['conflict', 'one-way', 'uneven', 'unrefined'])
        .makeOptionMandatory()
    )
    .option('--min-confidence <c>', 'leave less certain cures', numberFrom(0, 1, 'decimal'), 0.9)
    .option('--dry-run', 'say what would change, and change nothing')
    .addOption(authorOption())
    .addHelpText(
      'after',
      example('refine cct.sqlite --state conflict --min-confidence 0.8 --dry-run')
    )
    .action((path: string, options: Options) =>
      withWorkspace(workspaceArgument(path), (workspace) => refine(workspace, options))
    );
}
