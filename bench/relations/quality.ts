import { join } from 'node:path';
import { Alignment } from '../../src/lib/core/alignment.js';
import { bothWays, type Pair } from '../../src/lib/core/pair.js';
import { align } from '../../src/lib/core/pairing.js';
import { readMappingFiles } from '../../src/lib/formats/load-sides.js';
import { hashOf, seeded, shuffled } from '../../src/lib/matching/random.js';
import { Opinion } from '../../src/lib/matching/relations/judge.js';
import { lessonsOf } from '../../src/lib/matching/relations/lessons.js';
import {
  learnFrom,
  SHIPPED_WEIGHTS,
  untaught,
  type RelationModel
} from '../../src/lib/matching/relations/model.js';
import type { Weights } from '../../src/lib/matching/relations/regression.js';
import { agreedType, TYPES } from '../../src/lib/matching/relations/types.js';
import { Cures } from '../../src/lib/reconcile/index.js';
import { share, type Figures } from '../matching/scoring.js';
import { loadCase, type HiddenLink } from './lessons.js';
import { scoreRelations, type Answer } from './scoring.js';
import { loadSources, train } from './shipped-weights.js';

const DRAWS = 5;
const FOLDS = 5;

const isTyped = (pair: Pair): boolean => !!agreedType(pair, 'source');

/** The share of the experts' relations that are doubted, and of wrong ones put in their place. */
function doubts(cures: Cures, answers: Pair[]): Figures {
  const random = seeded(1);
  const doubted = (pairs: Pair[]) =>
    share(pairs.filter((pair) => cures.doubtOf(pair)).length, pairs.length);
  const wrong = answers.map((pair) => {
    const [other] = shuffled(
      TYPES.filter((type) => type !== agreedType(pair, 'source')),
      random
    );
    return { ...pair, ...bothWays(other) };
  });
  return { 'right, doubted': doubted(answers), 'wrong, doubted': doubted(wrong) };
}

async function measureCase(
  data: string,
  name: 'iau-uat' | 'stw-wikidata',
  blind: Weights
): Promise<Record<string, Figures>> {
  const whole = await loadCase(
    data,
    name,
    'relations/pairs.sssom.tsv',
    'relations/known.sssom.tsv'
  );
  const [{ statements }] = await readMappingFiles(
    [{ path: join(data, name, 'relations/answers.sssom.tsv') }],
    whole
  );
  const answers = [...align(whole.source, whole.target, statements).pairs()];
  const [known, open] = [true, false].map((typed) =>
    [...whole.pairs()].filter((pair) => isTyped(pair) === typed)
  );
  const curesWith = (pairs: Pair[], start: Weights): Cures => {
    const alignment = new Alignment(whole.source, whole.target, [...open, ...pairs]);
    return new Cures(alignment, () => learnFrom(lessonsOf(alignment), start));
  };
  const ask = (cures: Cures): Answer[] =>
    answers.map((pair) => {
      const { relation = '', confidence = 0 } =
        cures.verdictOn(pair, whole.get(pair.source, pair.target)) ?? {};
      return { wanted: agreedType(pair, 'source') ?? '', said: relation, confidence };
    });
  const row = (cures: Cures) => ({ ...scoreRelations(ask(cures)), ...doubts(cures, answers) });
  const draws = Array.from({ length: DRAWS }, (_, seed) =>
    shuffled(known, seeded(seed)).slice(0, 100)
  );
  return {
    [`${name}, cold`]: row(curesWith([], blind)),
    [`${name}, 100 known`]: scoreRelations(draws.flatMap((some) => ask(curesWith(some, blind)))),
    [`${name}, all known`]: row(curesWith(known, SHIPPED_WEIGHTS))
  };
}

/** The links of one concept stay in one fold. */
function measureLinks(name: string, links: HiddenLink[], blind: Weights): Record<string, Figures> {
  const ask = (model: RelationModel, asked: HiddenLink[]): Answer[] =>
    asked.map(({ examined, type }) => {
      const { relation, confidence } = Opinion.of(model, examined).verdict();
      return { wanted: type, said: relation, confidence };
    });
  const foldOf = ({ group }: HiddenLink): number => (hashOf(group) >>> 0) % FOLDS;
  const crossed = (most: number) =>
    Array.from({ length: FOLDS }, (_, fold) => {
      const taught = links.filter((one) => foldOf(one) !== fold).slice(0, most);
      return ask(
        learnFrom(taught, blind),
        links.filter((one) => foldOf(one) === fold)
      );
    }).flat();
  return {
    [`${name}, cold`]: scoreRelations(ask(untaught(blind), links)),
    [`${name}, 100 known`]: scoreRelations(crossed(100)),
    [`${name}, 5,000 known`]: scoreRelations(crossed(5000))
  };
}

export async function run(data: string): Promise<void> {
  const sources = await loadSources(data);
  console.table({
    ...(await measureCase(data, 'iau-uat', SHIPPED_WEIGHTS)),
    ...(await measureCase(data, 'stw-wikidata', train(sources, /^stw/))),
    ...measureLinks('hanbiao links', sources['hanbiao links'], train(sources, /^hanbiao/)),
    ...measureLinks('clc links', sources['clc links'], train(sources, /^clc/))
  });
}
