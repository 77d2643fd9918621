import { constants, setPriority } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { workerData } from 'node:worker_threads';
import { phrase, type Phrase } from '../../core/phrase.js';
import type { OnProgress, Progress } from '../../core/progress.js';
import type { Outlier } from '../../core/proposal.js';
import { bySide, type Side } from '../../core/vocabulary.js';
import { byCodeUnit } from '../../formats/output/written.js';
import { mostSuspect } from '../../matching/index.js';
import { serveParent } from '../../threads.js';
import { BATCH, type Snapshot } from '../tables/snapshot.js';
import type { FinishedRun, ProposalsByTerm } from '../workspace/proposals.js';
import { Workspace } from '../workspace/workspace.js';
import { WorkspaceMatcher } from './workspace-matcher.js';

/** What the matcher calls in the thread that started it. */
export interface MatcherHost {
  onProgress: OnProgress;
  saveProposals(proposals: ProposalsByTerm): Promise<void>;
  finishRun(run: FinishedRun): Promise<void>;
}

const PROPOSING = phrase('Proposing mappings', '正在生成映射建议');
const STORED = 3;
const WORK_SLICE_MS = 4;
const REPORT_EVERY_MS = 200;

// The screens come first. Only on Linux does a priority hold for one thread alone.
if (process.platform === 'linux') setPriority(constants.priority.PRIORITY_BELOW_NORMAL);

let workspace: Workspace | undefined;
let loaded: WorkspaceMatcher | undefined;
let cancelled = false;

function read<Result>(look: (state: Snapshot) => Result): Result {
  workspace ??= new Workspace(workerData as string, { verify: false });
  return workspace.read(look);
}

/** The matcher, with every decision made so far. */
function currentIn(state: Snapshot, withCompounds = false): WorkspaceMatcher {
  // The old one goes first, as two would take twice the memory.
  if (loaded?.isOutdated(state, withCompounds)) loaded = undefined;
  loaded?.catchUp(state);
  return (loaded ??= new WorkspaceMatcher(state, workerData as string));
}

const current = (): WorkspaceMatcher => read(currentIn);

type Identities = Record<Side, Map<string, number>>;

const identitiesIn = ({ sql }: Snapshot): Identities =>
  bySide(
    (side) =>
      new Map(sql.tuples<[string, number]>('SELECT iri, id FROM concept WHERE side = ?', side))
  );

/** Trains the ranker, proposes for every open term and looks for outliers, a step at a time. */
function* fullRun(
  { alignment, matcher, seen, catalogues }: WorkspaceMatcher,
  ids: Identities
): Generator<Progress, [ProposalsByTerm, FinishedRun]> {
  const model = yield* matcher.training();
  const turns = new Map((yield* matcher.teachingOrder()).map((iri, turn) => [iri, turn]));
  const idOf = (side: Side, iri: string): number => ids[side].get(iri) ?? 0;
  const proposals: ProposalsByTerm = [];
  const suspect: Outlier[] = [];
  // Like terms read the same memory, which is then at hand.
  const terms = [...alignment.source.concepts.values()].sort((a, b) =>
    byCodeUnit(a.labels[0]?.text ?? '', b.labels[0]?.text ?? '')
  );
  for (const [done, { iri }] of terms.entries()) {
    yield { stage: PROPOSING, done, total: terms.length };
    const source = idOf('source', iri);
    suspect.push(...matcher.outliersOf(iri));
    if (!alignment.isOpen('source', iri)) continue;
    const best = matcher.propose(iri, { top: STORED, explain: false });
    proposals.push([
      source,
      best.map(({ target, relation, confidence }) => ({
        target: idOf('target', target),
        relation,
        confidence: Number(confidence.toFixed(3))
      })),
      turns.get(iri)
    ]);
  }
  const outliers = mostSuspect(suspect, alignment).map(
    ({ source, target, fit, likelier, confidence = 0, usage }) => ({
      source: idOf('source', source),
      target: idOf('target', target),
      fit,
      likelier: likelier ? idOf('target', likelier) : null,
      confidence: Number(confidence.toFixed(2)),
      usage: usage ? JSON.stringify(usage) : null
    })
  );
  const date = new Date().toISOString();
  const proposalRun = { date, after: seen, catalogues, languageNotice: matcher.languageNotice() };
  return [proposals, { model, outliers, proposalRun }];
}

const functions = {
  prepare: () => void current(),
  candidates: (side: Side, iri: string, top: number) =>
    current().matcher.propose(iri, { side, top }),
  /** Classes for a term that is in no vocabulary. */
  candidatesForText: (text: string, top: number) => current().matcher.proposeForText(text, { top }),

  /** Gives way to requests for candidates as it goes. No result means that it was cancelled. */
  async run(): Promise<{ proposals: number; languageNotice?: Phrase } | undefined> {
    cancelled = false;
    const [started, ids] = read((state) => [currentIn(state, true), identitiesIn(state)] as const);
    const steps = fullRun(started, ids);
    let [step, paused, reported] = [steps.next(), 0, 0];
    for (; !step.done; step = steps.next()) {
      if (performance.now() - paused < WORK_SLICE_MS) continue;
      if (paused - reported > REPORT_EVERY_MS) {
        reported = paused;
        void host.onProgress.asEvent(step.value);
      }
      await setImmediate();
      if (cancelled) return undefined;
      if (loaded !== started) return functions.run();
      paused = performance.now();
    }
    if (current() !== started) return functions.run();
    const [proposals, run] = step.value;
    // In batches, between which people's decisions get their turn.
    for (let at = 0; at < proposals.length; at += BATCH)
      await host.saveProposals(proposals.slice(at, at + BATCH));
    await host.finishRun(run);
    return {
      proposals: proposals.reduce((count, [, best]) => count + best.length, 0),
      languageNotice: run.proposalRun.languageNotice
    };
  },

  cancel: () => void (cancelled = true)
};

export type MatcherThread = typeof functions;

const host = serveParent<MatcherHost>(functions);
