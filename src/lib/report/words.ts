import { figure, phrase, type Language, type Phrase } from '../core/phrase.js';
import { relationName, type Relation } from '../core/relations.js';
import { confidenceInWords, type Cure, type Waiver } from '../reconcile/index.js';
import type { Report, VocabularyFacts } from './report.js';

const WORDS = {
  report: phrase('Reconciliation report', '映射核对报告'),
  check: phrase('Vocabulary check', '词表检查报告'),
  overview: phrase('Overview', '概览'),
  vocabularies: phrase('Vocabularies', '词表'),
  source: phrase('Source', '源词表'),
  target: phrase('Target', '目标词表'),
  side: phrase('Side', '所在方'),
  title: phrase('Title', '名称'),
  version: phrase('Version', '版本'),
  unstated: phrase('not stated', '未注明'),
  date: phrase('Date', '日期'),
  concepts: phrase('Concepts', '概念数'),
  concept: phrase('Concept', '概念'),
  mapped: phrase('Mapped', '已映射'),
  noMatch: phrase('No match', '无对应'),
  open: phrase('Not yet mapped', '尚未映射'),
  pairs: phrase('Pairs', '映射对'),
  state: phrase('State', '状态'),
  relation: phrase('Relation', '映射关系'),
  byState: phrase('Pairs by state', '按状态统计'),
  byRelation: phrase(
    'Pairs by relation, from source to target',
    '按映射关系统计（源词表到目标词表）'
  ),
  disputed: phrase('in conflict', '有冲突'),
  coverage: phrase('Coverage by main class', '各大类覆盖情况'),
  mainClass: phrase('Main class', '大类'),
  share: phrase('Share mapped', '覆盖率'),
  findings: phrase('Findings', '发现的问题'),
  finding: phrase('Finding', '问题'),
  nothingFound: phrase('Nothing was found.', '未发现问题。'),
  passed: phrase('Checked with nothing found', '已检查且未发现问题'),
  code: phrase('Code', '代码'),
  severity: phrase('Severity', '级别'),
  rule: phrase('Rule', '依据'),
  count: phrase('Count', '数量'),
  explanation: phrase('Explanation', '说明'),
  pattern: phrase('Pattern', '类型'),
  subject: phrase('Concept', '概念'),
  object: phrase('Other concept', '另一概念'),
  sourceSays: phrase('The source says', '源词表的声明'),
  targetSays: phrase('The target says', '目标词表的声明'),
  silent: phrase('nothing', '未声明'),
  cure: phrase('Suggested cure', '建议'),
  confidence: phrase('Confidence', '置信度'),
  reason: phrase('Reason', '理由'),
  sample: phrase('Sample', '抽查'),
  judgement: phrase('Judgement', '判定'),
  onConfidence: phrase(
    'A percentage is a model’s estimate of the chance that a specialist agrees. It is cautious until the model has learnt from these two vocabularies. Other cures follow from a rule, and are not measured.',
    '百分比是模型估计的专家认同的概率；在从这两个词表学到足够的判定之前，估计偏于保守。其他建议出自规则，未经实测。'
  ),
  waived: phrase('Waived', '已忽略'),
  unmapped: phrase('Unmapped concepts', '未映射的概念'),
  history: phrase('What changed', '变更记录'),
  changedPairs: phrase('Changed pairs', '变更明细'),
  noChanges: phrase('Nothing changed in this period.', '此期间没有变更。'),
  author: phrase('By', '操作者'),
  actions: phrase('Actions', '操作次数'),
  action: phrase('Action', '操作'),
  everyAction: phrase('Every action, the latest first', '全部操作（由近及远）'),
  byHand: phrase('Pairs decided by hand', '人工判定的映射'),
  byRule: phrase('Pairs changed automatically', '自动处理的映射'),
  pairsUndone: phrase('Pairs undone', '已撤销的映射'),
  automatic: phrase('automatic', '自动'),
  undone: phrase('undone', '已撤销'),
  remarks: phrase('Remarks', '备注'),
  before: phrase('Before', '变更前'),
  after: phrase('After', '变更后'),
  comparison: phrase('Comparison of mapping sets', '映射集对比'),
  added: phrase('Added', '新增'),
  removed: phrase('Removed', '删除'),
  retyped: phrase('Retyped', '改变关系'),
  renumbered: phrase('Another built number', '改变组配类号'),
  noNumber: phrase('none', '无'),
  agreement: phrase('Agreement by relation', '各关系的一致程度'),
  inBoth: phrase('In both', '两者都有'),
  agreementShare: phrase('In both, of those in either', '共有占比'),
  showAll: phrase('Unfold every list, also for printing', '展开全部列表（打印时同样展开）')
};

export type Words = Record<keyof typeof WORDS, string>;

export const wordsIn = (language: Language): Words =>
  Object.fromEntries(Object.entries(WORDS).map(([key, text]) => [key, text[language]])) as Words;

export const relationLabel = (relation: Relation | 'disputed'): Phrase =>
  relation === 'disputed' ? WORDS.disputed : relationName(relation);

/** Never 0% for some, nor 100% for nearly all. */
export function percent(part: number, whole = 1): string {
  const rounded = whole ? Math.round((100 * part) / whole) : 0;
  if (rounded === 0 && part > 0) return `${Math.max(0.1, (100 * part) / whole).toFixed(1)}%`;
  return `${rounded === 100 && part < whole ? 99 : rounded}%`;
}

export const titleOf = (report: Report, language: Language): string =>
  report.title ??
  report.vocabularies.map(({ title }) => title).join(phrase(' and ', ' 与 ')[language]);

export const withVersion = ({ title, version }: VocabularyFacts): string =>
  version ? `${title} (${version})` : title;

const counted = (count: number, noun: string): string =>
  `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;

export function verdict({ open, sections }: Report): Phrase {
  const waived = sections.reduce((sum, section) => sum + section.waived, 0);
  const { error, warning, notice } = open;
  return phrase(
    `${counted(error, 'error')}, ${counted(warning, 'warning')}, ${counted(notice, 'notice')}${waived ? `; ${figure(waived)} waived` : ''}.`,
    `错误 ${figure(error)} 项，警告 ${figure(warning)} 项，提示 ${figure(notice)} 项${waived ? `；另有 ${figure(waived)} 项已忽略` : ''}。`
  );
}

export const waiverText = ({ reason, author, date }: Waiver): Phrase =>
  phrase(
    `Waived by ${author} on ${date.slice(0, 10)}: ${reason}`,
    `${author} 于 ${date.slice(0, 10)} 忽略：${reason}`
  );

export function period(from?: string, to?: string): Phrase {
  if (from && to) return phrase(`From ${from} to ${to}`, `${from} 至 ${to}`);
  if (from) return phrase(`Since ${from}`, `自 ${from} 起`);
  return to ? phrase(`Up to ${to}`, `截至 ${to}`) : phrase('Since the import', '自导入以来');
}

export const remarksOn = (action: { automatic: boolean; undone: boolean }, words: Words): string =>
  (['automatic', 'undone'] as const)
    .flatMap((mark) => (action[mark] ? words[mark] : []))
    .join(', ');

export const confidenceText = (cure: Cure, language: Language): string =>
  confidenceInWords(cure)?.[language] ?? percent(cure.confidence);
