import { writeFile } from 'node:fs/promises';
import { installedFile } from '../../src/lib/installation.js';
import { EVIDENCE } from '../../src/lib/matching/relations/evidence.js';
import { lessonsOf, type Lesson } from '../../src/lib/matching/relations/lessons.js';
import { fit, type Example, type Weights } from '../../src/lib/matching/relations/regression.js';
import { TYPES, type Features, type Type } from '../../src/lib/matching/relations/types.js';
import { classLinks, halves, loadCase, thesaurusLinks, unaided } from './lessons.js';

const MOST_OF_A_SOURCE = 8000;
/** Each source counts for so many examples, whatever its size. */
const WORTH = 1500;
/** Marks the weights that hold for one source alone, and are not shipped. */
const OWN = '@';

const favouring = (type: Type, weight: number): number[] =>
  TYPES.map((one) => (one === type ? weight : one === 'closeMatch' ? -weight / 2 : 0));

/** What CNKOS chapter 11 or logic settles. The sources have few examples of these, or none. */
const BY_THE_STANDARD: Record<string, number> = {
  'same-name': 3,
  'recurring-caption': 5,
  'same-string': 3,
  'same-words': 2,
  person: 3,
  location: 3,
  organization: 3,
  individual: 2,
  listed: 2,
  'listed-under': 1,
  noted: 3,
  negated: 5,
  'study-of': 3,
  'broader-term': 3,
  'narrower-class': 2,
  'above-class': 2,
  'covers-siblings': 2,
  'related-term': 2,
  'part-of-caption': 3,
  'stated-broadMatch': 2,
  'stated-narrowMatch': 2,
  'stated-related': 2
};

const START: Weights = {
  ...Object.fromEntries(
    EVIDENCE.map(({ id, relation }) => [id, favouring(relation, BY_THE_STANDARD[id] ?? 0.5)])
  ),
  'synonym of a caption': favouring('closeMatch', 6),
  filing: favouring('broadMatch', 1.5),
  'stated closeMatch': favouring('closeMatch', 0.5),
  'stated exactMatch': favouring('closeMatch', 1),
  'stated nonCloseMatch': favouring('closeMatch', -2),
  'stated closeMatch, same name': favouring('closeMatch', 4)
};

const spreadOf = (name: string): number =>
  name in BY_THE_STANDARD || name === 'synonym of a caption' ? 0.3 : 1;

/** Only stw-wikidata shows these, and it leaves out the pairs that were plainly equal. */
const OF_ADDITIONS = /language(s only)?$|untranslated/;
const OF_FILING = /^(filing|string|term .*(path|a listing))/;

export type Sources = Record<string, Lesson[]>;

/** Nothing of iau-uat is among them: its known relations are also the answers to its proposals. */
export async function loadSources(data: string) {
  const wikidata = await loadCase(data, 'stw-wikidata', 'relations/known.sssom.tsv');
  const { source: hanbiao } = await loadCase(data, 'hanbiao-clc');
  const cct = await loadCase(data, 'cct-clc', 'known.sssom.tsv');
  return {
    'stw-wikidata': lessonsOf(wikidata),
    'cct-clc': lessonsOf(cct),
    filed: unaided(cct),
    'stw links': thesaurusLinks(wikidata.source),
    'hanbiao links': thesaurusLinks(hanbiao),
    'stw halves': halves(wikidata.source, [{}, { languages: ['en'] }, { languages: ['de'] }]),
    'hanbiao halves': halves(hanbiao, [{}]),
    'clc links': classLinks(cct.target)
  };
}

/** Each source has weights of its own beside the shared ones, so that its habits stay with it. */
export function train({ filed, ...sources }: Sources, without: RegExp = /^$/): Weights {
  const examples = Object.entries(sources).flatMap(([source, all]) => {
    const lessons = without.test(source) ? [] : all.slice(0, MOST_OF_A_SOURCE);
    return lessons.map((lesson): Example => {
      const { features } = lesson.examined;
      const own: Features = features.map(([name, value]) => [`${name}${OWN}${source}`, value]);
      return {
        features: features.concat(own),
        type: lesson.type,
        weight: WORTH / lessons.length
      };
    });
  });
  const learnt = fit(examples, START, (name) => {
    if (name.includes(OWN)) return name.startsWith('always') ? 2 : 0.6;
    return OF_ADDITIONS.test(name) || OF_FILING.test(name) ? 0 : spreadOf(name);
  });
  const shared = Object.fromEntries(Object.entries(learnt).filter(([name]) => !name.includes(OWN)));
  // Only the CCT files real terms in a classification, so what holds for filing is not its habit alone.
  const filing = filed.map((lesson) => ({
    features: lesson.examined.features,
    type: lesson.type
  }));
  return fit(filing, shared, (name) => (OF_FILING.test(name) ? spreadOf(name) : 0));
}

export async function run(data: string): Promise<void> {
  const path = installedFile('src/lib/matching/relations/shipped-weights.json');
  const lines = Object.entries(train(await loadSources(data)))
    .sort(([a], [b]) => a.localeCompare(b, 'en'))
    .map(([name, weights]) => `  "${name}": [${weights.join(', ')}]`);
  await writeFile(path, `{\n${lines.join(',\n')}\n}\n`);
  console.log(`Wrote ${path}`);
}
