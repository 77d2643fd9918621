import { phrase, type Phrase } from '../../core/phrase.js';
import type { Indexes } from '../indexes/index.js';
import { Leaders, Scores } from '../indexes/scores.js';
import { NONE } from '../indexes/tree.js';
import { MOST_SLOTS, type Shortlist } from '../shortlist.js';
import { listed, saturate, type Reader, type Measurements, type Signal } from './signal.js';

const BUDGET = 700;
/** Of the budget, once many mappings in all branches find the classes that faint likenesses would. */
const SPARED = 0.5;
/** Captions fill the shortlist up to this size, and always give it a few. */
const SHORTLIST = 34;
const FEWEST_NOMINEES = 15;
const NOMINATED_PARENTS = 4;
const PULL = 2;
/** With so many mapped terms, it begins to mean something that a branch has none. */
const HALF_EXPERIENCED = 2000;

class ContextReader implements Reader {
  private readonly hits: Scores;
  /** Where in the schedule the term's words occur tells its field. */
  private readonly fieldHits: Scores;
  private allHits = 0;
  private readonly childBest = new Float32Array(MOST_SLOTS);
  private readonly childSum = new Float32Array(MOST_SLOTS);
  private readonly bestChild = new Int32Array(MOST_SLOTS);

  constructor(
    private readonly indexes: Indexes,
    private readonly shortlist: Shortlist
  ) {
    this.hits = new Scores(indexes.classes.size);
    this.fieldHits = new Scores(indexes.classes.size);
  }

  nominate(): void {
    const { captions, classes, tree, knownPairs } = this.indexes;
    const { hits, fieldHits, shortlist } = this;
    const { parents, fields } = tree;
    const { inverseNorms } = classes;
    const { branchTexts } = knownPairs.gramCounts.counts;
    const { favour } = this.indexes.guesses.sourceFields;
    const { values: pulls, count: pulled } = shortlist.pulls;
    const experience = saturate(knownPairs.mappedCount, HALF_EXPERIENCED);
    const settled = experience * Math.max(0, 1 - 4 * knownPairs.unreached.share);
    const inUse = 1 + 2 * settled;
    hits.clear();
    captions.search(shortlist.grams, Math.round(BUDGET * (1 - SPARED * settled)), hits);
    const { values, touched, count } = hits;
    fieldHits.clear();
    const scale = 1 / shortlist.term.norm;
    let allHits = 1e-6;
    for (let i = 0; i < count; i++) {
      const id = touched[i];
      const cosine = (values[id] *= inverseNorms[id] * scale);
      fieldHits.add(fields[id], cosine * cosine);
      allHits += cosine * cosine;
    }
    this.allHits = allHits;
    const fewest = Math.round(
      FEWEST_NOMINEES * (1.8 - 0.8 * experience + knownPairs.unreached.share)
    );
    const leaders = new Leaders(Math.max(fewest, SHORTLIST - shortlist.candidates));
    for (let i = 0; i < count; i++) {
      const id = touched[i];
      const parent = parents[id];
      let score = values[id];
      if (parent !== NONE) {
        const around = values[parent] + (parents[parent] === NONE ? 0 : values[parents[parent]]);
        score += 0.3 * Math.min(around, 2 * score);
      }
      if (pulled && parent !== NONE) {
        const grandparent = parents[parent] === NONE ? parent : parents[parent];
        score *= 1 + PULL * (Math.sqrt(pulls[parent]) + pulls[grandparent]);
      }
      // A branch in use is likelier than an empty one, unless the work has yet to reach that.
      leaders.offer(id, score * (branchTexts[parent === NONE ? id : parent] ? inUse : favour[id]));
    }
    for (const id of leaders.ids) shortlist.nominate(id);
    for (const id of leaders.ids.slice(0, NOMINATED_PARENTS)) {
      if (parents[id] !== NONE) shortlist.nominate(parents[id]);
    }
  }

