import { Option, type Command } from 'commander';
import { figure, phrase } from '../../lib/core/phrase.js';
import { relationName } from '../../lib/core/relations.js';
import type { Code } from '../../lib/reconcile/index.js';
import { countByRelation, planBulk } from '../../lib/decisions/bulk.js';
import { applyBulk } from '../../lib/server/workspace/commands.js';
import { learn } from '../../lib/server/workspace/learning.js';
import type { BulkRequest } from '../../lib/decisions/requests.js';
import { selectFindings, selections } from '../../lib/server/tables/selection.js';
import type { Workspace } from '../../lib/server/workspace/workspace.js';
import { authorOption } from '../options.js';
import { example, numberFrom, say, t, tell } from '../terminal.js';
import { inWorkspace } from '../workspace.js';

interface Options {
  state: Code;
  minConfidence: number;
  skipDoubted?: boolean;
  dryRun?: boolean;
  author: string;
}

function refine(
  workspace: Workspace,
  { state, minConfidence, skipDoubted, dryRun, author }: Options
): void {
  const request: BulkRequest = {
    list: 'findings',
    filter: { code: state, min: minConfidence },
    operation: { type: 'suggested' },
    skipDoubted
  };
  learn(workspace);
  const total = workspace.read((now) => selectFindings(now, { code: state }).total);
  const all = figure(total);
  const { steps, clashes, doubted, passedOver } = dryRun
    ? workspace.read((now) => planBulk(now, selections(now), author, request))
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
  if (steps.length === 0 && total > 0 && minConfidence > 0 && passedOver === 0) {
    tell(
      phrase(
        'The model is not that sure yet. Confidence grows with decisions: check a sample in the workbench, or lower --min-confidence.',
        '模型还没有这么高的把握。置信度随人工判定而提高：请在工作台中抽查，或降低 --min-confidence。'
      )
    );
  }
  if (doubted > 0) {
    const [en, zh] = skipDoubted
      ? ['They are left as they are.', '已保持不变。']
      : [
          'Only the other direction is certain; --skip-doubted leaves them for a person.',
          '确定的只是补全另一方向；加 --skip-doubted 可留待人工处理。'
        ];
    tell(
      phrase(
        `Pairs whose stated relation the model doubts: ${figure(doubted)}. ${en}`,
        `有 ${figure(doubted)} 对所声明的关系本身存疑。${zh}`
      )
    );
  }
  const overstepping = passedOver - (skipDoubted ? doubted : 0);
  if (overstepping > 0) {
    tell(
      phrase(
        `Left for a person, as they were returned, await review after a new edition, or stand beside a “no match”: ${figure(overstepping)}.`,
        `另有 ${figure(overstepping)} 对因被退回、改版待复核或与“无对应”并存，留待人工处理。`
      )
    );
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
    .description(
      t(
        'apply the suggested cure to each pair in one state, as one automatic action',
        '对处于某一状态的映射逐一采用处理建议，记为一次自动操作'
      )
    )
    .argument('<workspace>', t('the workspace', '工作区'))
    .addOption(
      new Option('--state <state>', t('the pairs to refine', '要处理哪种状态的映射'))
        .choices(['conflict', 'one-way', 'uneven', 'unrefined'])
        .makeOptionMandatory()
    )
    .option(
      '--min-confidence <c>',
      t('leave less certain cures', '置信度低于此值的建议不采用'),
      numberFrom(0, 1, 'decimal'),
      0.9
    )
    .option(
      '--skip-doubted',
      t('leave pairs whose stated relation the model doubts', '跳过所声明的关系存疑的映射')
    )
    .option(
      '--dry-run',
      t('say what would change, and change nothing', '只说明会有哪些改动，不实际改动')
    )
    .addOption(authorOption())
    .addHelpText(
      'after',
      example('refine cct.sqlite --state conflict --min-confidence 0.6 --dry-run')
    )
    .action((path: string, options: Options) =>
      inWorkspace(path, (workspace) => refine(workspace, options))
    );
}
