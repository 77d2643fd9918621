import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Alignment } from '../../src/lib/core/alignment.js';
import type { Vocabulary } from '../../src/lib/core/vocabulary.js';
import { Comparison, Cures, describe, Findings } from '../../src/lib/reconcile/index.js';
import { agreed, classes, klass, labelled, only, term, terms } from './schemes.js';

const source = terms('农药');
const fresh = (notation: string): string => `http://example.org/edition5#${notation}`;
const OLD = 'X 环境科学\n X3 环境保护（管理）\n  X384 无污染农药的研究';

/** What becomes of a pair, which follows its class to the counterpart that the comparison finds. */
function upgrade(
  edition: Vocabulary,
  before = agreed('农药', 'closeMatch', 'X384'),
  old = classes(OLD)
) {
  const comparison = new Comparison(old, edition);
  const change = comparison.review(old.concepts.get(before.target));
  const target = comparison.counterparts.of.get(before.target)?.iri ?? before.target;
  const after = { ...before, target, outdated: change && [{ side: 'target' as const, ...change }] };
  const alignment = new Alignment(source, edition, [after]);
  const findings = new Findings(alignment);
  const review = () => {
    const finding = only(findings, 'outdated');
    return {
      message: describe(alignment, finding).en,
      edit: new Cures(alignment).suggest(finding)?.edit
    };
  };
  return {
    ...comparison.summary(),
    after,
    fate: change ? 'queued' : 'carried',
    codes: [...findings.all()].map(({ code }) => code),
    review
  };
}

test('an unchanged edition carries the very same pairs', () => {
  const { fate, counts, changes, codes } = upgrade(classes(OLD));

  expect([fate, counts.kept, changes, codes]).toEqual(['carried', 3, [], []]);
});

test('new IRIs, width, punctuation and circled marks are no change', () => {
  const { after, fate, counts } = upgrade(
    classes('X 环境科学\n Ｘ3 环境保护(管理)\n  X384 “无污染”农药的研究⑨②', {}, fresh)
  );
  expect([after.target, fate, counts.kept]).toEqual([fresh('X384'), 'carried', 3]);
});

test('a class that keeps its number but changes its caption needs review', () => {
  const { after, counts, review } = upgrade(classes(OLD.replace('农药', '产品'), {}, fresh));
  expect(counts).toMatchObject({ kept: 2, renamed: 1 });
  expect(after.outdated[0]).toEqual({
    side: 'target',
    change: 'renamed',
    old: { iri: klass('X384'), name: 'X384 无污染农药的研究' },
    successors: [fresh('X384')]
  });
  expect(review().message).toContain('“X384 无污染农药的研究” has become “X384 无污染产品的研究”');
  expect(review().edit).toEqual({ kind: 'relate', relation: 'closeMatch' });
});

test('a class under a new parent is moved, and its pairs carry over', () => {
  const { fate, counts } = upgrade(classes(OLD.replace('  X384', ' X384')));
  expect([fate, counts.moved]).toEqual(['carried', 1]);
});

test('a renumbered class is found by its caption and queued', () => {
  const { after, fate, counts } = upgrade(classes(OLD.replace('X384', 'X39')));
  expect([after.target, fate, counts.moved, counts.added]).toEqual([klass('X39'), 'queued', 1, 0]);
});

test('a general caption elsewhere in the schedule is not taken for the removed class', () => {
  const old = classes('X 环境\n X384 其他\nY 农业\n Y8 其他');
  const { counts, after } = upgrade(
    classes('X 环境\nY 农业\n Y8 其他\nZ 综合\n Z9 其他'),
    undefined,
    old
  );
  expect([counts.removed, after.target]).toEqual([1, klass('X384')]);
});

test('the pair of a removed class is outdated, not dangling, and goes under the class that took it in', () => {
  const { after, codes, review } = upgrade(classes('X 环境科学\n X3 环境保护（管理）', {}, fresh));
  expect([after.target, codes]).toEqual([klass('X384'), ['outdated']]);
  expect(review().edit).toEqual({
    kind: 'move',
    side: 'target',
    to: fresh('X3'),
    relation: 'broadMatch'
  });
});

