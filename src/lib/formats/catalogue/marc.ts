import { hash } from 'node:crypto';
import { phrase } from '../../core/phrase.js';
import type { Input } from '../input/input.js';
import { schemeNamed } from '../mappings/term-numbers.js';
import { EditionTally } from '../marc/editions.js';
import { fieldTableFor } from '../marc/entries.js';
import { factsOf, type Fact } from '../marc/facts.js';
import { readRecords } from '../marc/read-records.js';
import {
  dialectOf,
  isBibliographic,
  isDeleted,
  subfieldsOf,
  valuesOf,
  type Dialect
} from '../marc/record.js';
import { OtherSide } from '../marc/references.js';
import { addCount, Remarks } from '../summary.js';
import type { CatalogueCounter } from './counter.js';

const NO_BOOKS = phrase(
  'these are authority or classification records, not those of books. Give them as a vocabulary',
  '这些是规范记录或分类记录，不是书目记录。请作为词表导入'
);

/** So many numbers of a scheme tell whether they are those of the classification. */
const JUDGED = 2000;

const OTHER_SCHEME = phrase(
  'records whose only numbers are of another scheme, or of none that is named, were not counted',
  '只有其他分类法（或未注明分类法）类号的记录未予统计'
);

/** In a field of keywords each $a is a subject of its own; in a heading, a second $a subdivides it. */
function subjectsOf(fact: Fact, dialect: Dialect, counter: CatalogueCounter): string[][] {
  const { field, terms = [] } = fact;
  const headings = dialect.startsWith('marc21') ? /^6(?:[0-4]\d|5[01])/ : /^60/;
  const isPlain = valuesOf(subfieldsOf(field), 'a').length === terms.length;
  if (!isPlain || headings.test(field.tag)) return [terms];
  return terms.flatMap((term) => counter.subjectsIn(term, /^6(?:10|53)/.test(field.tag)));
}

/** One scheme goes by `clc`, `CLC` and `clc/5`. */
const schemeOf = ({ scheme = '' }: Fact): string => schemeNamed(scheme) ?? scheme.toLowerCase();

/** The schemes whose numbers are the classification's. A book also has those of others. */
async function schemesMeant(input: Input, counter: CatalogueCounter): Promise<Set<string>> {
  const table = fieldTableFor(input);
  const numbers: Fact[] = [];
  await readRecords(await input.preview(), (record) => {
    const facts = numbers.length < JUDGED ? factsOf(record, dialectOf(record), table) : [];
    numbers.push(...facts.filter(({ isNumber }) => isNumber));
  }).catch(() => 0);
  const classes = new OtherSide(counter.sides[counter.classSide]);
  const meant = classes.meantAmong(numbers);
  const named = classes.code ?? (meant.length === 0 ? 'clc' : []);
  return new Set([named, meant.map(([first]) => schemeOf(first))].flat());
}

/** Counts bibliographic records. One that comes again with its control number, subjects and numbers counts once. */
export async function countRecords(input: Input, counter: CatalogueCounter): Promise<void> {
  const { summary } = input;
  const table = fieldTableFor(input);
  const schemes = await schemesMeant(input, counter);
  const seen = new Set<number>();
  const tags = new Set<string>();
  const [warnings, editions] = [new Remarks(), new EditionTally()];
  const left = { books: 0, others: 0, deleted: 0, repeated: 0 };
  await readRecords(input, (record) => {
    const dialect = dialectOf(record);
    if (!isBibliographic(dialect)) return void left.others++;
    left.books++;
    if (isDeleted(record)) return void left.deleted++;
    const facts = factsOf(record, dialect, table);
    if (facts.some(({ kind }) => kind === 'id')) {
      const digest = hash('md5', facts.map(({ text }) => text).join('\n'));
      if (seen.size === seen.add(parseInt(digest.slice(0, 13), 16)).size)
        return void left.repeated++;
    }
    const all = facts.filter(({ isNumber }) => isNumber);
    const numbers = all.filter((fact) => schemes.has(schemeOf(fact)));
    if (numbers.length === 0 && all.length > 0)
      warnings.add(OTHER_SCHEME, `${all[0].field.tag} ${all[0].text}`);
    editions.add(numbers);
    for (const { field } of numbers) tags.add(field.tag);
    counter.count({
      subjects: facts
        .filter(({ kind }) => kind === 'subject')
        .flatMap((fact) => subjectsOf(fact, dialect, counter)),
      numbers: numbers.map(({ text }) => text)
    });
  });
  if (left.books === 0) throw input.error(NO_BOOKS);
  addCount(summary, 'repeated', '重复的记录', left.repeated);
  addCount(summary, 'deleted', '已删除的记录', left.deleted);
  addCount(summary, 'not bibliographic', '非书目记录', left.others);
  summary.warnings.push(...warnings.phrases(), ...editions.warnings());
  if (tags.size === 0) return;
  const [listed, flag] = [[...tags].sort(), input.flag('columns')];
  summary.inferred.push(
    phrase(
      `the class numbers are in field ${listed.join(', ')}${flag.en}`,
      `分类号取自 ${listed.join('、')} 字段${flag.zh}`
    )
  );
}
