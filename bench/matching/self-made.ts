import { Alignment } from '../../src/lib/core/alignment.js';
import { prefLabel, type Concept, type Label } from '../../src/lib/core/concept.js';
import { bothWays, type Pair } from '../../src/lib/core/pair.js';
import type { Relation } from '../../src/lib/core/relations.js';
import { NO_MATCH } from '../../src/lib/core/statement.js';
import { ancestors, type Vocabulary } from '../../src/lib/core/vocabulary.js';
import { shuffled, type Random } from '../../src/lib/matching/random.js';
import { plain } from '../../src/lib/matching/text/wording.js';

export interface Recipe {
  /** The share of the concepts that the target keeps. */
  kept: number;
  terms: number;
  /** The languages that the source keeps; all unless given. */
  languages?: string[];
  /** The same for the target. */
  targetLanguages?: string[];
  /** Whether the source keeps other labels than the preferred ones, and some of its relations. */
  rich: boolean;
}

const LINKS = ['broader', 'narrower', 'related'] as const;
const RELATION_BY_LINK = {
  broader: 'broadMatch',
  narrower: 'narrowMatch',
  related: 'relatedMatch'
} as const;
const asSource = (iri: string): string => `urn:source:${iri}`;

export const vocabularyOf = (iri: string, concepts: Concept[]): Vocabulary => ({
  iri,
  title: iri,
  cnkos: false,
  subSchemes: {},
  concepts: new Map(concepts.map((concept) => [concept.iri, concept]))
});

function wordsOf(concept: Concept): string[] {
  return plain(prefLabel(concept, 'en')).match(/\p{Script=Han}{2}|\w{3,}/gu) ?? [];
}

/** The same name as another thesaurus might spell it. */
function respelt(text: string, random: Random): string {
  const words = text.split(' ');
  const chance = random();
  if (words.length === 2 && chance < 0.3) return `${words[1]}, ${words[0]}`;
  if (words.length === 2 && chance < 0.45) return `${words[1]} of ${words[0]}`;
  if (text.length < 8) return text;
  const at = 3 + Math.floor(random() * (text.length - 4));
  return chance < 0.7 ? text.slice(0, at) + text.slice(at + 1) : `${text.slice(0, -1)}al`;
}

/**
 * Makes two thesauri out of one, so that the right pairs are known without anyone labelling them.
 * A concept that both keep is a closeMatch, sometimes under another name. One that the target lacks
 * is mapped to a neighbour that shares a word with it, or has no match.
 */
export function selfMade(whole: Vocabulary, recipe: Recipe, random: Random): Alignment {
  const all = [...whole.concepts.values()];
  const targets = new Map<string, Concept>();
  for (const { iri, labels } of all) {
    if (random() >= recipe.kept) continue;
    const spoken = labels.filter((l) => recipe.targetLanguages?.includes(l.language) ?? true);
    targets.set(iri, { iri, kind: 'concept', labels: spoken });
  }
  for (const concept of targets.values()) {
    const parent = ancestors(whole, concept.iri).find(({ iri }) => targets.has(iri));
    if (parent) concept.broader = [parent.iri];
  }
  const pairs: Pair[] = [];
  const sources = shuffled(all, random)
    .slice(0, recipe.terms)
    .map((concept): Concept => {
      const twin = targets.get(concept.iri);
      const { labels, loose } = labelsOf(concept, twin);
      const same = loose ? 'mappingRelation' : 'closeMatch';
      const [relation, target] = twin ? ([same, twin.iri] as const) : nearest(concept);
      pairs.push({ source: asSource(concept.iri), target, ...bothWays(relation) });
      const source: Concept = {
        iri: asSource(concept.iri),
        kind: 'concept',
        labels
      };
      for (const link of recipe.rich ? LINKS : []) {
        source[link] = concept[link]?.filter(() => random() < 0.25).map(asSource);
      }
      return source;
    });
  return new Alignment(
    vocabularyOf('urn:source', sources),
    vocabularyOf('urn:target', [...targets.values()]),
    pairs
  );

  function labelsOf(
    concept: Concept,
    twin: Concept | undefined
  ): { labels: Label[]; loose?: boolean } {
    const spoken = concept.labels.filter((l) => recipe.languages?.includes(l.language) ?? true);
    const preferred = spoken.filter(({ kind }) => kind === 'pref');
    const others = shuffled(
      spoken.filter(({ kind }) => kind !== 'pref'),
      random
    );
    const chance = random();
    if (twin && others.length && chance < 0.3) {
      // A label that the target lacks may be a narrower term as well as a synonym.
      const loose = chance < 0.08;
      if (loose) twin.labels = twin.labels.filter((label) => label !== others[0]);
      return { labels: [{ ...others[0], kind: 'pref' }], loose };
    }
    if (chance > 0.9)
      return {
        labels: preferred.map((label) => ({ ...label, text: respelt(label.text, random) }))
      };
    return { labels: recipe.rich ? [...preferred, ...others.slice(0, 1)] : preferred };
  }

  function nearest(concept: Concept): readonly [Relation, string] {
    const words = wordsOf(concept);
    let best: readonly [Relation, string] = ['mappingRelation', NO_MATCH];
    let most = random() < 0.3 ? -1 : 0;
    for (const link of LINKS) {
      for (const iri of concept[link] ?? []) {
        const other = targets.get(iri);
        if (!other) continue;
        const theirs = wordsOf(other);
        const shared = theirs.filter((word) => words.includes(word)).length / (theirs.length + 1);
        if (shared > most) [best, most] = [[RELATION_BY_LINK[link], iri], shared];
      }
    }
    return best;
  }
}
