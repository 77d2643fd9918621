import { phrase, type Phrase } from '../../core/phrase.js';
import type { Indexes } from '../indexes/index.js';
import type { LinkKind } from '../indexes/links.js';
import { Scores } from '../indexes/scores.js';
import type { Guess } from '../indexes/source-fields.js';
import { NONE } from '../indexes/tree.js';
import { MOST_SLOTS, type Shortlist } from '../shortlist.js';
import { isWhole, type IndexedConcept } from '../text/wording.js';
import { listed, saturate, type Reader, type Measurements, type Signal } from './signal.js';

const LINKS = ['broader', 'narrower', 'related', 'parts', 'higher', 'siblings', 'second'] as const;
type Link = (typeof LINKS)[number];

const CALLED: Partial<Record<Link, Phrase>> = {
  broader: phrase('Broader terms', '上位词'),
  narrower: phrase('Narrower terms', '下位词'),
  related: phrase('Related terms', '相关词'),
  parts: phrase('Parts of the string', '组配成分'),
  higher: phrase('Terms higher up', '更上位的词')
};
const PULL: Record<Link, number> = {
  broader: 1,
  narrower: 0.7,
  related: 0.7,
  parts: 0.7,
  higher: 0.5,
  siblings: 0.5,
  second: 0.4
};
const MEASURES = ['Share*', 'Count', 'Nearby', 'Worded*', 'WordedNearby', 'Alike', 'Undivided'];
const MOST_PER_LINK = 24;
const NOMINEES = 25;
const OWN_SUBCLASS = 3;
const ELSEWHERE = 1.5;
const NOMINEES_OF_PARTS = 5;

class NeighbourReader implements Reader {
  private readonly scratch: Scores;
  private readonly votes: Scores;
  private readonly family = new Float32Array(MOST_SLOTS);
  private linked: number[][] = [];
  /** For each of those, its guesses. */
  private guessed: Guess[][] = [];

  constructor(
    private readonly indexes: Indexes,
    private readonly shortlist: Shortlist
  ) {
    const { classes } = indexes;
    this.scratch = new Scores(classes.size);
    this.votes = new Scores(classes.size);
  }

  nominate(): void {
    const { votes, shortlist } = this;
    this.linked = this.neighbours(shortlist.term);
    this.guessed = this.linked.map((list) => list.map((other) => this.indexes.guesses.at(other)));
    votes.clear();
    this.linked.forEach((neighbours, link) => {
      const pull = PULL[LINKS[link]] / Math.sqrt(neighbours.length);
      neighbours.forEach((neighbour, i) => {
        for (const id of this.indexes.knownPairs.of(neighbour).classes) votes.add(id, pull);
        const { ids, scores } = this.guessed[link][i];
        ids.forEach((id, rank) => votes.add(id, pull * scores[rank]));
      });
    });
    const onlyParts = this.linked.every((list, link) => !list.length || LINKS[link] === 'parts');
    for (const id of votes.best(onlyParts ? NOMINEES_OF_PARTS : NOMINEES)) shortlist.nominate(id);
  }

  measure({ rows, width, nudges }: Measurements, column: number): void {
    this.favourOwnSubclass(nudges);
    const { shortlist, scratch } = this;
    const { knownPairs } = this.indexes;
    this.linked.forEach((neighbours, link) => {
      if (!neighbours.length) return;
      const first = column + link * MEASURES.length;
      const mapped = neighbours.filter((id) => knownPairs.of(id).classes.length);
      for (const id of mapped) for (const held of knownPairs.of(id).classes) scratch.add(held, 1);
      for (let slot = 0; mapped.length && slot < shortlist.candidates; slot++) {
        const count = scratch.values[shortlist.nodes[slot]];
        rows[slot * width + first] = count / mapped.length;
        rows[slot * width + first + 1] = saturate(count, 2);
      }
      for (const id of mapped) {
        const { classes } = knownPairs.of(id);
        const alike = Math.sqrt(shortlist.cosineWith(id));
        for (const held of classes) {
          const at = shortlist.candidateSlot(held) * width + first;
          if (at < first) continue;
          rows[at + 5] = Math.max(rows[at + 5], alike);
          rows[at + 6] += 1 / classes.length / Math.sqrt(mapped.length);
        }
      }
      this.spreadNearby(rows, width, first + 2, 1 / mapped.length);
      for (const { ids, scores } of this.guessed[link])
        ids.forEach((id, rank) => scratch.add(id, scores[rank]));
      const scale = 1 / Math.sqrt(neighbours.length);
      for (let slot = 0; slot < shortlist.candidates; slot++) {
        rows[slot * width + first + 3] = saturate(
          scratch.values[shortlist.nodes[slot]] * scale,
          0.3
        );
      }
      this.spreadNearby(rows, width, first + 4, 2 * scale);
    });
  }

