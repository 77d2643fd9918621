import { phrase, type Language, type Phrase } from '../../core/phrase.js';
import { meaning, relationName, RELATIONS } from '../../core/relations.js';
import { otherSide, type Side } from '../../core/vocabulary.js';
import { writeSheets, type Chunks } from '../../formats/index.js';
import { batched } from '../../formats/output/written.js';
import { csvLines } from '../../formats/tables/write-csv.js';
import { Markup, markup } from '../html/markup.js';
import { STYLE } from '../html/style.js';
import {
  headerOf,
  isTermsToClasses,
  leadingSide,
  NO_MATCH_CELL,
  REJECT_CELL,
  REMOVE_CELL,
  titleOfListing,
  type Field,
  type Layout,
  type ListedSides,
  type ListingFormat
} from './columns.js';

export type ListedRow = Record<Field, string> & Record<Side, number>;

export interface Listing {
  layout: Layout;
  language: Language;
  sides: ListedSides;
  /** When it was made, and of which selection. */
  about: string[];
  rows: ListedRow[];
}

function fieldsOf({ layout, sides, rows }: Listing): Field[] {
  const first = leadingSide(layout, sides);
  const ends = [first, otherSide(first)].flatMap((side): Field[] =>
    sides[side].numbered || rows.some((row) => row[`${side}Number`])
      ? [`${side}Number`, `${side}Name`]
      : [`${side}Name`]
  );
  return [...ends, 'relation', 'main', 'note', 'state', 'author', 'date', 'review', 'key'];
}

function legendOf({ sides, language }: Listing): [word: string, meaning: string][] {
  const [source, target] = isTermsToClasses(sides)
    ? [phrase('the term', '主题词')[language], phrase('the class', '类目')[language]]
    : [sides.source.title, sides.target.title];
  return RELATIONS.map((one) => [
    relationName(one)[language],
    meaning(source, one, target)[language]
  ]);
}

const HOW_TO_REVISE: [Phrase, Phrase][] = [
  [NO_MATCH_CELL, phrase('It has no match at all.', '没有任何对应。')],
  [
    REMOVE_CELL,
    phrase(
      'Remove this mapping. Deleting its row does nothing.',
      '删除这对映射。只删去整行不起作用。'
    )
  ],
  [REJECT_CELL, phrase('Remove it, and never propose it again.', '删除，且今后不再建议。')],
  [
    phrase('Changing', '修改'),
    phrase(
      'Change the relation, the main mark or the note, or one end by its number or its name. Sort only whole rows.',
      '可修改关系、主要标记和备注，或改写一端的编号或名称。排序时请选中整行。'
    )
  ],
  [
    phrase('Adding', '添加'),
    phrase(
      'Write a new row without a row key, or copy a row and change the copy.',
      '另起一行（行标识留空），或复制一行再修改。'
    )
  ]
];

const PRINT_STYLE =
  new Markup(`tbody { break-inside: auto; } tbody td { border: 0; padding-block: .12rem; }
tbody tr:first-child td { border-top: 1px solid var(--line); } td.own { font-weight: 600; } td { overflow-wrap: anywhere; }`);

/** As the printed CCT has it: each class or term once, with all that it is mapped to. */
function* printed(listing: Listing): Generator<string> {
  const { layout, language, sides, about, rows } = listing;
  const first = leadingSide(layout, sides);
  const fields = fieldsOf(listing).filter(
    (field) =>
      !['key', 'author', 'date'].includes(field) &&
      (rows.length === 0 || rows.some((row) => row[field]))
  );
  const title = titleOfListing(layout, sides)[language];
  const used = legendOf(listing).filter(([word]) =>
    rows.some(({ relation }) => relation.split(' / ').includes(word))
  );
  yield markup`<!doctype html><html lang="${language === 'zh' ? 'zh-Hans' : 'en'}"><meta charset="utf-8">
<meta name="viewport" content="width=device-width"><title>${title}</title><style>${STYLE}${PRINT_STYLE}</style>
<h1>${title}</h1>${about.map((line) => markup`<p class="lead">${line}</p>`)}
<p class="lead">${used.map(([word, sense]) => markup`<b>${word}</b> ${sense}&emsp;`)}</p>
<table><thead><tr>${fields.map((field) => markup`<th>${headerOf(field, sides, language)}</th>`)}</tr></thead>\n`
    .text;
  for (const [at, row] of rows.entries()) {
    const starts = row[first] !== rows[at - 1]?.[first];
    const cells = fields.map((field) =>
      field.startsWith(first)
        ? markup`<td class="own">${starts && row[field]}</td>`
        : markup`<td>${row[field]}</td>`
    );
    yield `${starts ? '<tbody>' : ''}${markup`<tr>${cells}</tr>`.text}\n`;
  }
  yield '</table></html>\n';
}

export async function writeListing(listing: Listing, format: ListingFormat): Promise<Chunks> {
  if (format === 'html') return batched(printed(listing));
  const { layout, language, sides, about } = listing;
  const fields = fieldsOf(listing);
  const rows = [
    fields.map((field) => headerOf(field, sides, language)),
    ...listing.rows.map((row) => fields.map((field) => row[field]))
  ];
  if (format === 'csv') return batched(csvLines(rows));
  const name = titleOfListing(layout, sides)[language];
  const help = [
    [name],
    ...about.map((line) => [line]),
    [],
    ...legendOf(listing),
    ...HOW_TO_REVISE.map((line) => line.map((text) => text[language]))
  ];
  return [
    await writeSheets([
      { name, rows, filters: true },
      { name: phrase('Read me', '说明')[language], rows: help }
    ])
  ];
}