  measure({ rows, width }: Measurements, column: number): void {
    const { shortlist, childBest, childSum } = this;
    const { above, cosines, echoed, found, foundOnPath } = shortlist;
    const { depths, sizes, fields } = this.indexes.tree;
    this.gatherChildren();
    for (let slot = 0; slot < shortlist.candidates; slot++) {
      const id = shortlist.nodes[slot];
      const parent = above[slot];
      let [best, bestEchoed, fading, weight] = [0, 0, 0, 0.5];
      for (let up = parent; up !== NONE; up = above[up], weight *= 0.7) {
        best = Math.max(best, cosines[up]);
        bestEchoed = Math.max(bestEchoed, echoed[up]);
        fading += weight * cosines[up];
      }
      const inherited = parent === NONE ? 0 : foundOnPath[parent];
      let at = slot * width + column;
      rows[at++] = 0.7 * cosines[slot] + fading;
      rows[at++] = shortlist.coverage(foundOnPath[slot]);
      rows[at++] = shortlist.coverage(found[slot] & ~inherited);
      rows[at++] = shortlist.coverage(inherited & ~found[slot]);
      rows[at++] = echoed[slot];
      rows[at++] = parent === NONE ? 0 : cosines[parent];
      rows[at++] = parent === NONE ? 0 : echoed[parent];
      rows[at++] = best;
      rows[at++] = bestEchoed;
      rows[at++] = childBest[slot];
      rows[at++] = saturate(childSum[slot], 0.5);
      rows[at++] = parent === NONE ? 0 : saturate(childSum[parent], 0.5);
      rows[at++] = parent === NONE ? 0 : Math.max(0, childBest[parent] - cosines[slot]);
      const fieldHits = this.fieldHits.values[fields[id]];
      rows[at++] = Math.sqrt(fieldHits / this.allHits);
      rows[at++] = Math.min(1, 3 * Math.sqrt(fieldHits / (sizes[fields[id]] + 10)));
      rows[at++] = saturate(depths[id], 4);
      rows[at++] = sizes[id] > 1 ? 1 : 0;
      rows[at] = saturate(sizes[id] - 1, 20);
    }
  }

  explain(slot: number, evidence: Phrase[]): void {
    const { shortlist } = this;
    const { above, found, echoed } = shortlist;
    let [fitting, most] = [NONE, 0.15];
    for (let up = above[slot]; up !== NONE; up = above[up]) {
      const added = shortlist.coverage(found[up] & ~found[slot]);
      if (added > most && echoed[up] > 0.1) [fitting, most] = [up, added];
    }
    if (fitting !== NONE) {
      const { en, zh } = listed([shortlist.classAt(fitting).concept]);
      evidence.push(phrase(`It stands under ${en}, which fits`, `其上位类 ${zh} 与该词相符`));
    }
    if (this.childBest[slot] > Math.max(0.3, shortlist.cosines[slot])) {
      const { en, zh } = listed([this.indexes.classes.at(this.bestChild[slot]).concept]);
      evidence.push(phrase(`Its subclass ${en} is worded alike`, `其下位类 ${zh} 字面相近`));
    }
  }

  private gatherChildren(): void {
    const { childBest, childSum, shortlist } = this;
    const { values, touched, count } = this.hits;
    const { parents } = this.indexes.tree;
    childBest.fill(0, 0, shortlist.slots);
    childSum.fill(0, 0, shortlist.slots);
    for (let i = 0; i < count; i++) {
      const id = touched[i];
      const slot = parents[id] === NONE ? NONE : shortlist.slotOf[parents[id]];
      if (slot === NONE) continue;
      const cosine = values[id];
      childSum[slot] += cosine * cosine;
      if (cosine <= childBest[slot]) continue;
      childBest[slot] = cosine;
      this.bestChild[slot] = id;
    }
  }
}

/** The class among its ancestors, siblings and children: 理论 or 中国 means nothing alone. */
export const context: Signal = {
  name: 'context',
  features: [
    'pathCosine*',
    'coveredByPath*',
    'coveredByCaptionOnly',
    'coveredByAncestorsOnly',
    'captionEchoed',
    'parentCosine',
    'parentEchoed',
    'ancestorCosine',
    'ancestorEchoed',
    'bestChild',
    'children',
    'siblings',
    'betterSibling',
    'fieldShare',
    'fieldDensity*',
    'depth',
    'divided',
    'branchSize'
  ],
  reader: (indexes, shortlist) => new ContextReader(indexes, shortlist)
};
