import { createRequire } from 'node:module';
import { caption, type Concept } from '../../core/concept.js';
import { fold } from '../../core/fold.js';
import { notationKey } from '../../core/notation.js';
import type { ConceptIndex, Side } from '../../core/vocabulary.js';
import type { Sql } from '../store/sql.js';
import type { ConceptTable } from './concepts.js';

const HAN = /\p{Script=Han}/u;
// After a space, or where letters follow Chinese characters or punctuation.
const LATER_WORD = /(?<= )\p{L}|(?<=\P{Cased})\p{Cased}{2}/gu;
const LAST_CHARACTER = '\u{10ffff}';

const KINDS = ['number', 'label', 'sound', 'laterWord'] as const;
type Kind = (typeof KINDS)[number];
const listOf = (side: Side, kind: Kind): number =>
  2 * KINDS.indexOf(kind) + Number(side === 'target');

/** Letters and digits only, so that spaces, dashes and brackets never decide a search. */
const squeeze = (folded: string): string => folded.replace(/[^\p{L}\p{N}]/gu, '');

// Each character is a word to FTS5, whose trigrams would miss the short queries commonest in Chinese.
const spaced = (text: string): string => [...text].join(' ');

// A row's number sorts short labels first, and holds the concept and which of its labels this is.
const [LABELS, CONCEPTS, LONGEST] = [2 ** 10, 2 ** 32, 2 ** 10];

let dictionary: typeof import('pinyin-pro') | undefined;

/** The dictionary is loaded by those who write keys; searching needs none. */
function syllablesOf(text: string): string[] {
  dictionary ??= createRequire(import.meta.url)('pinyin-pro') as typeof import('pinyin-pro');
  return dictionary.pinyin(text, { toneType: 'none', type: 'array', v: true });
}

/** A stated pinyin knows the reading better than the dictionary. Digits and other scripts are under #. */
export const BY_INITIAL: ConceptIndex = {
  name: 'initial',
  keysOf(concept) {
    if (concept.notation) return [];
    const name = squeeze(fold(caption(concept))).slice(0, 4);
    const stated = concept.labels.find(({ language }) => language === 'pinyin')?.text;
    const sound = HAN.test(name[0] ?? '') ? (stated ?? syllablesOf(name)[0]) : name;
    return [/^[A-Z]/.exec(sound.normalize('NFD').toUpperCase())?.[0] ?? '#'];
  }
};

export function writeSearchKeys(
  sql: Sql,
  side: Side,
  rows: { id: number; concept: Concept }[]
): void {
  const keys = new Map(KINDS.map((kind): [Kind, [number, string, number][]] => [kind, []]));
  const characters: [number, string][] = [];
  for (const { id, concept } of rows) {
    const add = (kind: Kind, key: string) => key && keys.get(kind)?.push([key.length, key, id]);
    if (concept.notation) add('number', notationKey(concept.notation));
    for (const [i, { text, language }] of concept.labels.entries()) {
      const folded = fold(text);
      const key = squeeze(folded);
      add(language === 'pinyin' ? 'sound' : 'label', key);
      if (language === 'pinyin') continue;
      for (const word of folded.matchAll(LATER_WORD))
        add('laterWord', squeeze(folded.slice(word.index)));
      if (!HAN.test(key)) continue;
      const syllables = syllablesOf(key);
      add('sound', syllables.join(''));
      add('sound', syllables.map((syllable) => syllable[0]).join(''));
      characters.push([
        (Math.min(key.length, LONGEST) * CONCEPTS + id) * LABELS + (i % LABELS),
        spaced(key)
      ]);
    }
  }
  for (const [kind, list] of keys) {
    sql.run(
      `INSERT OR IGNORE INTO search_key
        SELECT ?, value ->> 0, value ->> 1, value ->> 2 FROM json_each(?) ORDER BY 2, 3`,
      listOf(side, kind),
      JSON.stringify(list)
    );
  }
  sql.run(
    `INSERT OR REPLACE INTO search_${side} (rowid, characters)
      SELECT value ->> 0, value ->> 1 FROM json_each(?) ORDER BY 1`,
    JSON.stringify(characters)
  );
}

/**
 * Finds concepts by class number, any label, characters inside one, pinyin or initials. Whole matches
 * come first, then starts, then parts; shorter before longer.
 */
export function search(
  { sql, concepts }: { sql: Sql; concepts: ConceptTable },
  side: Side,
  query: string,
  limit: number
): string[] {
  const found = new Set<string>();
  const take = (ids: Iterable<number>): void => {
    for (const id of found.size < limit ? ids : []) {
      const { iri, concept } = concepts.withId(id);
      if (concept && found.add(iri).size >= limit) return;
    }
  };
  function* startingWith([kind, start]: [Kind, string], longest = Infinity): Generator<number> {
    const list = listOf(side, kind);
    const next = 'SELECT min(length) FROM search_key WHERE list = ? AND length > ?';
    const select =
      'SELECT concept FROM search_key WHERE list = ? AND length = ? AND key BETWEEN ? AND ? ORDER BY concept LIMIT ?';
    for (
      let length: number | undefined = start.length;
      length && length <= longest;
      length = sql.value(next, list, length)
    ) {
      yield* sql.values<number>(select, list, length, start, start + LAST_CHARACTER, 2 * limit);
    }
  }
  function* containing(text: string): Generator<number> {
    const select = `SELECT rowid FROM search_${side} (?) ORDER BY rowid LIMIT ?`;
    for (const row of sql.values<number>(select, `"${spaced(text)}"`, 4 * limit)) {
      yield Math.floor(row / LABELS) % CONCEPTS;
    }
  }
  const text = squeeze(fold(query));
  const all: [Kind, string][] = [
    ['number', notationKey(query)],
    ['label', text],
    ['sound', /^[a-z]+$/.test(text) ? text : '']
  ];
  for (const start of all) take(startingWith(start, start[1].length));
  for (const start of all) take(startingWith(start));
  take(HAN.test(text) ? containing(text) : startingWith(['laterWord', text]));
  return [...found];
}

/** The concepts that have each word of a query in a label, or at the start of their number. Shortest first. */
export function withAllWords(
  { sql }: { sql: Sql },
  side: Side,
  query: string,
  limit: number
): string[] {
  const words = [...new Set(fold(query).split(' ').filter(Boolean))].slice(0, 8);
  if (words.length < 2) return [];
  const tests = words.map(() => '(instr(labels, ?) OR instr(number, ?) = 1)').join(' AND ');
  return sql.values(
    `SELECT iri FROM concept_text CROSS JOIN concept USING (id)
      WHERE ${tests} AND side = ? AND data IS NOT NULL ORDER BY length(labels), rank LIMIT ?`,
    words.flatMap((word) => [word, word]),
    side,
    limit
  );
}
