import { BY_ENTRY, BY_SPAN, BY_SUBDIVISION } from '../../core/building/index.js';
import type { Concept } from '../../core/concept.js';
import { fold } from '../../core/fold.js';
import { BY_NAME } from '../../core/names.js';
import { BY_NUMBER } from '../../core/notation.js';
import type { Side } from '../../core/vocabulary.js';
import { BY_PARTS } from '../../core/compound.js';
import { BY_CAPTION } from '../../matching/relations/index.js';
import { BY_IDENTIFIER } from '../../reconcile/index.js';
import type { Sql } from '../store/sql.js';
import { BY_INITIAL, writeSearchKeys } from './search.js';

const INDEXES = [
  BY_NUMBER,
  BY_NAME,
  BY_CAPTION,
  BY_IDENTIFIER,
  BY_PARTS,
  BY_INITIAL,
  BY_ENTRY,
  BY_SPAN,
  BY_SUBDIVISION
];

/** Fills KEY_TABLES. The keys of a concept that goes are left, as every look-up ends at its row. */
export function writeKeys(
  sql: Sql,
  side: Side,
  rows: readonly { id: number; concept?: Concept }[]
): void {
  const described = rows.flatMap(({ id, concept }) => (concept ? { id, concept } : []));
  for (const { id, concept } of described) {
    const labels = concept.labels.map(({ text }) => fold(text)).join('\n');
    sql.run(
      'INSERT OR REPLACE INTO concept_text VALUES (?, ?, ?, ?)',
      id,
      concept.kind,
      concept.notation?.toLowerCase(),
      labels
    );
  }
  for (const { name, keysOf } of INDEXES) {
    sql.run(
      'INSERT OR IGNORE INTO concept_key SELECT ?, value ->> 0, value ->> 1 FROM json_each(?) ORDER BY 2',
      `${side} ${name}`,
      JSON.stringify(
        described.flatMap(({ id, concept }) => keysOf(concept).map((key) => [key, id]))
      )
    );
  }
  writeSearchKeys(sql, side, described);
}
