import type { Concept, ConceptKind } from '../../core/concept.js';
import { phrase, type Phrase } from '../../core/phrase.js';
import type { Indexes } from '../indexes/index.js';
import { append } from '../indexes/lexicon.js';
import { NONE } from '../indexes/tree.js';
import type { Shortlist } from '../shortlist.js';
import type { IndexedConcept } from '../text/wording.js';
import { listed, type Reader, type Measurements, type Signal } from './signal.js';

/** The captions under which a schedule keeps persons, places and periods. */
const HOMES: Partial<Record<ConceptKind, { caption: RegExp; reason: Phrase }>> = {
  person: {
    caption: /传记|人物|biograph/,
    reason: phrase('The term is a person, and this is biography', '该词是人名，该类属传记')
  },
  location: {
    caption: /地理|地方志|地方史|geograph/,
    reason: phrase('The term is a place, and this is geography', '该词是地名，该类属地理')
  },
  time: {
    caption: /史|时代|时期|histor|period/,
    reason: phrase('The term is a period, and this is history', '该词是时代，该类属历史')
  }
};
const AT_HOME = 1.5;
const SAME_TIME = 1.5;
const OTHER_TIME = -1;
const WIDER_PLACE = 2;
const OTHER_PLACE = -3;
const HOME_NOMINEES = 8;
const YEARS =
  /[(（,，]\s*(?:公元|约)*(前)?(\d{3,4})年?(?:\s*[-~～－—–]\s*(?:公元)?(前)?(\d{1,4}))?年?\s*[)）]/;

type Years = readonly [first: number, last: number];

/** The years in a qualifier: 张仲景(150-219), 清（1616~1911年）. */
function yearsOf({ labels }: Concept): Years | undefined {
  for (const { text } of labels) {
    const [, before, first, lastBefore, last] = YEARS.exec(text) ?? [];
    if (!first) continue;
    const from = before ? -first : +first;
    return [from, last ? (lastBefore ? -last : +last) : from];
  }
}

/** The terms that are places, by name, with the classes named like each; and the classes that have dates. */
function placesAndPeriodsIn({ alignment, terms, classes }: Indexes) {
  const places = new Map<string, number>();
  const classesByPlace = new Map<number, number[]>();
  const periods = new Map<number, Years>();
  const located = [...alignment.source.concepts.values()].filter(({ kind }) => kind === 'location');
  for (const { id, names } of terms.all(located.map(({ iri }) => iri)).sort((a, b) => a.id - b.id))
    if (names.length) places.set(names[0].key, id);
  for (const { id, concept, names } of classes.whole()) {
    const place = places.get(names[0]?.key);
    if (place !== undefined) append(classesByPlace, place, id);
    // A person's dates are no period: two people who lived at once have no class in common.
    const years = /[a-z]/i.test(concept.labels[0]?.text) ? undefined : yearsOf(concept);
    if (years) periods.set(id, years);
  }
  return { places, classesByPlace, periods };
}

class NamedThingReader implements Reader {
  private readonly homes = new Map<ConceptKind, Set<number>>();
  private readonly known: ReturnType<typeof placesAndPeriodsIn>;
  private years?: Years;
  /** The places that the term names, and then the wider ones that they lie in. */
  private termPlaces = new Set<IndexedConcept>();
  private named = 0;

  constructor(
    private readonly indexes: Indexes,
    private readonly shortlist: Shortlist
  ) {
    this.known = indexes.keep('places and periods', () => placesAndPeriodsIn(indexes));
  }

  nominate(): void {
    const { concept } = this.shortlist.term;
    this.years = yearsOf(concept);
    if (this.known.places.size) this.nominatePlaces();
    let room = HOME_NOMINEES;
    for (const id of this.homesOf(concept.kind) ?? []) {
      if (room-- === 0) break;
      this.shortlist.nominate(id);
    }
    const { years } = this;
    if (!years || concept.kind !== 'time') return;
    const distance = ([first, last]: Years) =>
      Math.abs(first - years[0]) + Math.abs(last - years[1]);
    const nearest = [...this.known.periods].sort((a, b) => distance(a[1]) - distance(b[1]));
    for (const [id] of nearest.slice(0, HOME_NOMINEES)) this.shortlist.nominate(id);
  }

