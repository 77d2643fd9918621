import { Alignment } from '../../src/lib/core/alignment.js';
import { caption, type Concept } from '../../src/lib/core/concept.js';
import { bothWays, type Pair } from '../../src/lib/core/pair.js';
import { ancestors, type Vocabulary } from '../../src/lib/core/vocabulary.js';
import { append } from '../../src/lib/matching/indexes/lexicon.js';
import { shuffled, type Random } from '../../src/lib/matching/random.js';
import { vocabularyOf } from './self-made.js';

const PLAIN_CHINESE = /^[\u4e00-\u9fff]{1,9}$/;
const MOST_NARROWER = 30;

const pairsOfCharacters = (text: string): string[] =>
  Array.from({ length: text.length - 1 }, (_, at) => text.slice(at, at + 2));

const overlap = (a: string, b: string): number =>
  [...a].filter((character) => b.includes(character)).length / Math.max(a.length, b.length);

/**
 * Gives a flat list of mapped Chinese terms the synonyms and links of a thesaurus, for want of a real
 * one with mappings to train on. As in a real one, some links follow the wording wherever that
 * leads, and some follow the subject, at any distance from the term's own class.
 */
export function linked(alignment: Alignment, random: Random): Alignment {
  const { source, target } = alignment;
  const any = <T>(list: readonly T[] = []): T | undefined =>
    list[Math.floor(random() * list.length)];
  const terms = [...source.concepts.values()]
    .filter((term) => PLAIN_CHINESE.test(caption(term)))
    .map((term): Concept => ({ ...term }));
  const pathOf = ({ iri }: Concept): string[] => {
    const own = alignment.mappingsOf('source', iri).at(0)?.target;
    return own ? [own, ...ancestors(target, own).map((above) => above.iri)] : [];
  };
  const [byLabel, byPiece, byBranch] = [0, 0, 0].map(() => new Map<string, Concept[]>());
  for (const term of terms) {
    append(byLabel, caption(term), term);
    for (const piece of pairsOfCharacters(caption(term))) append(byPiece, piece, term);
    for (const iri of pathOf(term)) append(byBranch, iri, term);
  }
  const bySubject = (term: Concept, reach: number): Concept | undefined => {
    const path = pathOf(term);
    return any(byBranch.get(path[Math.min(path.length - 1, Math.floor(reach * random()))]));
  };
  const byWording = (term: Concept) =>
    any(byPiece.get(any(pairsOfCharacters(caption(term))) ?? ''));
  const join = (term: Concept, other: Concept | undefined, link: 'broader' | 'related'): void => {
    const back = link === 'broader' ? 'narrower' : link;
    if (!other || other === term || (other[back]?.length ?? 0) >= MOST_NARROWER) return;
    term[link] = [...new Set(term[link]).add(other.iri)];
    other[back] = [...new Set(other[back]).add(term.iri)];
  };
  for (const term of terms) {
    const text = caption(term);
    // The thesaurus may have another sense of the word in mind than the classifier had.
    const sense = (random() < 0.2 && byWording(term)) || term;
    const head = [...text].map((_, at) => byLabel.get(text.slice(at + 1))?.[0]).find(Boolean);
    if (head && random() < 0.7) join(term, head, 'broader');
    else if (random() < 0.45) join(term, bySubject(sense, 5), 'broader');
    else if (random() < 0.15) join(term, byWording(term), 'broader');
    while (random() < 0.4)
      join(term, random() < 0.5 ? bySubject(sense, 6) : byWording(term), 'related');
    const alike = Array.from({ length: 12 }, () =>
      random() < 0.9 ? bySubject(sense, 1.3) : byWording(term)
    ).flatMap((other) => (other && other !== term ? [caption(other)] : []));
    const synonyms = [...new Set(alike)].filter((other) => overlap(text, other) + 0.1 > random());
    for (const synonym of random() < 0.7 ? synonyms.slice(0, 1 + 4 * random()) : [])
      term.labels = [...term.labels, { text: synonym, kind: 'alt', language: 'zh' }];
  }
  const pairs = terms.flatMap(({ iri }) => alignment.pairsOf('source', iri));
  return new Alignment(vocabularyOf(source.iri, terms), target, pairs);
}

/**
 * Terms for every field of a Chinese classification, made of its own captions. Most leave the schedule
 * with all that is under them, and belong to the nearest class that remains.
 */
export function lifted(schedule: Vocabulary, random: Random): Alignment {
  const classes = [...schedule.concepts.values()];
  const uses = new Map<string, Concept[]>();
  for (const one of classes) append(uses, caption(one), one);
  const paths = new Map(classes.map(({ iri }) => [iri, ancestors(schedule, iri)]));
  const depthOf = (iri: string): number => paths.get(iri)?.length ?? 0;
  const cut = new Set(classes.filter(({ iri }) => depthOf(iri) > 2 && random() < 0.06));
  const remains = (one: Concept) => ![one, ...(paths.get(one.iri) ?? [])].some((c) => cut.has(c));
  // A source covers some fields closely and touches the others.
  const shares = new Map<Concept | undefined, number>();
  const pairs: Pair[] = [];
  const terms = shuffled(classes, random).flatMap((one): Concept[] => {
    const path = [one, ...(paths.get(one.iri) ?? [])];
    const field = path.at(-2);
    if (!shares.has(field)) shares.set(field, 0.15 + 0.85 * random() ** 2);
    const home = path.find(remains);
    const share = (shares.get(field) ?? 0) * (home === one ? 0.08 : 1);
    if (!home || uses.get(caption(one))?.length !== 1 || random() > share) return [];
    const iri = `urn:source:${one.iri}`;
    pairs.push({ source: iri, target: home.iri, ...bothWays('mappingRelation') });
    return [{ iri, kind: 'concept', labels: one.labels }];
  });
  const kept = classes.filter(remains);
  return new Alignment(vocabularyOf('urn:source', terms), vocabularyOf(schedule.iri, kept), pairs);
}
