import { pairKey, type Ends } from '../core/pair.js';
import { figure, phrase, type Language, type Phrase } from '../core/phrase.js';
import { finest, inverse, relationName, RELATIONS, type Relation } from '../core/relations.js';
import { NO_MATCH, type Statement } from '../core/statement.js';
import type { Side } from '../core/vocabulary.js';
import { byCodeUnit } from '../formats/output/written.js';
import type { Table } from './tables.js';
import { percent, wordsIn } from './words.js';

export interface ChangedPair {
  source: string;
  target: string;
  sourceName: string;
  targetName: string;
  /** Several relations are a conflict. */
  before: (Relation | 'noMatch')[];
  after: (Relation | 'noMatch')[];
}

export interface RenumberedPair extends ChangedPair {
  /** Its built number in each set, or an empty text. */
  numbers: [before: string, after: string];
}

export interface Comparison {
  /** What the two sets are called. */
  before: string;
  after: string;
  /** Relations are read from the source to the target. */
  titles: Record<Side, string>;
  unchanged: number;
  added: ChangedPair[];
  removed: ChangedPair[];
  retyped: ChangedPair[];
  /** Pairs of both sets whose built number differs, retyped or not. Left out if there is none. */
  renumbered?: RenumberedPair[];
  /** How many pairs have a relation in each set, and in both. */
  agreement: {
    relation: Relation | 'disputed' | 'noMatch';
    before: number;
    after: number;
    both: number;
  }[];
}

export interface ComparedSet {
  name: string;
  statements: Iterable<Statement>;
}

export interface Naming {
  titles: Record<Side, string>;
  nameOf(iri: string): string;
  /** Whether a mapping runs from the target to the source, where that is known. */
  isBackward(subject: string, object: string): boolean | undefined;
}

/** Compares what two sets assert, whichever way round they state it. A denial asserts nothing. */
export function compareSets(
  sets: [before: ComparedSet, after: ComparedSet],
  naming: Naming
): Comparison {
  const pairs = new Map<string, Ends & { relations: Relation[][] }>();
  const numbers = sets.map(() => new Map<string, string>());
  sets.forEach(({ statements }, at) => {
    for (const { subject, relation, object, negated, elsewhere, givenNumber } of statements) {
      if (negated || elsewhere) continue;
      const backward = naming.isBackward(subject, object) ?? pairs.has(pairKey(object, subject));
      const [source, target] = backward ? [object, subject] : [subject, object];
      const pair = pairs.get(pairKey(source, target)) ?? { source, target, relations: [[], []] };
      pairs.set(pairKey(source, target), pair);
      if (givenNumber) numbers[at].set(pairKey(source, target), givenNumber);
      pair.relations[at].push(backward ? inverse(relation) : relation);
    }
  });
  const agreement = [...RELATIONS, 'disputed' as const, 'noMatch' as const].map((relation) => ({
    relation,
    before: 0,
    after: 0,
    both: 0
  }));
  const comparison: Comparison = {
    before: sets[0].name,
    after: sets[1].name,
    titles: naming.titles,
    unchanged: 0,
    added: [],
    removed: [],
    retyped: [],
    agreement
  };
  for (const [key, { source, target, relations }] of [...pairs].sort(([a], [b]) =>
    byCodeUnit(a, b)
  )) {
    const isUnmatched = source === NO_MATCH || target === NO_MATCH;
    const [before, after] = relations.map((own): ChangedPair['before'] =>
      isUnmatched && own.length ? ['noMatch'] : [...finest(own)]
    );
    const [was, is] = [before, after].map((own) =>
      agreement.find(({ relation }) => relation === (own.length > 1 ? 'disputed' : own[0]))
    );
    if (was) was.before++;
    if (is) is.after++;
    const agrees = was && before.join() === after.join();
    const [old, now] = numbers.map((own) => own.get(key) ?? '');
    if (agrees) was.both++;
    if (agrees && old === now) {
      comparison.unchanged++;
      continue;
    }
    const [sourceName, targetName] = [source, target].map((iri) =>
      iri === NO_MATCH ? '' : naming.nameOf(iri)
    );
    const changed = { source, target, sourceName, targetName, before, after };
    if (!agrees) comparison[was ? (is ? 'retyped' : 'removed') : 'added'].push(changed);
    if (was && is && old !== now)
      (comparison.renumbered ??= []).push({ ...changed, numbers: [old, now] });
  }
  return { ...comparison, agreement: agreement.filter(({ before, after }) => before + after > 0) };
}

