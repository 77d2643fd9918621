import { phrase } from '../../core/phrase.js';
import { AUXILIARY_NAME } from '../skos/schemes.js';
import type { Remarks } from '../summary.js';
import { withoutLanguage } from './headers.js';
import type { RowConcept } from './row-concepts.js';
import { share } from './table.js';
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
  // Among letters alone, numbers are the classes of those sections.
  if (
    bare === 0 ||
    bare >= numbered.length / 2 ||
    !numbered.some(({ notation }) => /^[A-Z]+\W?\d/.test(notation))
  )
    return;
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

const TRANSLATION = phrase(
  'files or sheets that are named after a language, and repeat the numbers, were read as translations',
  '以语种命名且类号相同的文件或工作表，已视为译名'
);
const languageOfPart = (name: string): string | undefined =>
  withoutLanguage(`label_${name.replace(/^.*[\s_.-]/, '')}`).language;

const OWN_TABLE = phrase(
  'files or sheets with a numbering of their own were read as auxiliary tables',
  '自成一套类号的文件或工作表已视为附表'
);

/**
 * Of a side's files and sheets, those are auxiliary tables that are named so, that number without the
 * schedule's letters, or that give the schedule's numbers to other classes.
 */
export function findAuxiliaryParts(parts: RowConcept[][], inferred: Remarks): void {
  const numbered = parts.filter((concepts) => concepts.some(({ notation }) => notation));
  const nameOf = ([{ table }]: RowConcept[]): string =>
    table.name ?? table.input.summary.file.replace(/(?:\.\w+)?(?:\.gz)?$/, '');
  const main = numbered.filter((concepts) => !AUXILIARY_NAME.test(nameOf(concepts)));
  if (numbered.length < 2 || main.length === 0) return;
  const hasLetters = main.some(
    (concepts) =>
      share(concepts, isLettered) > 0.5 &&
      concepts.some(({ notation }) => /^[A-Z]+\W?\d/.test(notation))
  );
  const captions = new Map<string, string>();
  for (const concepts of numbered) {
    const clashes = ({ notation, label }: RowConcept): boolean =>
      (captions.get(notation) ?? label) !== label;
    const language = languageOfPart(nameOf(concepts));
    if (language && share(concepts, ({ notation }) => captions.has(notation)) >= 0.9) {
      inferred.add(TRANSLATION, nameOf(concepts));
      for (const concept of concepts) concept.translatedInto = language;
      continue;
    }
    const isAuxiliary =
      !main.includes(concepts) ||
      (hasLetters && !concepts.some(isLettered)) ||
      (concepts.length > 1 && share(concepts, clashes) > 0.5);
    if (isAuxiliary) inferred.add(OWN_TABLE, nameOf(concepts));
    for (const concept of concepts) {
      if (isAuxiliary) concept.scheme ||= nameOf(concepts);
      else if (concept.notation) captions.set(concept.notation, concept.label);
    }
  }
}
