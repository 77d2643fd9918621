// A workspace as plainly as it can be put: concepts are their names, and all is worked out afresh
// from the actions that stand.

export const TERMS = ['apple', 'pear', 'plum'];
export const CLASSES = ['A', 'B', 'C'];
export const NONE = 'none';

const INVERSES = { broadMatch: 'narrowMatch', narrowMatch: 'broadMatch' };
export const inverse = (relation) => INVERSES[relation] ?? relation;

/** Only the last concept of a side is ever left out, and only classes are renamed. */
export const namesIn = (side, { short }) =>
  (side === 'source' ? TERMS : CLASSES).slice(0, short ? 2 : 3);

export const PAIRS = TERMS.flatMap((term) =>
  [...CLASSES, NONE].map((number) => `${term} ${number}`)
);

export class Model {
  /** By number: what each action wrote, and for an undo what it took back. */
  actions = new Map();

  constructor(source, target) {
    this.actions.set(1, { writes: { source, target }, stands: true });
  }

  lastWriter(key) {
    return [...this.actions.values()].findLast(({ stands, writes }) => stands && key in writes);
  }

  get(key) {
    return this.lastWriter(key)?.writes[key];
  }

  /** What a person sees of a pair's two concepts, now or with this edition in use. */
  looks(pair, editions = {}) {
    const { source = this.get('source'), target = this.get('target') } = editions;
    const [term, number] = pair.split(' ');
    const known =
      namesIn('source', source).includes(term) &&
      [NONE, ...namesIn('target', target)].includes(number);
    return known ? `${pair} ${target.renamed === number}` : 'gone';
  }

  statementsOf(pair) {
    const keys = [...this.actions.values()].flatMap(({ writes }) => Object.keys(writes));
    const files = [...new Set(keys)].filter((key) => key.startsWith('file'));
    return ['source', 'target', ...files]
      .flatMap((key) => this.get(key)?.statements ?? [])
      .filter((one) => one.pair === pair);
  }

  pair(pair) {
    const decision = this.get(`decision ${pair}`);
    const stated = this.statementsOf(pair);
    if (decision ? decision.type === 'remove' : stated.length === 0) return undefined;
    const said = (back) =>
      decision
        ? decision.relation
          ? [back ? inverse(decision.relation) : decision.relation]
          : []
        : [
            ...new Set(stated.filter((one) => one.back === back).map(({ relation }) => relation))
          ].sort();
    const [forward, backward] = [said(false), said(true)];
    const mapped = forward.length + backward.length > 0;
    const seen = decision
      ? [decision.saw]
      : [...stated.map(({ saw }) => saw), this.get(`queued ${pair}`) ?? []].flat();
    const queued = mapped && seen.some((saw) => saw !== this.looks(pair));
    const review = this.get(`review ${pair}`);
    const basis = {
      made: decision?.made,
      relations: `${[...new Set([...forward, ...backward.map(inverse)])].sort()}`
    };
    const holds =
      review &&
      review.basis.made === basis.made &&
      (review.verdict === 'returned' || review.basis.relations === basis.relations);
    const lapsed =
      review?.verdict === 'approved' && mapped && (queued || review.saw !== this.looks(pair));
    return {
      kind: mapped ? 'mapped' : decision.type,
      forward,
      backward,
      author: decision?.author,
      note: this.get(`note ${pair}`) || undefined,
      main: mapped && this.get(`main ${pair.split(' ')[0]}`) === pair,
      review: holds && !lapsed ? review.verdict : undefined,
      queued,
      basis,
      seen
    };
  }

  write(id, writes) {
    this.actions.set(id, { writes, stands: true });
  }

  undo(id, undoneId) {
    const undone = this.actions.get(undoneId);
    if (undone.took) {
      const again = undone.took.filter(({ key, to }) => this.get(key) === to);
      const left = undone.took
        .filter((one) => !again.includes(one))
        .map(({ key }) => key.replace('decision', 'review'));
      return this.write(
        id,
        Object.fromEntries(
          again.filter(({ key }) => !left.includes(key)).map(({ key, from }) => [key, from])
        )
      );
    }
    const keys = Object.keys(undone.writes).filter((key) => this.lastWriter(key) === undone);
    undone.stands = false;
    const took = keys.map((key) => ({ key, from: undone.writes[key], to: this.get(key) }));
    this.actions.set(id, { writes: {}, took });
  }
}
