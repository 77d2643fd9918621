import { sum } from 'd3-array';
import { refusal } from '../../core/errors.js';
import type { Ends } from '../../core/pair.js';
import { phrase, type Phrase } from '../../core/phrase.js';
import { bySide } from '../../core/vocabulary.js';
import type { Step } from '../../decisions/bulk.js';
import { pairIdIn } from '../../decisions/draft.js';
import type { Action } from '../../decisions/history.js';
import type { PairId } from '../../decisions/records.js';
import { refuseFilters, type Filter, type SampleRequest } from '../../decisions/requests.js';
import {
  decisionSince,
  judgementOf,
  outcomeOf,
  type Judgement,
  type SampleRecord,
  type Suggestion
} from '../../decisions/samples.js';
import { tallyOf } from '../../decisions/tally.js';
import { waiverOf } from '../../decisions/waivers.js';
import { shapeOf, type Code } from '../../reconcile/index.js';
import type { Snapshot } from './snapshot.js';

/** Beyond so many judgements the interval hardly narrows. */
export const MOST_JUDGED = 500;
/** Each person's latest. A bulk action keeps its own record. */
const KEPT = 5;

export interface AboutSample extends SampleRequest {
  date: string;
  /** The last action, and the last upgrade, when it was drawn. */
  after: number;
  lastUpgrade: number;
  /** How many suggestions have each confidence. */
  counts: [confidence: number, count: number][];
  /** Whether any confidence is a model's, so that it makes sense to split by it. */
  measured: boolean;
}

/** A suggestion as it was drawn. */
export interface SampleItem {
  suggestion: Suggestion;
  confidence: number;
  /** The finding that it cures, and what the pair said. */
  code?: Code;
  shape?: number;
  doubted?: boolean;
  reason?: Phrase;
}

interface Row extends PairId {
  position: number;
  confidence: number;
  data: string;
  skipped: number;
}

export type PlacedItem = SampleItem & { position: number; skipped: boolean };

export function writeSample(
  state: Snapshot,
  author: string,
  about: AboutSample,
  items: readonly SampleItem[]
): number {
  const { sql } = state;
  const id = sql.run('INSERT INTO sample VALUES (NULL, ?, ?)', author, JSON.stringify(about));
  for (const [position, { suggestion, confidence, ...rest }] of state.paced(items.entries())) {
    const { source, target, ...edit } = suggestion;
    const ids = pairIdIn(state, { source, target });
    const data = JSON.stringify({ ...rest, suggestion: edit });
    sql.run(
      'INSERT INTO sample_item VALUES (?, ?, ?, ?, ?, ?, 0)',
      id,
      ids.target,
      ids.source,
      position,
      confidence,
      data
    );
  }
  for (const old of sql.values<number>(
    'SELECT id FROM sample WHERE author = ? ORDER BY id DESC LIMIT -1 OFFSET ?',
    author,
    KEPT
  )) {
    sql.run('DELETE FROM sample_item WHERE sample = ?', old);
    sql.run('DELETE FROM sample WHERE id = ?', old);
  }
  return id;
}

/** Newest first; those from before an upgrade are of no use any more. */
export const listSamples = ({ sql, about }: Snapshot) =>
  sql
    .rows<{ id: number; author: string; about: string }>('SELECT * FROM sample ORDER BY id DESC')
    .map(({ id, author, about }) => ({ id, author, ...(JSON.parse(about) as AboutSample) }))
    .filter(({ lastUpgrade }) => lastUpgrade === about.lastUpgrade);

/**
 * The suggestions of a selection, frozen in random order. People judge them from the start, and the
 * rest is applied as it was drawn: so the sample speaks for it, whatever the model learns meanwhile.
 */
export class StoredSample {
  readonly about: AboutSample;

  constructor(
    private readonly state: Snapshot,
    readonly id: number
  ) {
    const about = state.sql.json<AboutSample>('SELECT about FROM sample WHERE id = ?', id);
    if (!about)
      throw refusal(
        'That sample is no longer kept. Draw a new one.',
        '该样本已不再保留，请重新抽样。',
        'missing'
      );
    if (about.lastUpgrade !== state.about.lastUpgrade)
      throw refusal(
        'A side got another edition since this sample was drawn. Draw a new one.',
        '抽样之后有一侧更换了版本，请重新抽样。',
        'stale'
      );
    this.about = about;
  }

  /** Only an unbroken run from the start is random. What could not be told counts as not right. */
  progress(): { judged: (PlacedItem & Judgement)[]; next?: PlacedItem } {
    const judged: (PlacedItem & Judgement)[] = [];
    const select =
      'SELECT * FROM sample_item INDEXED BY sample_item_in_order WHERE sample = ? AND position < ? ORDER BY position';
    for (const row of this.state.sql.rows<Row>(select, this.id, MOST_JUDGED)) {
      const item = this.toItem(row);
      const judgement = judgementOf(this.state, item.suggestion, this.about.date, this.actionsOn);
      if (judgement) judged.push({ ...item, ...judgement });
      else if (item.skipped)
        judged.push({ ...item, suggested: outcomeOf(item.suggestion), right: false });
      else if (this.stepOf(item)) return { judged, next: item };
    }
    return { judged };
  }

