import { Alignment } from '../../src/lib/core/alignment.js';
import type { Concept } from '../../src/lib/core/concept.js';
import { bothWays, type Pair } from '../../src/lib/core/pair.js';
import { NO_MATCH } from '../../src/lib/core/statement.js';
import type { Vocabulary } from '../../src/lib/core/vocabulary.js';
import { shuffled, type Random } from '../../src/lib/matching/random.js';
import { cedict, glossesOf, type Entry } from '../../src/lib/matching/translation/dictionary.js';
import { vocabularyOf } from './self-made.js';

/** The share of the terms whose counterpart the other list lacks. */
const UNMATCHED = 0.25;

const named = (iri: string, text: string, language: string): Concept => ({
  iri,
  kind: 'concept',
  labels: [{ text, kind: 'pref', language }]
});

/** Two lists from pairs of names. The first `asked` pairs give the terms, and all give classes. */
function listsOf(couples: [Concept, Concept][], asked: number, random: Random): Alignment {
  const pairs: Pair[] = [];
  const classes = couples.flatMap(([term, counterpart], i) => {
    const missing = i < asked && random() < UNMATCHED;
    const [target, relation] = missing
      ? ([NO_MATCH, 'mappingRelation'] as const)
      : ([counterpart.iri, 'closeMatch'] as const);
    if (i < asked) pairs.push({ source: term.iri, target, ...bothWays(relation) });
    return missing ? [] : [counterpart];
  });
  const terms = couples.slice(0, asked).map(([term]) => term);
  return new Alignment(
    vocabularyOf('urn:source', terms),
    vocabularyOf('urn:target', classes),
    pairs
  );
}

/**
 * Chinese nouns of the dictionary against their English senses, and the dictionary that remains when
 * most long words and some senses are hidden, so that they must be put together from their parts.
 */
export function fromDictionary(chineseTerms: boolean, size: number, random: Random) {
  const isNoun = ({ simplified, pinyin, english }: Entry) =>
    simplified.length > 1 && /^[a-z]/.test(pinyin) && !/^to |idiom|species/.test(english.join());
  const chosen = shuffled(cedict().filter(isNoun), random)
    .filter((entry) => glossesOf([entry]).length && (entry.simplified.length > 3 || random() < 0.3))
    .slice(0, size);
  const hidden = new Set(chosen.filter((e) => random() < (e.simplified.length > 3 ? 0.8 : 0.3)));
  const couples = chosen.map((entry, i): [Concept, Concept] => {
    const glosses = glossesOf([entry]);
    const { text } = glosses[Math.floor(random() ** 2 * glosses.length)];
    const [zh, en] = [
      named(`urn:zh:${i}`, entry.simplified, 'zh'),
      named(`urn:en:${i}`, text, 'en')
    ];
    return chineseTerms ? [zh, en] : [en, zh];
  });
  const entries = cedict().filter((entry) => !hidden.has(entry));
  return { alignment: listsOf(couples, Math.min(size, 1500), random), entries: () => entries };
}

/** A bilingual thesaurus against itself. The terms keep one language, but for a share that keep both. */
export function acrossLanguages(
  whole: Vocabulary,
  [from, to]: readonly string[],
  bilingualShare: number,
  random: Random
): Alignment {
  const speaking = (concept: Concept, side: string, languages: string[]): Concept => ({
    iri: `urn:${side}:${concept.iri}`,
    kind: 'concept',
    labels: concept.labels.filter((l) => l.kind === 'pref' && languages.includes(l.language))
  });
  const couples = shuffled(whole.concepts.values(), random).map((concept): [Concept, Concept] => [
    speaking(concept, 'source', random() < bilingualShare ? [from, to] : [from]),
    speaking(concept, 'target', [to])
  ]);
  return listsOf(couples, couples.length, random);
}
