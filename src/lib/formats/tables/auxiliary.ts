import { phrase } from '../../core/phrase.js';
import type { Remarks } from '../summary.js';
import type { RowConcept } from './row-concepts.js';
import { cellsOf } from './usable.js';

const AUXILIARY = phrase(
  'numbers without a letter were read as the auxiliary table of the class above them',
  '不带字母的类号已视为其上方类目的专类复分表'
);

const isLettered = ({ notation }: RowConcept): boolean => /^[A-Z]/.test(notation);

/**
 * Schedules print a class's own auxiliary table under it, numbered 1, 2, 3. Those numbers recur, so
 * each such table becomes a scheme, named as CNKOS 4.5 suggests: I29Auxi.
 */
export function findAuxiliaryTables(concepts: RowConcept[], inferred: Remarks): void {
  const numbered = concepts.filter(
    ({ notation, scheme }) => !scheme && /^(?:[A-Z]|-?\.?\d)/.test(notation)
  );
  const bare = numbered.filter((concept) => !isLettered(concept)).length;
  if (bare === 0 || bare >= numbered.length / 2) return;
  const byId = new Map(numbered.filter(({ id }) => id).map((concept) => [concept.id, concept]));
  const tables = new Map<RowConcept, string>();
  let before: RowConcept | undefined;
  for (const concept of numbered) {
    const above =
      concept.parent ?? byId.get(cellsOf(concept.table, concept.row, 'broader')[0]) ?? before;
    before = concept;
    if (isLettered(concept)) tables.set(concept, `${concept.notation.replace('/', '-')}Auxi`);
    const table = isLettered(concept) ? undefined : above && tables.get(above);
    if (!table) continue;
    tables.set(concept, (concept.scheme = table));
    inferred.add(AUXILIARY, `${concept.notation} ${concept.label}`, concept.row.line);
  }
}
