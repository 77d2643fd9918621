import type { PairChange } from '../../core/alignment.js';
import { pairKey, type Ends, type Pair } from '../../core/pair.js';
import type { OnProgress } from '../../core/progress.js';
import { bySide, type Side } from '../../core/vocabulary.js';
import { overlay, relationsKey } from '../../decisions/overlay.js';
import {
  BY_PAIR,
  keyOf,
  pairIdOf,
  type PairId,
  type RecordChange
} from '../../decisions/records.js';
import { evidenceAffectedBy } from '../../matching/relations/index.js';
import {
  affectedBy,
  CODES,
  CODE_LIST,
  findingsOfLink,
  findingsOfPair,
  Links,
  looseLinks,
  pairFinding,
  parseFindingId
} from '../../reconcile/index.js';
import { compoundRow } from './concept-rows.js';
import { lateRank, TOP, type ConceptRow } from './concepts.js';
import { updateCoverage } from './coverage.js';
import { writeKeys } from './keys.js';
import { updateOpenTerm } from './open-terms.js';

import { rebuildTables, type RebuildOptions } from './rebuild.js';
import { BATCH, type Snapshot } from './snapshot.js';
import { byPair, statedOf, writeStated } from './stated.js';

export type OnPairChange = (id: PairId, before: Pair | undefined, after: Pair | undefined) => void;

const LINK_CODES = CODE_LIST.filter((code) => CODES[code].inLink);

/** Checks these pairs, and the links of these concepts outside pairs, again. */
export function recheck(
  state: Snapshot,
  pairs: Iterable<Ends>,
  {
    links = new Links(state.alignment),
    concepts = [],
    classes = []
  }: { links?: Links; concepts?: Iterable<string>; classes?: number[] } = {}
): void {
  const { findings } = state;
  const changed = new Set<number | undefined>(classes);
  const distinct = new Map(Array.from(pairs, (ends) => [pairKey(ends.source, ends.target), ends]));
  for (const ends of distinct.values()) {
    const pair = links.pair(ends.source, ends.target);
    const found = pair ? findingsOfPair(pair, links, findings.outliers(pair)[0]) : [];
    changed.add(findings.replace(pairFinding('conflict', ends), found));
  }
  for (const [subject, object] of looseLinks(concepts, links)) {
    const found = findingsOfLink(subject, object, links);
    for (const code of LINK_CODES) {
      changed.add(
        findings.replace(
          { code, subject, object },
          found.filter((one) => one.code === code)
        )
      );
    }
  }
  updateCoverage(
    state,
    [...changed].flatMap((id) => id ?? [])
  );
}

/** Works these pairs out again, and then all that depends on them. */
function updatePairs(
  state: Snapshot,
  keys: string[],
  named: Set<string>,
  onChange: OnPairChange
): void {
  const { sql, concepts, pairs } = state;
  const changes: (PairChange & { id: PairId })[] = [];
  for (const key of keys) {
    const id = pairIdOf(key);
    const { source, target } = bySide((side) => concepts.withId(id[side]));
    const before = pairs.at(source, target);
    const content = overlay(id, statedOf(sql, id), state);
    const after = content && { source: source.iri, target: target.iri, ...content };
    const changed = pairs.replace(source, target, content);
    if (changed || named.has(key)) onChange(id, before, after);
    if (!changed) continue;
    changes.push({ before, after, id });
  }
  state.takeIn(changes);
  for (const term of new Set(changes.map(({ id }) => id.source))) updateOpenTerm(state, term);
  const links = new Links(state.alignment);
  const affected = affectedBy(changes, links);
  const all = [
    ...affected.pairs,
    ...affected.gone,
    ...evidenceAffectedBy(changes, state.alignment)
  ];
  recheck(state, all, {
    links,
    concepts: affected.concepts,
    classes: changes.map(({ id }) => id.target)
  });
}

/** An identity that was named just now gets its row. */
function addRowsOfNewIris(state: Snapshot): void {
  const select = 'SELECT * FROM named_iri WHERE id NOT IN (SELECT id FROM concept)';
  for (const { id, side, iri } of state.sql.rows<{ id: number; side: Side; iri: string }>(select)) {
    state.concepts.write({
      id,
      side,
      iri: state.concepts.freeIri(side, iri, id),
      rank: lateRank(id)
    });
  }
}

