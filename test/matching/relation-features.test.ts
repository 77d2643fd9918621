import { expect, test } from 'vitest';
import { Alignment } from '../../src/lib/core/alignment.js';
import type { Concept } from '../../src/lib/core/concept.js';
import { Case } from '../../src/lib/matching/relations/case.js';
import { examine } from '../../src/lib/matching/relations/examine.js';
import { Opinion, RelationJudge } from '../../src/lib/matching/relations/judge.js';
import { SHIPPED_WEIGHTS, untaught } from '../../src/lib/matching/relations/model.js';
import { hasWordsOf, overlap, Phrasing } from '../../src/lib/matching/relations/phrasing.js';
import { Surroundings } from '../../src/lib/matching/relations/surroundings.js';
import { TYPES } from '../../src/lib/matching/relations/types.js';
import { concept, pair, vocabulary } from './schemes.js';

const name = (text: string) => new Phrasing(text, '');
const shares = (opinion: Opinion) => TYPES.map((type) => opinion.share(type));

const terms = [concept('船舶'), concept('人人保险', { broader: ['船舶'] }), concept('保险')];
const classes = [concept('保险业', { notation: 'F84' }), concept('船舶工程', { notation: 'U66' })];
const aligned = () => new Alignment(vocabulary(terms), vocabulary(classes));

test('a repeated character or pair is shared only as often as both names have it', () => {
  // 研, 究 and 研究, of 7 grams and 3.
  expect(overlap(name('研究研究'), name('研究'))).toBe(0.6);
  expect(overlap(name('研究'), name('研究研究'))).toBe(0.6);
  expect(overlap(name('研究研究'), name('研究研究'))).toBe(1);
});

test('a character outside the basic plane is one word', () => {
  expect(name('𠮷野').stemCount).toBe(2);
  expect(hasWordsOf(name('𠮷野家'), name('𠮷家'))).toBe(true);
  expect(hasWordsOf(name('𠮷野家'), name('𠮶家'))).toBe(false);
});

test('a pair is judged by the features that it is learnt from, and a repeated word counts once', () => {
  const ends = { source: terms[1], target: classes[0] };
  const examined = examine(new Case(new Surroundings(aligned()), ends));
  expect(examined.words.filter(([word]) => word === '"term 人')).toHaveLength(1);
  const words = Object.fromEntries(examined.words.map(([word]) => [word, [0.1, 0.2, 0, -0.1]]));
  const model = { ...untaught({ ...SHIPPED_WEIGHTS, ...words }), lessons: 1 };
  expect(shares(new RelationJudge(aligned(), model).opinionOf(ends))).toEqual(
    shares(Opinion.of(model, examined))
  );
});

test('after each decision, a judge that forgets its pair thinks as a new one does', () => {
  const alignment = aligned();
  const judge = new RelationJudge(alignment, untaught());
  const opinions = (by: RelationJudge, source: Concept) =>
    classes.map((target) => shares(by.opinionOf({ source, target })));
  for (const term of terms) {
    for (const { iri } of classes) {
      const before = opinions(judge, term);
      const decided = pair(term.iri, iri);
      alignment.set(decided);
      judge.forget(decided);
      expect(opinions(judge, term)).not.toEqual(before);
      for (const one of terms)
        expect(opinions(judge, one)).toEqual(
          opinions(new RelationJudge(alignment, untaught()), one)
        );
    }
  }
});
