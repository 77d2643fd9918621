import { describe, expect, test } from 'vitest';
import { Alignment } from '../../src/lib/core/alignment.js';
import { Indexes } from '../../src/lib/matching/indexes/index.js';
import { seeded, shuffled } from '../../src/lib/matching/random.js';
import { Shortlister } from '../../src/lib/matching/shortlister.js';
import { FEATURES } from '../../src/lib/matching/signals/index.js';
import { concept, pair, workspace } from './schemes.js';

/** The features of each of these classes for a term, by name. */
function measured(indexes, term, ...classes) {
  const shortlister = new Shortlister(indexes);
  const ids = classes.map((iri) => indexes.classes.idOf(iri));
  shortlister.draw(indexes.terms.get(term), ids);
  const { rows, width } = shortlister.measurements;
  return ids.map((_, slot) =>
    Object.fromEntries(FEATURES.map((name, column) => [name, rows[slot * width + column]]))
  );
}

describe('the habits of a workspace', () => {
  const mapped = { '企业\\中国': 'F22', '工厂\\中国': 'F22', '农业\\中国': 'F32', 公司: 'F21' };
  const withHabits = () =>
    workspace({
      warm: true,
      terms: [...Object.keys(mapped), '商店\\中国', '商店'].map((text) => concept(text)),
      pairs: Object.entries(mapped).map(([term, number]) => pair(term, number))
    });

  test('a class that has taken strings suits a string, and one that has not suits a word', () => {
    const indexes = new Indexes(withHabits());
    const lead = (term) => {
      const [ofStrings, ofWords] = measured(indexes, term, 'F22', 'F21');
      return ofStrings['habits.shapeInClass'] - ofWords['habits.shapeInClass'];
    };
    expect(lead('商店\\中国')).toBeGreaterThan(0.1);
    expect(lead('商店')).toBeLessThan(-0.1);
  });

  test('a word that was always in the class too is missed where it is not', () => {
    const [china, japan] = measured(new Indexes(withHabits()), '商店\\中国', 'F22', 'F23');
    expect(china['habits.mostMissed']).toBeLessThan(0.3);
    expect(japan['habits.mostMissed']).toBeGreaterThan(0.6);
  });

  test("a term's own mapping is no habit", () => {
    const [whole, without] = [withHabits(), withHabits()];
    without.delete('工厂\\中国', 'F22');
    const [a, b] = [whole, without].map((one) => measured(new Indexes(one), '工厂\\中国', 'F22'));
    expect(a).toEqual(b);
  });

  test('decisions taken in one by one, and taken back, count as a fresh start does', () => {
    const whole = withHabits();
    const live = new Alignment(whole.source, whole.target);
    const indexes = new Indexes(live);
    const pairs = shuffled(whole.pairs(), seeded(1));
    for (const one of pairs) {
      live.set(one);
      indexes.knownPairs.refresh(indexes.terms.get(one.source));
    }
    for (const { source, target } of pairs.slice(0, 20)) {
      live.delete(source, target);
      indexes.knownPairs.refresh(indexes.terms.get(source));
    }
    const fresh = new Indexes(live);
    for (const term of ['商店\\中国', '银行', '佛教史'])
      expect(measured(indexes, term, 'F22', 'F82', 'B91')).toEqual(
        measured(fresh, term, 'F22', 'F82', 'B91')
      );
  });
});