/** Makes a compound part of its vocabulary, or no longer; gives the pairs that it is in. */
function updateCompound(state: Snapshot, id: number): string[] {
  const { concepts } = state;
  if (!concepts.tryId(id)) addRowsOfNewIris(state);
  const { concept, ...bare } = concepts.withId(id);
  const compound = state.record('compound', id);
  if (bare.rank !== lateRank(id) || !concept === !compound) return [];
  const row: ConceptRow = compound
    ? compoundRow(id, bare.iri, compound, (part) => concepts.withId(part))
    : bare;
  const host = concepts.hostOf(row.side, row.concept ?? concept);
  concepts.write(row, [host?.id ?? TOP[row.side]]);
  if (!compound)
    state.sql.run('DELETE FROM child WHERE parent = ? AND rank = ?', host?.id, row.rank);
  writeKeys(state.sql, row.side, [row]);
  const about = state.about[row.side];
  state.about = {
    ...state.about,
    [row.side]: { ...about, size: about.size + (compound ? 1 : -1) }
  };
  if (row.side === 'source') updateOpenTerm(state, id);
  else updateCoverage(state, [id], host);
  return keysOfPairs(state, row.side, id);
}

const keysOfPairs = ({ sql }: Snapshot, side: Side, id: number): string[] =>
  sql.rows<PairId>(`SELECT source, target FROM pair WHERE ${side} = ?`, id).map(keyOf);

/** Lets a file's statements count, or no longer. Undefined if only a full rebuild can do that. */
function updateFile(state: Snapshot, fileId: number, counts: boolean): string[] | undefined {
  const { sql } = state;
  const { paired, outside } = state.placer().place(state.files.load(fileId));
  // Mappings outside pairs can close a cycle anywhere.
  if (outside.length > 0) return undefined;
  addRowsOfNewIris(state);
  return byPair(paired).flatMap(({ statements, ...id }) => {
    const key = keyOf(id);
    const others = statedOf(sql, id).filter((one) => one.fileId !== fileId);
    const all = counts ? [...others, ...statements].sort((a, b) => a.fileId - b.fileId) : others;
    writeStated(sql, { ...id, statements: all });
    return statements.some(({ main }) => main)
      ? [key, ...keysOfPairs(state, 'source', id.source)]
      : key;
  });
}

function rebuildAndCompare(state: Snapshot, onChange: OnPairChange, options: RebuildOptions): void {
  const before = new Map<string, Pair>();
  for (const pair of state.pairs.all(String)) before.set(`${pair.source} ${pair.target}`, pair);
  const brief = (pair: Pair): string =>
    `${relationsKey(pair)} ${pair.main} ${pair.outdated?.map(({ side, change }) => side + change)}`;
  rebuildTables(state, {
    ...options,
    onPair(id, after) {
      const was = before.get(keyOf(id));
      before.delete(keyOf(id));
      if (!was || brief(was) !== brief(after)) onChange(id, was, after);
    }
  });
  for (const [key, was] of before) onChange(pairIdOf(key), was, undefined);
}

/** Brings the derived tables in line with records that have just been written. */
export function updateTables(
  state: Snapshot,
  changes: readonly RecordChange[],
  onChange: OnPairChange,
  onProgress?: OnProgress
): void {
  const { history } = state;
  const replaced = changes
    .filter(({ kind }) => kind === 'edition')
    .map(({ kind, key }) =>
      Number(history.change(history.lastChange(kind, key)?.previous ?? null)?.value)
    );
  if (replaced.length > 0) return rebuildAndCompare(state, onChange, { onProgress, replaced });
  const named = new Set(changes.flatMap(({ kind, key }) => (BY_PAIR.includes(kind) ? key : [])));
  const keys = new Set(named);
  for (const { kind, key, value } of changes) {
    const touched =
      kind === 'compound'
        ? updateCompound(state, Number(key))
        : kind === 'file'
          ? updateFile(state, Number(key), value !== null)
          : kind === 'main'
            ? keysOfPairs(state, 'source', Number(key))
            : [];
    if (!touched) return rebuildAndCompare(state, onChange, { onProgress });
    for (const one of touched) keys.add(one);
  }

  // In the order of the tables, so that a batch writes few pages.
  const sorted = Array.from(state.paced(keys), (key) => ({
    key,
    rank: state.concepts.withId(pairIdOf(key).target).rank
  }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ key }) => key);
  for (let at = 0; at < sorted.length; at += BATCH) {
    updatePairs(state, sorted.slice(at, at + BATCH), named, onChange);
    state.trim();
  }
  const links = new Links(state.alignment);
  for (const { key } of state.paced(changes.filter(({ kind }) => kind === 'waiver'))) {
    const { pair, subject, object } = parseFindingId(key);
    const loose = pair ? undefined : state.findings.withKey(key);
    const [source, target] = pair
      ? [subject, object].map((id) => state.concepts.withId(Number(id)).iri)
      : [];
    const changed = loose && state.findings.replace(loose, [loose]);
    recheck(state, pair ? [{ source, target }] : [], { links, classes: changed ? [changed] : [] });
  }
}
