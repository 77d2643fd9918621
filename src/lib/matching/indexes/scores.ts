/** Positive scores for a few of many numbered things; clearing costs only what was touched. */
export class Scores {
  readonly values: Float32Array;
  readonly touched: Int32Array;
  count = 0;

  constructor(size: number) {
    this.values = new Float32Array(size);
    this.touched = new Int32Array(size + 1);
  }

  add(id: number, amount: number): void {
    const before = this.values[id];
    if (before === 0) this.touched[this.count++] = id;
    this.values[id] = before + amount;
  }

  /** `add` for each of the numbers from one place of a list to another. */
  addToEach(ids: Int32Array, from: number, to: number, amount: number): void {
    const { values, touched } = this;
    let { count } = this;
    for (let i = from; i < to; i++) {
      const id = ids[i];
      const before = values[id];
      // Written always and counted only when new, which leaves no branch to mispredict.
      touched[count] = id;
      count += +(before === 0);
      values[id] = before + amount;
    }
    this.count = count;
  }

  clear(): void {
    const { values, touched, count } = this;
    for (let i = 0; i < count; i++) values[touched[i]] = 0;
    this.count = 0;
  }

  best(most: number): number[] {
    const { values, touched, count } = this;
    const leaders = new Leaders(most);
    for (let i = 0; i < count; i++) leaders.offer(touched[i], values[touched[i]]);
    return leaders.ids;
  }
}

/** Keeps the highest scores offered, in order; of equal ones, the earlier. */
export class Leaders {
  readonly ids: number[] = [];
  readonly scores: number[] = [];
  private bar = -Infinity;

  constructor(private readonly most: number) {}

  admits(score: number): boolean {
    return score > this.bar;
  }

  offer(id: number, score: number): void {
    if (score > this.bar) this.admit(id, score);
  }

  private admit(id: number, score: number): void {
    const { ids, scores, most } = this;
    let at = Math.min(ids.length, most - 1);
    if (at === ids.length) {
      ids.push(id);
      scores.push(score);
    }
    for (; at > 0 && scores[at - 1] < score; at--) {
      ids[at] = ids[at - 1];
      scores[at] = scores[at - 1];
    }
    ids[at] = id;
    scores[at] = score;
    if (ids.length === most) this.bar = scores[most - 1];
  }
}
