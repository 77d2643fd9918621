import { OWL, RDFS } from '../../core/namespaces.js';
import { relationName, RELATIONS, type Relation } from '../../core/relations.js';
import { markOf } from '../columns.js';
import { relationMeant } from '../mappings/values.js';

// The abbreviations are ISO 25964's; the kinds of 对应 are CNKOS 11.1.2's. Usagi and Snap2SNOMED say
// what the target is: wider, narrower, or inexact, which is ISO 25964's inexact equivalence.
const WORDS: Record<Relation | 'none', string> = {
  exactMatch:
    'exact equal equivalent targetequivalent same sameas = =eq 等同 等同映射 精确匹配 准确匹配 精确映射 完全匹配 準確映射',
  closeMatch:
    'close inexact targetinexact eq ~eq ~ ≈ 近似 近似匹配 相似匹配 直接对应 直接 等同对应 直接對應',
  broadMatch: 'broad broader wider targetbroader broadermatch bm 上位 上位匹配',
  narrowMatch: 'narrow narrower targetnarrower narrowermatch nm 下位 下位匹配',
  relatedMatch: 'related rm 相关 相关匹配 非主要类目对应 相關映射',
  nonCloseMatch: 'nonclose 间接对应 间接 間接對應',
  mappingRelation: 'mapping unreviewed 映射 对应',
  none: 'nomatch notamatch unmatched unmapped none notermfound 无对应 无匹配 无映射 无 無對應'
};

const BY_WORD = new Map<string, Relation | 'none'>();
for (const [relation, words] of Object.entries(WORDS) as [Relation | 'none', string][]) {
  for (const word of words.split(' ')) BY_WORD.set(word, relation);
}
for (const relation of RELATIONS) {
  BY_WORD.set(relation.toLowerCase(), relation).set(relationName(relation).zh, relation);
}

/** The relation that a cell names, or `none` for "no match". */
export function relationInCell(cell: string): Relation | 'none' | undefined {
  if (cell.length > 100) return undefined;
  const word = cell
    .normalize('NFKC')
    .toLowerCase()
    .replace(/^[sc]kos:|[\s_().。-]/g, '');
  return BY_WORD.get(word) ?? relationMeant(cell.replace(/^owl:/, OWL).replace(/^rdfs:/, RDFS));
}

/** Tools draw these opposite ways round. */
export const isArrow = (cell: string): boolean => /^[<>＜＞]$/.test(cell);

/** The relation of a column that has one in its header, such as `skos:broadMatch` or 上位映射. */
export function relationInHeader(header: string, headers: string[]): Relation | undefined {
  const named = (text: string): Relation | undefined => {
    const relation = relationInCell(markOf(text).name);
    return relation === 'none' || relation === 'mappingRelation' ? undefined : relation;
  };
  // Alone, "Broader" heads a thesaurus's own links; beside "Exact" it heads mappings.
  const isPlain =
    /(?:match|..映射|..匹配|..对应)$/i.test(markOf(header).name) ||
    headers.some((one) => /^(?:exact|close)Match$/.test(named(one) ?? ''));
  return isPlain ? named(header) : undefined;
}

const STATUSES = {
  automatic: /^(?:unchecked|auto.?mapped.*|suggested)$/i,
  open: /^(?:draft|flagged|in.?review|not (?:yet )?(?:reviewed|checked)|proposed|candidate|pending|未审核?|待.{1,3}|草稿)$/i,
  rejected:
    /^(?:reject\w*|not .{1,12}|declined|denied|invalid.*|deleted?|obsolete|withdrawn|returned|ignored|wrong|incorrect|已?(?:否决|拒绝|驳回|删除|退回|作废|废弃|撤销)|(?:审核)?(?:[不未]通过|不同意|不采用)|错误|无效|否)$/i,
  approved:
    /^(?:approved|accepted|(?:un)?mapped|reviewed|confirmed|final|(?:已|审核)?(?:通过|确认|批准)|已审核?)$/i
};

/** How far a row has come in the tool that made it. */
export const statusInCell = (cell: string): keyof typeof STATUSES | undefined =>
  (Object.keys(STATUSES) as (keyof typeof STATUSES)[]).find((status) =>
    STATUSES[status].test(cell)
  );

export const isYes = (cell: string): boolean => /^(?:yes|y|true|1|x|\*|not|是|√|✓)$/i.test(cell);