  skip(position: number, skipped: boolean): void {
    this.state.sql.run(
      'UPDATE sample_item INDEXED BY sample_item_in_order SET skipped = ? WHERE sample = ? AND position = ?',
      Number(skipped),
      this.id,
      position
    );
  }

  /** For each confidence, how many suggestions nobody has decided or skipped. */
  remaining(): Map<number, number> {
    const { sql } = this.state;
    const taken = sql.tuples<[number, number]>(
      `SELECT confidence, count(*) FROM (
        SELECT position, confidence FROM pair_change AS change INDEXED BY pair_change_by_action
          CROSS JOIN sample_item AS item ON (sample, item.target, item.source) = (@id, change.target, change.source)
          CROSS JOIN record ON kind = 'decision' AND key = item.source || ' ' || item.target
          WHERE action > @after AND value ->> '$.origin.date' > @date
        UNION SELECT position, confidence FROM sample_item INDEXED BY sample_item_in_order
          WHERE sample = @id AND position < @most AND skipped
      ) GROUP BY confidence`,
      { id: this.id, after: this.about.after, date: this.about.date, most: MOST_JUDGED }
    );
    const gone = new Map(taken);
    return new Map(
      this.about.counts.map(([confidence, count]) => [
        confidence,
        count - (gone.get(confidence) ?? 0)
      ])
    );
  }

  *rest(filter: Filter): Generator<Step | undefined> {
    if (this.appliedBy())
      throw refusal(
        'This sample has been applied. Draw a new one of what is left.',
        '此样本已经应用过，请对剩余部分重新抽样。',
        'stale'
      );
    const others = (Object.keys(filter) as (keyof Filter)[]).filter(
      (name) => name !== 'min' && name !== 'max'
    );
    refuseFilters(filter, others, phrase('the rest of a sample', '抽查后的其余映射'));
    const select = 'SELECT * FROM sample_item WHERE sample = ? AND confidence BETWEEN ? AND ?';
    for (const row of this.state.paced(
      this.state.sql.rows<Row>(select, this.id, filter.min ?? 0, filter.max ?? 1)
    ))
      yield row.skipped ? undefined : this.stepOf(this.toItem(row));
  }

  /** What the judgements say of the suggestions with a confidence in this range. */
  record({ min = 0, max = 1 }: Filter): SampleRecord {
    const { alignment } = this.state;
    const fits = (confidence: number): boolean => confidence >= min && confidence <= max;
    const pairs = this.progress()
      .judged.filter(({ confidence }) => fits(confidence))
      .map(({ suggestion: { source, target }, suggested, chosen, right }) => {
        const name = `${alignment.nameOf(source)} ↔ ${alignment.nameOf(target, undefined, 'target')}`;
        return { source, target, name, suggested, chosen, right };
      });
    const among = sum(this.about.counts, ([confidence, count]) => (fits(confidence) ? count : 0));
    return { id: this.id, among, ...tallyOf(pairs), pairs };
  }

  /** The standing action that applied it. What that left is no longer what was sampled, so it ends the sample. */
  appliedBy(): Action | undefined {
    const { sql, history } = this.state;
    const select = "SELECT id FROM action WHERE id > ? AND sample ->> 'id' = ?";
    return sql
      .values<number>(select, this.about.after, this.id)
      .map((id) => history.action(id))
      .find((action) => !action?.undoneBy);
  }

  private readonly actionsOn = (ends: Ends): Action[] =>
    this.state.history
      .changesOfPair(pairIdIn(this.state, ends), -1)
      .flatMap(
        ({ action }) => (action > this.about.after && this.state.history.action(action)) || []
      )
      .filter(({ kind, undoneBy }) => kind !== 'undo' && kind !== 'review' && !undoneBy);

  /** None once the pair is not as it was. */
  private stepOf({ suggestion, code, shape, doubted, reason }: SampleItem): Step | undefined {
    const { alignment, findings } = this.state;
    const { source, target } = suggestion;
    const pair = alignment.get(source, target);
    if (decisionSince(this.state, suggestion, this.about.date) || shape !== (pair && shapeOf(pair)))
      return undefined;
    const finding = code && findings.ofPair(source, target).find((one) => one.code === code);
    const stands = code
      ? finding && !waiverOf(this.state, finding)
      : alignment.isOpen('source', source);
    return stands ? { decision: suggestion, finding, doubted, reason } : undefined;
  }

  private toItem(row: Row): PlacedItem {
    const item = JSON.parse(row.data) as SampleItem;
    const ends = bySide((side) => this.state.concepts.withId(row[side]).iri);
    const { position, confidence } = row;
    return {
      ...item,
      suggestion: { ...item.suggestion, ...ends },
      position,
      confidence,
      skipped: row.skipped === 1
    };
  }
}
