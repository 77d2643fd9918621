import { Alignment } from '../core/alignment.js';
import type { Concept } from '../core/concept.js';
import type { Ends, Pair } from '../core/pair.js';
import { bySide, SIDES, type Concepts, type Side, type Vocabulary } from '../core/vocabulary.js';
import { listAt, listsOf, shared, sharedInts, type Lists } from '../shared-memory.js';

interface PackedSide {
  about: Omit<Vocabulary, 'concepts' | 'find'>;
  /** Of the concepts, then of the ends of pairs that are no concepts. */
  iris: string[];
  /** Each concept as JSON in UTF-8, from one offset to the next. */
  json: Uint8Array;
  offsets: Int32Array;
  /** For each pair, the place of its end among the IRIs; and for each IRI, its pairs. */
  ends: Int32Array;
  pairs: Lists;
}

/** What the matcher reads of an alignment, in a form that threads share and a file holds. */
export interface PackedAlignment extends Record<Side, PackedSide> {
  /** Most pairs say the same as many others, so each has the place of what it says. */
  sayings: Omit<Pair, Side>[];
  said: Int32Array;
}

const BYTES_A_CONCEPT = 400;

/** Each text is written as soon as it is made, and so dies young. */
function packConcepts(concepts: Concepts): Pick<PackedSide, 'json' | 'offsets'> {
  const offsets = sharedInts(concepts.size + 1);
  let bytes = Buffer.allocUnsafe(BYTES_A_CONCEPT * concepts.size);
  let [count, end] = [0, 0];
  for (const concept of concepts.values()) {
    const text = JSON.stringify(concept);
    const most = end + 3 * text.length;
    if (most > bytes.length) bytes = Buffer.concat([bytes], 2 * most);
    offsets[++count] = end += bytes.write(text, end);
  }
  return { json: shared(new Uint8Array(bytes.buffer, bytes.byteOffset, end)), offsets };
}

function packSide({ concepts, find, ...about }: Vocabulary, ends: string[]): PackedSide {
  const places = new Map<string, number>();
  for (const iri of concepts.keys()) places.set(iri, places.size);
  for (const iri of ends) if (!places.has(iri)) places.set(iri, places.size);
  const at = shared(Int32Array.from(ends, (iri) => places.get(iri) ?? 0));
  const pairs = listsOf(places.size, (add) => at.forEach((place, pair) => add(place, pair)));
  return { about, iris: [...places.keys()], ...packConcepts(concepts), ends: at, pairs };
}

export function packAlignment(alignment: Alignment): PackedAlignment {
  const pairs = [...alignment.pairs()];
  const places = new Map<string, number>();
  const said = Int32Array.from(pairs, (pair) => {
    const { forward, backward, rejected, denied, main, decided, was } = pair;
    const origin = decided && { automatic: pair.origin?.automatic, date: pair.origin?.date };
    const text = JSON.stringify({
      forward,
      backward,
      rejected,
      denied,
      main,
      decided,
      was,
      origin
    });
    if (!places.has(text)) places.set(text, places.size);
    return places.get(text) ?? 0;
  });
  return {
    ...bySide((side) =>
      packSide(
        alignment[side],
        pairs.map((pair) => pair[side])
      )
    ),
    sayings: Array.from(places.keys(), (text) => JSON.parse(text) as Omit<Pair, Side>),
    said: shared(said)
  };
}

const LINKS = ['broader', 'narrower', 'related'] as const;

/** Reads each concept when it is first asked for. */
class PackedConcepts implements Concepts {
  readonly size: number;
  readonly places: Map<string, number>;
  private readonly json: Buffer;
  private readonly read: (Concept | undefined)[];

  constructor(private readonly packed: PackedSide) {
    const { iris, json, offsets } = packed;
    this.size = offsets.length - 1;
    this.places = new Map();
    iris.forEach((iri, place) => this.places.set(iri, place));
    this.json = Buffer.from(json.buffer, json.byteOffset, json.byteLength);
    this.read = new Array<undefined>(this.size).fill(undefined);
  }

  get(iri: string): Concept | undefined {
    const place = this.places.get(iri) ?? this.size;
    return place < this.size ? this.at(place) : undefined;
  }

  has(iri: string): boolean {
    return (this.places.get(iri) ?? this.size) < this.size;
  }

  keys(): string[] {
    return this.packed.iris.slice(0, this.size);
  }

  *values(): Generator<Concept> {
    for (let place = 0; place < this.size; place++) yield this.at(place);
  }

  private at(place: number): Concept {
    return (this.read[place] ??= this.parse(place));
  }

  /** With the one string that there is for each IRI, which takes no room and is found sooner. */
  private parse(place: number): Concept {
    const { iris, offsets } = this.packed;
    const text = this.json.toString('utf8', offsets[place], offsets[place + 1]);
    const concept = JSON.parse(text) as Concept;
    concept.iri = iris[place];
    for (const link of LINKS) concept[link] &&= concept[link].map(this.ownString);
    return concept;
  }

  private readonly ownString = (iri: string): string => {
    const place = this.places.get(iri);
    return place === undefined ? iri : this.packed.iris[place];
  };
}

/** An alignment like the one that was packed. It can be changed, which leaves the packed one as it is. */
export class UnpackedAlignment extends Alignment {
  private readonly concepts: Record<Side, PackedConcepts>;
  private readonly read = new Map<number, Pair>();

  constructor(private readonly packed: PackedAlignment) {
    const concepts = bySide((side) => new PackedConcepts(packed[side]));
    const [source, target] = SIDES.map((side) => ({
      ...packed[side].about,
      concepts: concepts[side]
    }));
    super(source, target);
    this.concepts = concepts;
    this.count = packed.said.length;
  }

  override pairs(): IterableIterator<Pair> {
    for (const iri of this.packed.source.iris) this.listOf('source', iri);
    return super.pairs();
  }

  protected override listOf(side: Side, iri: string): Pair[] | undefined {
    let list = super.listOf(side, iri);
    if (list) return list;
    const place = this.concepts[side].places.get(iri);
    const { pairs } = this.packed[side];
    if (place === undefined || pairs.starts[place] === pairs.starts[place + 1]) return undefined;
    this.byEnd[side].set(iri, (list = Array.from(listAt(pairs, place), this.pairAt)));
    return list;
  }

  private readonly pairAt = (place: number): Pair => {
    const { packed, read } = this;
    let pair = read.get(place);
    if (pair) return pair;
    const ends: Ends = bySide((side) => packed[side].iris[packed[side].ends[place]]);
    read.set(place, (pair = { ...ends, ...packed.sayings[packed.said[place]] }));
    return pair;
  };
}
