import { group } from 'd3-array';
import { phrase } from '../../core/phrase.js';
import type { ParentRule } from '../choices.js';
import type { Remarks } from '../summary.js';
import { isNoParent } from './cells.js';
import { parentsByNotation, parentsByOrder, sectionsByOrder } from './hierarchy.js';
import type { RowConcept } from './row-concepts.js';
import { share } from './table.js';
import { cellsOf } from './usable.js';

export const DERIVED_PARENTS = phrase(
  'parents were derived from the class numbers',
  '上位类已据类号推出'
);
const BY_ORDER = phrase(
  'classes were put under the letter or shorter number above them',
  '类目已归入其上方的字母门类或较短的类号'
);
const NO_SECTIONS = phrase(
  'nothing shows which numbers are under which letter, so the letters stand alone',
  '看不出哪些类号属于哪个字母门类，因此这些门类没有下位类'
);
const OUT_OF_ORDER = phrase(
  'the rows are not in the order of a tree, so their depths show no parents',
  '各行未按树形顺序排列，因此无法据层级确定上位类'
);

function isInTreeOrder(concepts: RowConcept[]): boolean {
  const byNumber = parentsByNotation(concepts.map(({ notation }) => notation).filter(Boolean));
  const judged = concepts.filter(({ notation, parent }) => parent && byNumber.has(notation));
  const agrees = ({ notation, parent }: RowConcept): boolean => {
    let above = parent;
    while (above && above.notation !== byNumber.get(notation)) above = above.parent;
    return Boolean(above);
  };
  if (judged.length > 1) return share(judged, agrees) >= 0.5;
  // Sorted by depth, every row would land under the last of the level above.
  const tops = concepts.findIndex(({ parent }) => parent);
  return tops < 4 || concepts.slice(tops).some(({ parent }) => !parent);
}

/** Takes back the parents that a table's depths gave, where those cannot be meant or are not wanted. */
export function checkDepths(
  concepts: RowConcept[],
  rule: ParentRule | undefined,
  warnings: Remarks
): void {
  const table = concepts.at(0)?.table;
  const byColumn =
    table?.kinds.includes('level') && table.by !== 'outline' && table.records !== 'nested';
  const hasBetter = byColumn && table?.kinds.includes('broader');
  const isDoubted = byColumn && !hasBetter && !rule && !isInTreeOrder(concepts);
  if (isDoubted) warnings.add(OUT_OF_ORDER);
  if (hasBetter || isDoubted || (rule && rule !== 'stated'))
    for (const concept of concepts) concept.parent = undefined;
}

/** Whether its table leaves a class's parent open: it gives none, or names one that has no row. */
function isOpen({ table, row }: RowConcept): boolean {
  const states = table.kinds.includes('broader') || table.kinds.includes('narrower');
  return !states || cellsOf(table, row, 'broader').some((cell) => !isNoParent(cell));
}

/** The parents that follow from class numbers and row order, for classes that have none. */
export function* derivedParents(
  all: RowConcept[],
  hasParent: (concept: RowConcept) => boolean,
  rule: ParentRule | undefined,
  inferred: Remarks
): Generator<[child: RowConcept, parent: RowConcept]> {
  if (rule === 'stated' || rule === 'none') return;
  const outlined = new Set(all.filter(({ parent }) => parent).map(({ table }) => table));
  for (const concepts of group(
    all.filter(({ notation }) => notation),
    ({ scheme }) => scheme
  ).values()) {
    const orphans = concepts.filter(
      (one) => !hasParent(one) && !outlined.has(one.table) && (rule ?? isOpen(one))
    );
    if (orphans.length === 0) continue;
    const notations = concepts.map(({ notation }) => notation);
    const byNumber = rule === 'order' ? new Map<string, string>() : parentsByNotation(notations);
    // The order of rows means nothing from one file or sheet to the next.
    const lists = [...group(concepts, ({ table }) => table).values()].map((own) =>
      own.map(({ notation }) => notation)
    );
    const byOrder = new Map(
      lists.flatMap((own) => [
        ...(rule === 'order' ? parentsByOrder(own) : sectionsByOrder(rule ? [] : own))
      ])
    );
    const byNotation = new Map(concepts.toReversed().map((concept) => [concept.notation, concept]));
    for (const child of orphans) {
      const parent = byNotation.get(
        byNumber.get(child.notation) ?? byOrder.get(child.notation) ?? ''
      );
      if (!parent) continue;
      inferred.add(
        byNumber.has(child.notation) ? DERIVED_PARENTS : BY_ORDER,
        `${child.notation} → ${parent.notation}`
      );
      yield [child, parent];
    }
    if (rule || byOrder.size > 0 || share(notations, (one) => /^\d/.test(one)) < 0.5) continue;
    for (const letter of notations.filter((one) => /^[A-Z]$/.test(one)))
      inferred.add(NO_SECTIONS, letter);
  }
}
