import { OWL, RDFS } from '../../core/namespaces.js';
import { relationName, RELATIONS, type Relation } from '../../core/relations.js';
import { relationMeant } from '../mappings/values.js';

// The abbreviations are ISO 25964's; the kinds of 对应 are CNKOS 11.1.2's.
const WORDS: Record<Relation | 'none', string> = {
  exactMatch:
    'exact equivalent same sameas = =eq 等同 等同映射 精确匹配 准确匹配 精确映射 完全匹配 準確映射',
  closeMatch: 'close eq ~eq ~ ≈ 近似 近似匹配 相似匹配 直接对应 直接 等同对应 直接對應',
  broadMatch: 'broad broader broadermatch bm 上位 上位匹配',
  narrowMatch: 'narrow narrower narrowermatch nm 下位 下位匹配',
  relatedMatch: 'related rm 相关 相关匹配 非主要类目对应 相關映射',
  nonCloseMatch: 'nonclose 间接对应 间接 間接對應',
  mappingRelation: 'mapping 映射 对应',
  none: 'nomatch none notermfound 无对应 无匹配 无映射 无 無對應'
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
