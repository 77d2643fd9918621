import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { Alignment } from '../../core/alignment.js';
import { bySide, SIDES } from '../../core/vocabulary.js';
import { workerFile } from '../../installation.js';
import { Matcher, type Kept } from '../../matching/index.js';
import { packAlignment, UnpackedAlignment } from '../../proposing/packed-alignment.js';
import { catalogueStamp } from '../store/catalogues.js';
import { readSetting } from '../store/settings.js';
import { readRelationModel } from '../tables/learning.js';
import type { Snapshot } from '../tables/snapshot.js';
import { catalogueOf } from '../workspace/catalogues.js';
import { keepIndexes, readIndexes } from './kept-indexes.js';

/** With fewer concepts, building takes less than a second. */
const WORTH_KEEPING = 10_000;
/** Taking in more changed pairs than this share of the concepts is slower than building again. */
const MOST_CHANGED = 0.1;

const compoundsIn = ({ history }: Snapshot): string =>
  history
    .records('compound')
    .map(([id]) => id)
    .join();

/** The thread's file names all the code that it loads by a hash of that. */
const PROGRAM = hash('sha1', readFileSync(workerFile('matcher')));

/** History is append-only, so the action with its time stands for all before it. */
const stampOf = (state: Snapshot, seen: number): string =>
  JSON.stringify([
    PROGRAM,
    state.about.outsideStamp,
    state.sql.value('SELECT date FROM action WHERE id = ?', seen),
    state.about.lastUpgrade,
    compoundsIn(state)
  ]);

function inMemory(state: Snapshot): Alignment {
  const whole = state.loadAlignment();
  // Without `find`, which would keep this snapshot and all its rows alive.
  const { source, target } = bySide((side) => ({ ...whole[side], find: undefined }));
  return new Alignment(source, target, whole.pairs());
}

/** A matcher for a workspace, from the indexes that were kept of it if they still fit. */
export class WorkspaceMatcher {
  readonly alignment: Alignment;
  readonly matcher: Matcher;
  readonly catalogues: string;
  /** Ends when new indexes are on disk. */
  readonly saving?: Promise<void>;
  /** The last action that the matcher knows of. */
  seen: number;
  private readonly compounds: string;

  constructor(state: Snapshot, path: string, worthKeeping = WORTH_KEEPING) {
    const { about, history, sql } = state;
    const size = about.source.size + about.target.size;
    const stored = size >= worthKeeping ? readIndexes(path) : undefined;
    const fits =
      stored?.stamp === stampOf(state, stored?.seen ?? 0) &&
      history.pairsChangedAfter(stored.seen) <= MOST_CHANGED * size;
    const kept: Kept = fits ? stored.kept : new Map();
    const seen = (this.seen = fits ? stored.seen : history.lastAction());
    this.alignment = fits ? new UnpackedAlignment(stored.alignment) : inMemory(state);
    this.matcher = new Matcher(this.alignment, readSetting(sql, 'model'), catalogueOf(state), kept);
    this.compounds = compoundsIn(state);
    this.catalogues = catalogueStamp(sql);
    if (!fits && size >= worthKeeping) {
      const alignment = packAlignment(this.alignment);
      this.saving = keepIndexes(path, { seen, stamp: stampOf(state, seen), alignment, kept });
    }
    this.catchUp(state);
  }

  /** Another edition or catalogue needs another matcher. So do new compounds, if they are to count. */
  isOutdated(state: Snapshot, withCompounds: boolean): boolean {
    return (
      state.about.lastUpgrade > this.seen ||
      (withCompounds && compoundsIn(state) !== this.compounds) ||
      catalogueStamp(state.sql) !== this.catalogues
    );
  }

  /** Takes in the decisions that were made since it last looked. */
  catchUp(state: Snapshot): void {
    const { alignment, matcher, seen } = this;
    matcher.relations.model = readRelationModel(state.sql);
    this.seen = state.history.lastAction();
    for (const id of state.history.pairChanges(seen + 1, this.seen)) {
      const pair = state.pairs.withId(id);
      const [source, target] = SIDES.map((side) => state.concepts.withId(id[side]).iri);
      matcher.update([pair ? alignment.set(pair) : alignment.delete(source, target)]);
    }
  }
}
