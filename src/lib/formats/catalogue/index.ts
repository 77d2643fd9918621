import { isDeepStrictEqual } from 'node:util';
import { greatest } from 'd3-array';
import type { Alignment } from '../../core/alignment.js';
import { addUsage, type CatalogueCounts } from '../../core/catalogue.js';
import { isGuess } from '../../core/pair.js';
import { figure, phrase, type Phrase } from '../../core/phrase.js';
import type { OnProgress } from '../../core/progress.js';
import { Input } from '../input/input.js';
import type { InputFile } from '../load-sides.js';
import { holdsMarc, holdsSheets, readerFor } from '../registry.js';
import { addCount, addUnused, type LoadSummary } from '../summary.js';
import { csv } from '../syntaxes/csv.js';
import { CatalogueCounter } from './counter.js';

export interface CountedCatalogue {
  counts: CatalogueCounts;
  summary: LoadSummary;
}

const NO_CATALOGUE = phrase(
  'a catalogue is MARC records of books, or a table with their subjects and class numbers',
  '书目须是 MARC 书目记录，或含主题词和分类号的表格'
);
const OTHER_SHEET = phrase(
  'a sheet without subjects and class numbers',
  '没有主题词和分类号的工作表'
);

async function countTable(input: Input, counter: CatalogueCounter): Promise<void> {
  const table = new (await import('./table.js')).TableCounter(input, counter);
  const reader = readerFor(input);
  if (reader === csv.reader) {
    const { streamRows } = await import('../tables/read-text.js');
    await streamRows(input, (row) => table.take(row));
    table.endSheet();
  } else {
    const content = await reader.read(input, {});
    for (const { name = '', rows } of 'sheets' in content ? content.sheets : []) {
      for (const row of rows) table.take(row);
      if (!table.endSheet() && rows.length > 0)
        addUnused(input.summary, undefined, name, OTHER_SHEET);
    }
  }
  table.finish();
}

/** How often the concept most used with a mapped one is what that is mapped to. */
function agreementOf(counts: CatalogueCounts, alignment: Alignment): Phrase {
  let [mapped, agreeing] = [0, 0];
  for (const [source, { together }] of counts) {
    const pairs = alignment.mappingsOf('source', source);
    if (pairs.length === 0 || pairs.some(isGuess)) continue;
    const [mostUsed] = greatest(together, ([, records]) => records) ?? [];
    mapped++;
    const { entryType, successors = [] } = alignment.concept('target', mostUsed ?? '') ?? {};
    const heir = entryType === 'discontinued' && successors.length === 1 && successors[0];
    if (pairs.some(({ target }) => target === mostUsed || target === heir)) agreeing++;
  }
  const [all, some] = [mapped, agreeing].map(figure);
  return mapped > 0
    ? phrase(
        `when it was counted, its commonest choice agreed with the mappings for ${some} of ${all} mapped concepts`,
        `统计时，${all} 个已有映射的概念中，有 ${some} 个在书目中最常见的搭配与映射一致`
      )
    : phrase('when it was counted, no mapping could test it', '统计时还没有可用来检验它的映射');
}

/** Counts which concepts of the two sides a file's bibliographic records have together. */
export async function countCatalogue(
  { path, ...options }: InputFile,
  sides: Alignment,
  onProgress?: OnProgress
): Promise<CountedCatalogue> {
  const input = await Input.open(path, { ...options, onProgress });
  if (!holdsMarc(input) && !holdsSheets(input)) throw input.error(NO_CATALOGUE);
  const counter = new CatalogueCounter(sides);
  const { summary } = input;
  if (holdsMarc(input)) await (await import('./marc.js')).countRecords(input, counter);
  else await countTable(input, counter);
  if (counter.report(summary) === 0) {
    const [from, to] = [sides.source.title, sides.target.title];
    const [en, zh] = (['en', 'zh'] as const).map((language) =>
      summary.warnings.map((one) => `${language === 'zh' ? '；' : '; '}${one[language]}`).join('')
    );
    throw input.error(
      phrase(
        `no record has both a concept of ${from} and one of ${to}${en}`,
        `没有任何记录同时含有 ${from} 和 ${to} 的概念${zh}`
      )
    );
  }
  addCount(summary, 'source concepts', '涉及的源概念', counter.counts.size);
  summary.inferred.push(agreementOf(counter.counts, sides));
  return { counts: counter.counts, summary };
}

const sameAs = (file: string): Phrase =>
  phrase(
    `its counts are those of ${file}, and were not added again`,
    `其统计与 ${file} 相同，未重复计入`
  );

/** The sum of several catalogues; no counts for no files. */
export async function countCatalogues(
  files: readonly InputFile[],
  sides: Alignment,
  onProgress?: OnProgress
): Promise<{ counts?: CatalogueCounts; summaries: LoadSummary[] }> {
  const counts: CatalogueCounts = new Map();
  const all: CountedCatalogue[] = [];
  for (const file of files) {
    const counted = await countCatalogue(file, sides, onProgress);
    const twin = all.find((one) => isDeepStrictEqual(one.counts, counted.counts));
    all.push(counted);
    if (twin) counted.summary.warnings.push(sameAs(twin.summary.file));
    else
      for (const [source, usage] of counted.counts)
        addUsage(counts, source, usage.records, usage.together);
  }
  const summaries = all.map(({ summary }) => summary);
  return { counts: files.length > 0 ? counts : undefined, summaries };
}