export function describeComparison({
  before,
  after,
  unchanged,
  added,
  removed,
  retyped,
  renumbered = [],
  agreement,
  titles: { source, target }
}: Comparison): Phrase {
  const [a, r, t, u] = [added.length, removed.length, retyped.length, unchanged].map(figure);
  const n = renumbered.length > 0 && figure(renumbered.length);
  const agreeing = agreement.reduce((sum, { both }) => sum + both, 0);
  const shared = agreeing + retyped.length;
  const same = shared > 0 && percent(agreeing, shared);
  return phrase(
    `From ${before} to ${after}: added ${a}, removed ${r}, retyped ${t}, ${n ? `with another built number ${n}, ` : ''}unchanged ${u}.${same ? ` Of the pairs in both, ${same} have the same relation.` : ''}${source && ` Relations read from ${source} to ${target}.`}`,
    `从 ${before} 到 ${after}：新增 ${a} 对，删除 ${r} 对，改变关系 ${t} 对，${n ? `改变组配类号 ${n} 对，` : ''}未变 ${u} 对。${same ? `两者共有的映射中，${same} 关系相同。` : ''}${source && `关系均从 ${source} 读向 ${target}。`}`
  );
}

/** The changed pairs of each kind that has any, then the agreement. */
export function comparisonTables(comparison: Comparison, language: Language): Table[] {
  const w = wordsIn(language);
  const named = (claim: Relation | 'disputed' | 'noMatch'): string =>
    claim === 'noMatch' || claim === 'disputed' ? w[claim] : relationName(claim)[language];
  const said = (pair: ChangedPair | RenumberedPair): string[] =>
    'numbers' in pair
      ? pair.numbers.map((number) => number || w.noNumber)
      : [pair.before, pair.after].map((claims) => claims.map(named).join(' + '));
  const changes = (['added', 'removed', 'retyped', 'renumbered'] as const).map((kind) => ({
    name: w[kind],
    columns: [w.source, w.target, w.before, w.after, `${w.source} IRI`, `${w.target} IRI`],
    rows: (comparison[kind] ?? []).map((pair) => [
      pair.sourceName,
      pair.targetName,
      ...said(pair),
      pair.source,
      pair.target
    ])
  }));
  const agreement = {
    name: w.agreement,
    columns: [w.relation, w.before, w.after, w.inBoth, w.agreementShare],
    rows: comparison.agreement.map(({ relation, before, after, both }) => [
      named(relation),
      before,
      after,
      both,
      percent(both, before + after - both)
    ])
  };
  return [...changes.filter(({ rows }) => rows.length > 0), agreement];
}

export function* comparisonLines(comparison: Comparison, language: Language): Iterable<string> {
  const tables = comparisonTables(comparison, language);
  for (const { name, columns, rows } of tables) {
    const isAgreement = name === tables.at(-1)?.name;
    yield isAgreement ? name : `${name} ${figure(rows.length)}`;
    for (const [first, ...rest] of rows) {
      yield isAgreement
        ? `  ${first}: ${rest.map((cell, at) => `${columns[at + 1]} ${cell}`).join(', ')}`
        : `  ${[first, rest[0]].filter(Boolean).join(' ↔ ')}: ${rest.slice(1, 3).filter(Boolean).join(' → ')}`;
    }
    yield '';
  }
  yield describeComparison(comparison)[language];
}
