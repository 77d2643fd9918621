import { describe, expect, test } from 'vitest';
import { Alignment } from '../../src/lib/core/alignment.js';
import { Matcher, type Model } from '../../src/lib/matching/index.js';
import { Indexes } from '../../src/lib/matching/indexes/index.js';
import { DEFAULT_MODEL } from '../../src/lib/matching/ranking/default-model.js';
import { isUsable } from '../../src/lib/matching/ranking/model.js';
import { drain } from '../../src/lib/matching/steps.js';
import { likeness } from '../../src/lib/matching/text/spelling.js';
import { concept, pair, rejection, vocabulary, workspace } from './schemes.js';

const open = (...names: string[]) =>
  workspace({ warm: true, terms: names.map((name) => concept(name)) });
const targets = (matcher: Matcher, iri: string) => matcher.propose(iri).map(({ target }) => target);

describe('decisions', () => {
  test('an accepted pair changes the next proposals at once, and undoing it restores them', () => {
    const alignment = open('垃圾焚烧', '垃圾焚烧炉');
    const matcher = new Matcher(alignment);
    const before = matcher.propose('垃圾焚烧炉');
    matcher.update([alignment.set(pair('垃圾焚烧', 'X3'))]);
    expect(targets(matcher, '垃圾焚烧炉')[0]).toBe('X3');
    matcher.update([alignment.delete('垃圾焚烧', 'X3')]);
    expect(matcher.propose('垃圾焚烧炉')).toEqual(before);
  });

  test('a rejected pair does not come back, from either side or after training', () => {
    const alignment = open('客车');
    const matcher = new Matcher(alignment);
    const sources = () => matcher.propose('U41', { side: 'target' }).map(({ source }) => source);
    expect([targets(matcher, '客车')[0], sources()[0]]).toEqual(['U41', '客车']);
    matcher.update([alignment.set(rejection('客车', 'U41'))]);
    matcher.train();
    expect(
      matcher.propose('客车', { top: 50, includeMapped: true }).map((p) => p.target)
    ).not.toContain('U41');
    expect(sources()).not.toContain('客车');
  });

  test('a denial of one relation leaves the pair to be proposed with another', () => {
    const alignment = open('客车');
    const matcher = new Matcher(alignment);
    expect(matcher.propose('客车')[0]).toMatchObject({ target: 'U41', relation: 'closeMatch' });
    matcher.update([alignment.set({ ...rejection('客车', 'U41'), denied: ['closeMatch'] })]);
    expect(matcher.propose('客车')[0]).toMatchObject({ target: 'U41', relation: 'nonCloseMatch' });
  });

  test('a mapped pair is proposed only on request, and then does not vouch for itself', () => {
    const alignment = open('房贷');
    const matcher = new Matcher(alignment);
    const unmapped = matcher.propose('房贷');
    matcher.update([alignment.set(pair('房贷', 'F41'))]);
    expect(unmapped[0].target).toBe('F41');
    expect(targets(matcher, '房贷')).not.toContain('F41');
    const ranked = ({ target, confidence, evidence }) => ({ target, confidence, evidence });
    expect(matcher.propose('房贷', { includeMapped: true }).map(ranked)).toEqual(
      unmapped.map(ranked)
    );
  });

  test('a mapping far from where its words point is an outlier', () => {
    const alignment = open('中央银行');
    expect(new Matcher(alignment).outliers().map(({ source }) => source)).not.toContain('商业银行');
    alignment.set(pair('中央银行', 'G81'));
    expect(new Matcher(alignment).outliers()).toContainEqual(
      expect.objectContaining({ source: '中央银行', target: 'G81', likelier: 'F82' })
    );
  });

  test('branches that the work has not reached are told from those that no term belongs to', () => {
    const classes = ['A', 'B'].flatMap((top) => [
      concept(`Top ${top}`, { iri: top }),
      concept(`Field ${top}`, { iri: `${top}1`, broader: [top] }),
      ...Array.from({ length: 40 }, (_, i) =>
        concept(`${top}${i} x`, { iri: `${top}1.${i}`, broader: [`${top}1`] })
      )
    ]);
    const twins = classes.filter(({ iri }) => iri.includes('.'));
    const lagOfB = (mapped: typeof twins) => {
      const pairs = mapped.map(({ iri }) => pair(iri, 'A1'));
      const indexes = new Indexes(new Alignment(vocabulary(twins), vocabulary(classes), pairs));
      return indexes.knownPairs.unreached.at(indexes.classes.all(['B1.0'])[0].id);
    };
    expect(lagOfB(twins.slice(0, 40))).toBeGreaterThan(0.9);
    expect(lagOfB(twins.filter((_, i) => i % 2))).toBe(0);
  });
});

