import {
  usedWith,
  type CatalogueCounts,
  type Usage,
  type UsageOfOutlier
} from '../../core/catalogue.js';
import { caption, printedNotation } from '../../core/concept.js';
import { isGuess, isMapped } from '../../core/pair.js';
import { phrase, type Language, type Phrase } from '../../core/phrase.js';
import type { Outlier } from '../../core/proposal.js';
import type { Indexes } from '../indexes/index.js';
import { Leaders } from '../indexes/scores.js';
import { calibrate, sigmoid, type Outcome } from '../ranking/confidence.js';
import type { Ranker } from '../ranking/ranker.js';
import type { Shortlist } from '../shortlist.js';
import type { Steps } from '../steps.js';
import type { IndexedConcept } from '../text/wording.js';
import { cuesOf, FIRST_TRUST, type Support, type Trust } from './cues.js';

export type Ranking = Pick<Ranker, 'rank' | 'leaders' | 'confidence'>;

/** A term's most used classes join its shortlist. */
const NOMINATED = 5;
/** Trust is fitted on those, and on so many of the matcher's own first candidates. */
const TESTED = 5;
/** With fewer, one wrong mapping would discredit the catalogue that speaks against it. */
const FEWEST_TESTED_TERMS = 5;
const MOST_TESTED_TERMS = 3000;
const SUREST = 1 - 1e-9;
/** The most that the matcher's own confidence can be in a class that it did not find. */
const UNFOUND = 0.005;

/** A class, its records with the term, and the class that they name if this one has replaced it. */
type Use = { id: number; records: number; under?: number };

/**
 * Corrects a ranker by the classes with which cataloguers used a term. For a term that they never
 * used, it is that ranker.
 */
export class CatalogueRanker implements Ranking {
  private records = 0;
  /** Of the term ranked last, most used first. */
  private uses: Use[] = [];
  /** By slot. A class that the matcher rules out has no cues. */
  private cues: (number[] | undefined)[] = [];
  private logOdds: number[] = [];

  constructor(
    private readonly indexes: Indexes,
    private readonly shortlist: Shortlist,
    private readonly ranker: Ranking,
    private readonly counts: CatalogueCounts = new Map(),
    private readonly trust = FIRST_TRUST
  ) {}

  rank(term: IndexedConcept, wanted: readonly number[] = []): void {
    this.read(term);
    if (!this.records) return this.ranker.rank(term, wanted);
    const { ranker, shortlist } = this;
    // A class that is put on a thin shortlist has few rivals, and would look likely for that alone.
    ranker.rank(term);
    const found = new Map<number, number>();
    for (let slot = 0; slot < shortlist.candidates; slot++)
      found.set(shortlist.nodes[slot], ranker.confidence(slot));
    const added = [...wanted, ...this.nominees()];
    if (added.some((id) => !found.has(id))) ranker.rank(term, added);
    this.cues = Array.from({ length: shortlist.candidates }, (_, slot) => {
      const id = shortlist.nodes[slot];
      const chance = Math.min(SUREST, found.get(id) ?? Math.min(UNFOUND, ranker.confidence(slot)));
      return chance > 0 ? cuesOf(Math.log(chance / (1 - chance)), this.supportOf(id)) : undefined;
    });
    this.logOdds = this.cues.map(
      (cues) => cues?.reduce((sum, cue, i) => sum + cue * this.trust[i], 0) ?? -Infinity
    );
  }

  leaders(most: number, barred: readonly number[]): number[] {
    if (!this.records || most < 1) return this.ranker.leaders(most, barred);
    const leaders = new Leaders(most);
    this.logOdds.forEach((logOdds, slot) => {
      if (!barred.includes(this.shortlist.nodes[slot])) leaders.offer(slot, logOdds);
    });
    return leaders.ids;
  }

  confidence(slot: number): number {
    return this.records ? sigmoid(this.logOdds[slot]) : this.ranker.confidence(slot);
  }

  /** What the catalogue says for a candidate of the term ranked last. */
  explain(slot: number): Phrase[] {
    const use = this.uses.find(({ id }) => id === this.shortlist.nodes[slot]);
    if (!use) return [];
    const names = [use.id, ...(use.under === undefined ? [] : [use.under])].map((id) => {
      const { concept } = this.indexes.classes.at(id);
      const number = printedNotation(concept);
      return phrase(number || caption(concept, 'en'), number || caption(concept, 'zh'));
    });
    const name = names[1]
      ? phrase(`${names[0].en} or the earlier ${names[1].en}`, `${names[0].zh} 或原 ${names[1].zh}`)
      : names[0];
    const { en, zh } = usedWith(name, use.records, this.records);
    return [phrase(`In the catalogue, ${en}`, `书目中，${zh}`)];
  }

