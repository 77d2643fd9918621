import { statSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { DuizhaoError } from '../core/errors.js';
import type { Language } from '../core/phrase.js';
import type { Proposal } from '../core/proposal.js';
import { otherSide, type Side } from '../core/vocabulary.js';
import { Thread } from '../threads.js';
import { Job } from './jobs/job.js';
import { viewOf, type Candidate, type View } from './queries/cards.js';
import { catalogueStamp } from './store/catalogues.js';
import { readSetting } from './store/settings.js';
import { countUnlearnt, readLearning } from './tables/learning.js';
import type { MatcherHost, MatcherThread } from './threads/matcher.worker.js';
import type { Writer } from './threads/writer.worker.js';
import { isUpToDate, Workspace } from './workspace/workspace.js';

export type WriterCalls = Thread<Writer>['call'];

/** A larger file is checked for damage while it is already in use. */
const CHECKED_FIRST_BYTES = 16 * 1024 ** 2;

/** With so few concepts the matcher costs nothing, so it does not wait to be needed. */
const SMALL = 10_000;

const LEARN_AFTER = { pairs: 10, share: 0.001 };
/** Few, as a decision waits for them. */
const REGROUPED_AT_ONCE = 100;
/** Between those, so that the screens have the processor most of the time. */
const PAUSE_MS = 50;

/**
 * A workspace as the server holds it. Reads are a few queries on this thread; all that writes or
 * takes long runs on another.
 */
export class ServedWorkspace {
  /** The matcher's last run over all open terms. */
  proposing?: Job;
  readonly matcher: Thread<MatcherThread>;
  /** Plans bulk actions, which would hold up other people's decisions on the writer's thread. */
  readonly planner: Thread<Writer>;
  /** What the check in the background has found. */
  damage?: DuizhaoError;
  private closing = false;
  /** Somebody waits for the learning to end. */
  private hurried = false;
  private learning?: Promise<void>;

  private constructor(
    readonly name: string,
    private readonly reader: Workspace,
    private readonly writer: Thread<Writer>
  ) {
    const host: MatcherHost = {
      onProgress: (progress) => this.proposing && (this.proposing.status.progress = progress),
      saveProposals: (proposals) => writer.call.saveProposals(proposals),
      finishRun: (run) => writer.call.finishRun(run)
    };
    this.matcher = new Thread('matcher', reader.path, host);
    this.planner = new Thread('writer', reader.path);
  }

  static async open(name: string, path: string): Promise<ServedWorkspace> {
    const small = statSync(path).size <= CHECKED_FIRST_BYTES;
    const writer = new Thread<Writer>('writer', path);
    try {
      if (!isUpToDate(path, small)) await writer.call.open();
      const served = new ServedWorkspace(name, new Workspace(path, { verify: false }), writer);
      // Any failure shows again with the first decision.
      writer.call.open().catch(() => undefined);
      if (!small) {
        served.planner.call.verify().catch((error: unknown) => {
          if (error instanceof DuizhaoError) served.damage = error;
        });
      }
      return served;
    } catch (error) {
      await writer.stop();
      throw error;
    }
  }

  get identity(): string {
    return this.reader.identity;
  }

  isReplaced(): boolean {
    return this.reader.isReplaced();
  }

  read<T>(language: Language, look: (view: View) => T): T {
    return this.reader.read((state) => look(viewOf(state, language)));
  }

  /** The reader takes note of each action at once: that is how it knows a copy that lacks one. */
  async write<T>(command: (writer: WriterCalls) => Promise<T>): Promise<T> {
    const result = await command(this.writer.call);
    if (this.reader.sql.database.open) this.learnIfDue();
    return result;
  }

  /** Fits the model of relations to all that is decided by now, and regroups the findings by it. */
  async learn(hurried = true): Promise<void> {
    this.hurried ||= hurried;
    await this.learning?.catch(() => undefined);
    await (this.learning ??= this.learnInSteps().finally(() => (this.learning = undefined)));
    if (hurried) this.hurried = false;
  }

  learnIfDue(): void {
    const due = this.reader.read(
      ({ sql, alignment }) =>
        readLearning(sql).regroupFrom !== undefined ||
        countUnlearnt(sql) >= Math.max(LEARN_AFTER.pairs, LEARN_AFTER.share * alignment.size)
    );
    // Nothing is lost by a failure, and the next decision tries again.
    if (due && !this.learning)
      this.learn(false).catch((error: unknown) => this.closing || console.error(error));
  }

  get published(): boolean {
    return this.reader.read(({ sql }) => readSetting(sql, 'published')) ?? false;
  }

  async candidates(side: Side, iri: string, top: number, language: Language): Promise<Candidate[]> {
    return this.shown(
      await this.matcher.call.candidates(side, iri, top),
      otherSide(side),
      language
    );
  }

  async candidatesForText(text: string, top: number, language: Language): Promise<Candidate[]> {
    return this.shown(await this.matcher.call.candidatesForText(text, top), 'target', language);
  }

  /** Whether the matcher should run again. A run that was cancelled or failed waits to be asked for. */
  isRunDue(needed: boolean): boolean {
    if ((this.proposing?.status.state ?? 'done') !== 'done') return false;
    return this.reader.read(({ sql, about, history, alignment }) => {
      if (!needed && !this.matcher.started && about.source.size + about.target.size > SMALL)
        return false;
      const { after = -1, catalogues = '' } = readSetting(sql, 'proposalRun') ?? {};
      return (
        after < about.lastUpgrade ||
        catalogues !== catalogueStamp(sql) ||
        history.pairsChangedAfter(after) >= Math.max(25, alignment.size / 100)
      );
    });
  }

  startRun(author: string): Job {
    const { call } = this.matcher;
    const result = call
      .run()
      .catch((error: unknown) => (this.closing ? undefined : Promise.reject(error)));
    const work = { result, cancel: call.cancel };
    return (this.proposing = new Job('propose', { author, output: '' }, work));
  }

  /** One after the other, so that the last to close folds the log into the file. */
  async close(): Promise<void> {
    this.closing = true;
    await this.matcher.stop();
    await this.planner.stop();
    if (this.writer.started) await this.writer.call.close().catch(console.error);
    await this.writer.stop();
    this.reader.close();
  }

  private async learnInSteps(): Promise<void> {
    const studied = await this.planner.call.study();
    if (studied && !this.closing) await this.writer.call.adopt(studied);
    while (!this.closing && (await this.writer.call.regroup(REGROUPED_AT_ONCE)))
      if (!this.hurried) await setTimeout(PAUSE_MS);
  }

  /** The matcher may still know a compound that was undone. */
  private shown(proposals: Proposal[], side: Side, language: Language): Candidate[] {
    return this.read(language, ({ state, cards }) =>
      proposals
        .filter((one) => state.alignment.concept(side, one[side]))
        .map((one) => cards.candidate(side, one))
    );
  }
}