test('a newly discontinued class hands its pair to ckos:useClassEntry', () => {
  const { codes, counts, review } = upgrade(
    classes(`${OLD}\nS48 农药`, { X384: { entryType: 'discontinued', successors: [klass('S48')] } })
  );
  expect([codes, counts.discontinued, counts.added]).toEqual([['outdated'], 1, 1]);
  expect(review().edit).toEqual({
    kind: 'move',
    side: 'target',
    to: klass('S48'),
    relation: 'closeMatch'
  });
});

test('owl:sameAs and ckos:previousMatch count for more than the number', () => {
  for (const link of ['sameAs', 'previous']) {
    const edition = classes(
      'X384 清洁生产\nS48 绿色农药',
      { S48: { [link]: [klass('X384')] } },
      fresh
    );
    expect(upgrade(edition).after.target).toBe(fresh('S48'));
  }
});

test('a caption that has gone to a new number takes its pairs along', () => {
  const { review } = upgrade(classes(`${OLD.replace('农药', '产品')}\n   X384.1 无污染农药的研究`));
  expect(review().edit).toMatchObject({
    kind: 'move',
    to: klass('X384.1'),
    relation: 'closeMatch'
  });
});

test('a namesake that was always in another field comes after the class above', () => {
  const other = '\nS 农业\n S48 无污染农药的研究';
  const { after } = upgrade(
    classes(`X 环境科学\n X3 环境保护（管理）${other}`),
    undefined,
    classes(OLD + other)
  );
  expect(after.outdated[0].successors).toEqual([klass('X3'), klass('S48')]);
});

test('a class that is split offers each part', () => {
  const previous = { previous: [klass('X384')] };
  const { after } = upgrade(
    classes('S1 生物农药\nS2 低毒农药', { S1: previous, S2: previous }, fresh)
  );
  expect(after.outdated[0].successors).toEqual([fresh('S1'), fresh('S2')]);
});

test('IRIs made from row numbers do not pair the wrong classes', () => {
  const rows = (first: number) => () => klass(`row${first++}`);
  const { after, fate } = upgrade(
    classes(`A 新类\n${OLD}`, {}, rows(1)),
    agreed('农药', 'closeMatch', 'row3'),
    classes(OLD, {}, rows(1))
  );
  expect([after.target, fate]).toEqual([klass('row4'), 'carried']);
});

test('a row that is deleted does not hand its IRI’s mappings to the class that moves up', () => {
  const rows = () => {
    let row = 0;
    return () => klass(`row${++row}`);
  };
  const [old, edition] = [classes('A 坦克\nB 水果', {}, rows()), classes('B 水果', {}, rows())];
  const fates = ['row1', 'row2'].map((row) =>
    upgrade(edition, agreed('农药', 'closeMatch', row), old)
  );
  expect(fates.map(({ after }) => after.outdated?.[0].change)).toEqual(['removed', undefined]);
  expect(fates[1].after.target).toBe(klass('row1'));
});

test('a term that became an entry term is succeeded by its descriptor', () => {
  const edition = terms('农用药剂', { 农用药剂: { labels: labelled('农用药剂', '农药') } });
  expect(new Comparison(source, edition).review(source.concepts.get(term('农药')))).toMatchObject({
    change: 'removed',
    successors: [term('农用药剂')]
  });
});

test('whatever the two editions, counterparts are one to one, and a concept that needs no review is unchanged', () => {
  const small = fc.nat(4);
  const edition = fc
    .uniqueArray(fc.tuple(small, small, small), { selector: ([id]) => id })
    .map((rows) =>
      classes(
        rows.map(([id, , name]) => `${id} 类${name}`).join('\n'),
        Object.fromEntries(rows.map(([id, number]) => [id, { notation: `X${number}` }]))
      )
    );
  fc.assert(
    fc.property(edition, edition, (old, next) => {
      const comparison = new Comparison(old, next);
      const { counts } = comparison.summary();
      const { of } = comparison.counterparts;
      expect(new Set(of.values()).size).toBe(of.size);
      const living = counts.kept + counts.renamed + counts.moved + counts.discontinued;
      expect([living + counts.removed, living + counts.added]).toEqual([
        old.concepts.size,
        next.concepts.size
      ]);
      for (const was of old.concepts.values()) {
        if (!comparison.review(was))
          expect({ ...of.get(was.iri), iri: '' }).toEqual({ ...was, iri: '' });
      }
    }),
    { seed: 14, numRuns: 1000 }
  );
});