  /** The outlier with its counts, if the catalogue has its term. */
  withUsage(outlier: Outlier): Outlier {
    const { source, target } = outlier;
    const counted = this.counts.get(source);
    if (!counted) return outlier;
    const { classes, alignment } = this.indexes;
    const uses = this.usesIn(counted);
    const mapped = classes.get(target)?.id;
    const own = uses.find(({ id }) => id === mapped)?.records ?? counted.together.get(target) ?? 0;
    const usage: UsageOfOutlier = { records: counted.records, mapped: own };
    const rival = uses.find(({ id }) => id !== mapped);
    if (rival) {
      const { iri } = classes.at(rival.id).concept;
      const nameIn = (language: Language) => alignment.nameOf(iri, language, 'target');
      usage.rival = { name: phrase(nameIn('en'), nameIn('zh')), records: rival.records };
    }
    return { ...outlier, usage };
  }

  /** The terms that were used with a class, most used first. */
  termsOf({ concept: { iri } }: IndexedConcept, most: number): IndexedConcept[] {
    const leaders = new Leaders(most);
    for (const [source, { together }] of this.counts) {
      const records = together.get(iri);
      const term = records && this.indexes.terms.get(source);
      if (term) leaders.offer(term.id, records);
    }
    return leaders.ids.map((id) => this.indexes.terms.at(id));
  }

  /**
   * Fits the trust to the mapped terms, each ranked as if it were open. Pairs that a program chose
   * are left out: it may have had them from the catalogue.
   */
  *fitting(): Steps<Trust | undefined> {
    const { alignment, terms } = this.indexes;
    const outcomes: Outcome[] = [];
    let tested = 0;
    for (const [id, source] of terms.iris.entries()) {
      if (!this.counts.has(source)) continue;
      const pairs = alignment.pairsOf('source', source).filter(isMapped);
      if (pairs.length === 0 || pairs.some(isGuess)) continue;
      if (tested++ === MOST_TESTED_TERMS) break;
      this.rank(terms.at(id));
      const nominated = this.nominees().map((id) => this.shortlist.candidateSlot(id));
      for (const slot of new Set([...nominated, ...this.ranker.leaders(TESTED, [])])) {
        const cues = this.cues[slot];
        if (!cues) continue;
        const { iri } = this.shortlist.classAt(slot).concept;
        outcomes.push({ cues, right: pairs.some((one) => one.target === iri) });
      }
      yield 0;
    }
    return tested >= FEWEST_TESTED_TERMS ? yield* calibrate(outcomes, FIRST_TRUST, 1) : undefined;
  }

  private nominees(): number[] {
    return this.uses.slice(0, NOMINATED).map(({ id }) => id);
  }

  private read({ concept }: IndexedConcept): void {
    const usage = this.counts.get(concept.iri);
    this.records = usage?.records ?? 0;
    if (this.uses.length > 0) this.uses = [];
    if (usage) this.uses = this.usesIn(usage);
  }

  /** Most used first. */
  private usesIn(usage: Usage): Use[] {
    const { classes } = this.indexes;
    const uses = new Map<number, Use>();
    for (const [iri, records] of usage.together) {
      const given = classes.get(iri);
      if (!given) continue;
      // Old records keep the numbers of their edition.
      const { entryType, successors } = given.concept;
      const heirs = entryType === 'discontinued' ? classes.all(successors) : [];
      const { id } = heirs.length === 1 ? heirs[0] : given;
      const use = uses.get(id) ?? { id, records: 0 };
      use.records = Math.min(usage.records, use.records + records);
      if (id !== given.id) use.under = given.id;
      uses.set(id, use);
    }
    return [...uses.values()].sort((a, b) => b.records - a.records || a.id - b.id);
  }

  private supportOf(candidate: number): Support {
    const { tree } = this.indexes;
    let [together, nearby] = [0, 0];
    for (const { id, records } of this.uses) {
      if (id === candidate) together = records;
      else if (id === tree.parents[candidate] || tree.within(id, candidate)) nearby += records;
    }
    return { records: this.records, together, nearby: Math.min(nearby, this.records - together) };
  }
}