  measure({ nudges }: Measurements): void {
    const { shortlist } = this;
    if (!this.years && !this.termPlaces.size && !HOMES[shortlist.term.concept.kind]) return;
    for (let slot = 0; slot < shortlist.candidates; slot++) {
      if (this.isAtHome(slot)) nudges[slot] += AT_HOME;
      const place = this.placeOf(slot);
      if (place && !this.termPlaces.has(place)) nudges[slot] += OTHER_PLACE;
      else if (place && this.isWider(place)) nudges[slot] += WIDER_PLACE;
      const fits = this.fitsInTime(slot);
      if (fits !== undefined) nudges[slot] += fits ? SAME_TIME : OTHER_TIME;
    }
  }

  explain(slot: number, evidence: Phrase[]): void {
    const home = HOMES[this.shortlist.term.concept.kind];
    if (home && this.isAtHome(slot)) evidence.push(home.reason);
    if (this.fitsInTime(slot)) {
      evidence.push(phrase('Its dates fall in the period of this class', '其年代在该类的时期之内'));
    }
    const place = this.placeOf(slot);
    if (!place) return;
    const { en, zh } = listed([place.concept]);
    if (!this.termPlaces.has(place)) {
      evidence.push(phrase(`Against: this class is about ${en}`, `反证：该类限于${zh}`));
    } else if (this.isWider(place)) {
      evidence.push(phrase(`The term’s place lies in ${en}`, `该词所指的地方属于${zh}`));
    }
  }

  /** The classes whose caption makes them a home for this kind, the largest first. */
  private homesOf(kind: ConceptKind): Set<number> | undefined {
    const caption = HOMES[kind]?.caption;
    if (caption && !this.homes.has(kind)) {
      const { classes, tree } = this.indexes;
      const homes = classes.whole().filter(({ names }) => names.some((n) => caption.test(n.text)));
      const ids = homes.map(({ id }) => id).sort((a, b) => tree.sizes[b] - tree.sizes[a]);
      this.homes.set(kind, new Set(ids));
    }
    return this.homes.get(kind);
  }

  /** What `read` finds first, going up from the candidate. */
  private upward<T>(slot: number, read: (indexed: IndexedConcept) => T | undefined): T | undefined {
    for (let up = slot; up !== NONE; up = this.shortlist.above[up]) {
      const found = read(this.shortlist.classAt(up));
      if (found) return found;
    }
  }

  private isAtHome(slot: number): boolean {
    const homes = this.homesOf(this.shortlist.term.concept.kind);
    return Boolean(homes && this.upward(slot, ({ id }) => homes.has(id)));
  }

  private fitsInTime(slot: number): boolean | undefined {
    const { years } = this;
    const period = years && this.upward(slot, ({ id }) => this.known.periods.get(id));
    if (!years || !period) return undefined;
    const middle = (years[0] + years[1]) / 2;
    return middle >= period[0] && middle <= period[1];
  }

  /** A subject that is on the shortlist brings its subdivision for the term's place. */
  private nominatePlaces(): void {
    const { terms, tree } = this.indexes;
    const { shortlist } = this;
    const places = new Set(shortlist.term.names.flatMap(({ key }) => this.placeNamed(key) ?? []));
    this.termPlaces = places;
    this.named = places.size;
    for (const place of places) {
      for (const wider of terms.all(place.concept.broader)) places.add(wider);
      const subdivisions = this.known.classesByPlace.get(place.id) ?? [];
      const fitting = subdivisions.filter(
        (id) => shortlist.candidateSlot(tree.parents[id]) !== NONE
      );
      for (const id of fitting.slice(0, HOME_NOMINEES)) shortlist.nominate(id);
    }
  }

  private placeNamed(key: string): IndexedConcept | undefined {
    const id = this.known.places.get(key);
    return id === undefined ? undefined : this.indexes.terms.at(id);
  }

  /** A place that the term names itself is the business of the labels. */
  private isWider(place: IndexedConcept): boolean {
    return [...this.termPlaces].indexOf(place) >= this.named;
  }

  /** The place that the class is about, when the term names any. */
  private placeOf(slot: number): IndexedConcept | undefined {
    if (!this.termPlaces.size) return undefined;
    return this.upward(slot, ({ names }) => this.placeNamed(names[0]?.key));
  }
}

/** Persons, places and periods (CNKOS chapter 5), whose names share no words with their classes. */
export const namedThings: Signal = {
  name: 'namedThings',
  features: [],
  reader: (indexes, shortlist) => new NamedThingReader(indexes, shortlist)
};