describe('proposals', () => {
  test('a class gets its terms, each with the confidence that it has from the other side', () => {
    const matcher = new Matcher(open('房贷', '乒乓球', '羽毛球'));
    const found = matcher.propose('G82', { side: 'target', top: 2 });
    expect(found.map(({ source }) => source).sort()).toEqual(['乒乓球', '羽毛球']);
    for (const proposal of found) expect(matcher.propose(proposal.source)[0]).toEqual(proposal);
  });

  test('free text is matched as a term would be', () => {
    expect(new Matcher(open()).proposeForText('長途客車')[0]).toMatchObject({
      source: '',
      target: 'U41'
    });
  });

  test('confidence is high for a term that equals one caption and low when nothing fits', () => {
    const matcher = new Matcher(open());
    expect(matcher.proposeForText('环境生物学')[0].confidence).toBeGreaterThan(0.7);
    expect(matcher.proposeForText('量子色动力学')[0].confidence).toBeLessThan(0.25);
  });

  test('evidence is given in both languages, or left out on request', () => {
    const matcher = new Matcher(open('客车'));
    expect(matcher.propose('客车')[0].evidence[0]).toEqual({
      en: 'Both are called “客车”',
      zh: '两者都称“客车”'
    });
    expect(matcher.propose('客车', { explain: false })[0].evidence).toEqual([]);
    expect(
      matcher.propose('客车', { explain: 1, top: 2 }).map((p) => p.evidence.length > 0)
    ).toEqual([true, false]);
  });

  test("the order of a term's mappings changes nothing", () => {
    const pairs = ['F82', 'G42', 'Q94', 'R2', 'U61'].map((number) => pair('银行教学', number));
    const [a, b] = [pairs, pairs.toReversed()].map((ordered) => {
      const terms = [concept('银行教学'), concept('银行教学史')];
      const matcher = new Matcher(workspace({ warm: true, terms, pairs: ordered }));
      return terms.map(({ iri }) => matcher.propose(iri, { top: 20 }));
    });
    expect(a).toEqual(b);
  });

  test('the order of the files and of the questions changes nothing', () => {
    const alignment = open('房贷', '农业经济\\中国');
    const reversed = (side: 'source' | 'target') =>
      vocabulary([...alignment[side].concepts.values()].reverse());
    const [one, other] = [
      alignment,
      new Alignment(reversed('source'), reversed('target'), [...alignment.pairs()].reverse())
    ].map((each) => new Matcher(each));
    other.propose('农业经济\\中国');
    expect(other.train()).toEqual(one.train());
    expect(other.propose('房贷')).toEqual(one.propose('房贷'));
  });

  test.each(['', ' ', '()', '\\', '𠮷', 'x'.repeat(100_000)])(
    'odd text %# gets no failure and no sure answer',
    (text) => {
      expect(new Matcher(open()).proposeForText(text).filter((p) => !(p.confidence < 0.2))).toEqual(
        []
      );
    }
  );

  test('cycles, missing parents, unlabelled concepts and dangling pairs are borne', () => {
    const classes = [
      concept('客车', { iri: 'a', broader: ['b'] }),
      concept('汽车', {
        iri: 'b',
        broader: ['gone', 'a'],
        entryType: 'discontinued',
        successors: ['c']
      }),
      concept('车辆', { iri: 'c', broader: ['c'], entryType: 'discontinued', successors: ['b'] }),
      { iri: 'd', kind: 'concept' as const, labels: [], notation: 'D' }
    ];
    const terms = [concept('客车', { broader: ['客车', 'gone'] }), concept('货车')];
    const matcher = new Matcher(
      new Alignment(vocabulary(terms), vocabulary(classes), [
        pair('货车', 'gone'),
        pair('gone', 'a')
      ])
    );
    expect(targets(matcher, '客车')[0]).toBe('a');
    expect(matcher.propose('gone')).toEqual([]);
    expect(matcher.propose('d', { side: 'target' })).toEqual([]);
  });

  test('a character beyond the basic plane is one edit', () => {
    expect(likeness('𠮷野', '吉野')).toBe(0.5);
  });
});