  /** Where a broader term equals a class, one outside that branch needs more than a slight likeness. */
  settle(scores: Float32Array): void {
    const { shortlist } = this;
    const { tree } = this.indexes;
    const homes = tree.isClassification ? this.homes('direct') : [];
    for (let slot = 0; homes.length && slot < shortlist.candidates; slot++) {
      if (!homes.some((home) => tree.within(shortlist.nodes[slot], home)))
        scores[slot] -= ELSEWHERE * (1 - shortlist.cosines[slot]);
    }
  }

  explain(slot: number, evidence: Phrase[]): void {
    const id = this.shortlist.nodes[slot];
    this.linked.forEach((neighbours, link) => {
      const called = CALLED[LINKS[link]];
      if (!called || !neighbours.length) return;
      const mapped = neighbours.filter((n) => this.indexes.knownPairs.of(n).classes.includes(id));
      const worded = neighbours.filter((_, i) => {
        const { ids, scores } = this.guessed[link][i];
        return LINKS[link] !== 'parts' && scores[ids.indexOf(id)] > 0.15;
      });
      if (!mapped.length && !worded.length) return;
      const { en, zh } = listed(
        (mapped.length ? mapped : worded).map((n) => this.indexes.terms.conceptAt(n))
      );
      evidence.push(
        mapped.length
          ? phrase(`${called.en} in this class: ${en}`, `其${called.zh}已归入该类：${zh}`)
          : phrase(`${called.en} worded like this class: ${en}`, `其${called.zh}与类名相近：${zh}`)
      );
    });
  }

  /** The classes of the broader terms. */
  private homes(kind: 'classes' | 'direct'): number[] {
    return this.linked[0].flatMap((id) => this.indexes.knownPairs.of(id)[kind]);
  }

  /** Under the class of a broader term, a subclass with the term's own name is the closer fit. */
  private favourOwnSubclass(nudges: Float32Array): void {
    const { tree } = this.indexes;
    const { shortlist } = this;
    const homes = this.homes('classes');
    for (let slot = 0; homes.length && slot < shortlist.candidates; slot++) {
      const parent = tree.parents[shortlist.nodes[slot]];
      if (!homes.some((home) => tree.within(parent, home))) continue;
      const key = shortlist.classAt(slot).names[0]?.key;
      if (shortlist.term.names.some((name) => isWhole(name) && name.key === key))
        nudges[slot] += OWN_SUBCLASS;
    }
  }

  /** Credits each candidate with what the scratch holds for its parent, siblings and children. */
  private spreadNearby(rows: Float32Array, width: number, column: number, scale: number): void {
    const { shortlist, scratch } = this;
    const { parents } = this.indexes.tree;
    if (!scratch.count) return;
    const family = this.family.fill(0, 0, shortlist.slots);
    for (let i = 0; i < scratch.count; i++) {
      const id = scratch.touched[i];
      const parent = parents[id] === NONE ? NONE : shortlist.slotOf[parents[id]];
      if (parent !== NONE) family[parent] += scratch.values[id];
    }
    for (let slot = 0; slot < shortlist.candidates; slot++) {
      const parent = shortlist.above[slot];
      let nearby = family[slot];
      if (parent !== NONE) {
        const siblings = Math.max(0, family[parent] - scratch.values[shortlist.nodes[slot]]);
        nearby += siblings + scratch.values[shortlist.nodes[parent]];
      }
      rows[slot * width + column] = saturate(nearby * scale, 0.5);
    }
    scratch.clear();
  }

  /** The term's neighbours, in the order of LINKS. */
  private neighbours(term: IndexedConcept): number[][] {
    const { terms, links } = this.indexes;
    const along = (id: number, kind: LinkKind, most = MOST_PER_LINK) => links.of(id, kind, most);
    const [broader, narrower, related] = [
      along(term.id, 'broader'),
      along(term.id, 'narrower'),
      along(term.id, 'related')
    ];
    const parts = new Set(along(term.id, 'parts'));
    for (const { kind, key } of term.names) {
      const part = kind === 'piece' ? terms.named(key) : undefined;
      if (part !== undefined) parts.add(part);
    }
    const higher = new Set(broader);
    for (const other of higher) {
      if (higher.size < MOST_PER_LINK) for (const next of along(other, 'broader')) higher.add(next);
    }
    for (const top of along(term.id, 'top')) higher.add(top);
    for (const other of broader) higher.delete(other);
    const siblings = broader.flatMap((other) => along(other, 'narrower'));
    const second: number[] = [];
    for (const other of [...related, ...narrower, ...broader].slice(0, MOST_PER_LINK)) {
      second.push(...along(other, 'related', 6));
      if (!broader.includes(other)) second.push(...along(other, 'broader', 3));
    }
    return [broader, narrower, related, [...parts], [...higher], siblings, second].map((list) =>
      list.filter((other) => other !== term.id)
    );
  }
}

/** The classes of the term's broader, narrower and related terms, and of its parts. */
export const neighbours: Signal = {
  name: 'neighbours',
  features: LINKS.flatMap((link) => MEASURES.map((measure) => link + measure)),
  reader: (indexes, shortlist) => new NeighbourReader(indexes, shortlist)
};
