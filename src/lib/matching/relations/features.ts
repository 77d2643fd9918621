import type { Weights } from './regression.js';
import { TYPES, type Features } from './types.js';

/** Takes a pair's features: to list them for learning, or to weigh them as they come. */
export interface FeatureSink {
  /** Zero and false are left out. A feature that is given again counts once. */
  add(name: string, value: number | boolean): void;
  /** For the features whose names begin with this and a space. */
  under(prefix: string): FeatureSink;
}

/** What the sinks of all prefixes share while they take one pair. */
interface Sheet<Result> {
  turn: number;
  result: Result;
}

/** Lists the features of one pair after another. Each name is joined once, and shared by all lists. */
export class FeatureLister implements FeatureSink {
  private readonly known = new Map<string, { name: string; turn: number }>();
  private readonly parts = new Map<string, FeatureLister>();

  constructor(
    private readonly prefix = '',
    private readonly sheet: Sheet<Features> = { turn: 1, result: [] }
  ) {}

  add(name: string, value: number | boolean): void {
    if (!value) return;
    let feature = this.known.get(name);
    if (!feature) this.known.set(name, (feature = { name: this.prefix + name, turn: 0 }));
    if (feature.turn === this.sheet.turn) return;
    feature.turn = this.sheet.turn;
    this.sheet.result.push([feature.name, Number(value)]);
  }

  under(prefix: string): FeatureSink {
    let part = this.parts.get(prefix);
    if (!part)
      this.parts.set(prefix, (part = new FeatureLister(`${this.prefix}${prefix} `, this.sheet)));
    return part;
  }

  /** What was added since the last call. */
  take(): Features {
    this.sheet.turn++;
    return this.sheet.result.splice(0);
  }
}

/** Sums the weighted features of one pair after another, without joining any name. */
export class FeatureScorer implements FeatureSink {
  private readonly known = new Map<string, { weights: Float64Array; turn: number }>();
  private readonly parts = new Map<string, FeatureScorer>();

  constructor(
    private readonly weights: Weights,
    private readonly prefix = '',
    private readonly sheet: Sheet<Float64Array> = {
      turn: 0,
      result: new Float64Array(TYPES.length)
    }
  ) {
    for (const name in weights)
      if (name.startsWith(prefix))
        this.known.set(name.slice(prefix.length), {
          weights: Float64Array.from(weights[name]),
          turn: 0
        });
  }

  /** Begins a pair with this score for closeMatch. Gives the scores of TYPES, which `add` changes in place. */
  start(direct: number): Float64Array {
    const scores = this.sheet.result;
    this.sheet.turn++;
    for (let k = 0; k < scores.length; k++) scores[k] = k ? 0 : direct;
    return scores;
  }

  add(name: string, value: number | boolean): void {
    if (value) this.weigh(name, +value);
  }

  under(prefix: string): FeatureSink {
    let part = this.parts.get(prefix);
    if (!part) {
      part = new FeatureScorer(this.weights, `${this.prefix}${prefix} `, this.sheet);
      this.parts.set(prefix, part);
    }
    return part;
  }

  private weigh(name: string, value: number): void {
    const feature = this.known.get(name);
    const { turn, result: scores } = this.sheet;
    if (!feature || feature.turn === turn) return;
    feature.turn = turn;
    for (let k = 0; k < scores.length; k++) scores[k] += value * feature.weights[k];
  }
}
