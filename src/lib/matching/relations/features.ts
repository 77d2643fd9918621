import { interned } from './phrasing.js';
import type { Weights } from './regression.js';
import { TYPES, type Features } from './types.js';

/** Takes a pair's features: to list them for learning, or to weigh them as they come. */
export interface FeatureSink {
  /** Zero and false are left out. A feature that is given again counts once. */
  add(name: string, value: number | boolean): void;
  /** For the features whose names begin with this and a space. */
  under(prefix: string): FeatureSink;
}

/** Lists the features of one pair after another. The lists share their names, and most entries. */
export class FeatureLister implements FeatureSink {
  private readonly known = new Map<string, { last: Features[number]; turn: number }>();
  private readonly parts = new Map<string, FeatureLister>();

  constructor(
    private readonly prefix = '',
    private readonly common = { turn: 1, features: [] as Features }
  ) {}

  add(name: string, value: number | boolean): void {
    if (!value) return;
    let feature = this.known.get(name);
    if (!feature) this.known.set(name, (feature = { last: [this.prefix + name, 1], turn: 0 }));
    if (feature.turn === this.common.turn) return;
    feature.turn = this.common.turn;
    if (feature.last[1] !== +value) feature.last = [feature.last[0], +value];
    this.common.features.push(feature.last);
  }

  under(prefix: string): FeatureSink {
    let part = this.parts.get(prefix);
    if (!part)
      this.parts.set(prefix, (part = new FeatureLister(`${this.prefix}${prefix} `, this.common)));
    return part;
  }

  /** What was added since the last call. */
  take(): Features {
    this.common.turn++;
    return this.common.features.splice(0);
  }
}

const WIDTH = TYPES.length;

/** Sums the weighted features of one pair after another, without joining any name. */
export class FeatureScorer implements FeatureSink {
  private readonly parts = new Map<string, FeatureScorer>();

  private constructor(
    /** By the rest of a feature's name, its place in `weights` and `turns`. */
    private readonly places: Map<string, number>,
    private readonly common: {
      turn: number;
      turns: Float64Array;
      weights: Float64Array;
      scores: Float64Array;
    }
  ) {}

  static of(weights: Weights): FeatureScorer {
    const names = Object.keys(weights);
    return new FeatureScorer(new Map(names.map((name, place) => [name, place])), {
      turn: 0,
      turns: new Float64Array(names.length),
      weights: Float64Array.from(Object.values(weights).flat()),
      scores: new Float64Array(WIDTH)
    });
  }

  /** Begins a pair with this score for closeMatch. Gives the scores of TYPES, which `add` changes in place. */
  start(direct: number): Float64Array {
    const { scores } = this.common;
    this.common.turn++;
    for (let k = 0; k < WIDTH; k++) scores[k] = k ? 0 : direct;
    return scores;
  }

  add(name: string, value: number | boolean): void {
    if (value) this.weigh(name, value === true ? 1 : value);
  }

  under(prefix: string): FeatureSink {
    return this.parts.get(prefix) ?? this.newPart(prefix);
  }

  private weigh(name: string, value: number): void {
    const place = this.places.get(name);
    const { turn, turns, weights, scores } = this.common;
    if (place === undefined || turns[place] === turn) return;
    turns[place] = turn;
    const at = place * WIDTH;
    scores[0] += value * weights[at];
    scores[1] += value * weights[at + 1];
    scores[2] += value * weights[at + 2];
    scores[3] += value * weights[at + 3];
  }

  private newPart(prefix: string): FeatureScorer {
    const opening = `${prefix} `;
    const part = new FeatureScorer(new Map(), this.common);
    this.places.forEach((place, name) => {
      if (name.startsWith(opening)) part.places.set(interned(name.slice(opening.length)), place);
    });
    this.parts.set(prefix, part);
    return part;
  }
}