describe('models', () => {
  test('the shipped weights fit the present signals', () => {
    expect(isUsable(DEFAULT_MODEL)).toBe(true);
  });

  test('a trained model survives JSON and gives the same proposals', () => {
    const alignment = open('房贷');
    const trained = new Matcher(alignment);
    const stored = JSON.parse(JSON.stringify(trained.train())) as Model;
    const restored = new Matcher(alignment, stored);
    restored.relations.model = JSON.parse(JSON.stringify(trained.relations.model));
    expect(restored.propose('房贷')).toEqual(trained.propose('房贷'));
    expect(new Matcher(alignment).propose('房贷')).not.toEqual(trained.propose('房贷'));
  });

  test.each([
    [
      'another version',
      { ...DEFAULT_MODEL, version: '0', calibrations: { classification: [0, 0, 0, 0] } }
    ],
    ['missing weights', { ...DEFAULT_MODEL, ranker: { ...DEFAULT_MODEL.ranker, values: [1] } }],
    ['nothing in it', {}]
  ])('a stored model with %s is ignored', (_, model) => {
    const alignment = open('房贷');
    expect(new Matcher(alignment, model as Model).propose('房贷')).toEqual(
      new Matcher(alignment).propose('房贷')
    );
  });

  test('proposing between the steps of training changes neither the model nor the proposals', () => {
    const alignment = open('房贷');
    const matcher = new Matcher(alignment);
    const ask = () => [matcher.propose('房贷'), matcher.propose('F41', { side: 'target' })];
    const before = ask();
    const stages = new Set<string>();
    const model = drain(matcher.training(), ({ stage }) => {
      stages.add(stage.en);
      expect(ask()).toEqual(before);
    });
    expect(stages.size).toBe(2);
    expect(model).toEqual(new Matcher(alignment).train());
    expect(ask()).not.toEqual(before);
  });

  test('a term that is reopened during training is not learnt from', () => {
    const alignment = open();
    const { examples } = new Matcher(alignment).train();
    const matcher = new Matcher(alignment);
    const training = matcher.training();
    training.next();
    matcher.update([alignment.delete('房价', 'F41')]);
    expect(drain(training).examples).toBe(examples - 1);
  });

  test('training learns a habit of the workspace that the shipped weights lack', () => {
    // These specialists file a term under the parent of the class that has its name.
    const name = (i: number) => String.fromCharCode(0x5000 + 3 * i, 0x5001 + 3 * i, 0x5002 + 3 * i);
    const numbers = Array.from({ length: 1500 }, (_, i) => i);
    const classes = numbers.flatMap((i) => [
      concept(`类${i}`, { iri: `P${i}`, notation: `P${i}` }),
      concept(name(i), { iri: `P${i}.1`, notation: `P${i}.1`, broader: [`P${i}`] })
    ]);
    const pairs = numbers.slice(1).map((i) => pair(name(i), `P${i}`));
    const matcher = new Matcher(
      new Alignment(vocabulary(numbers.map((i) => concept(name(i)))), vocabulary(classes), pairs)
    );
    expect(targets(matcher, name(0))[0]).toBe('P0.1');
    matcher.train();
    expect(targets(matcher, name(0))[0]).toBe('P0');
  });
});
