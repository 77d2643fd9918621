import { constants, setPriority } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { workerData } from 'node:worker_threads';
import { Alignment } from '../../core/alignment.js';
import { phrase } from '../../core/phrase.js';
import type { OnProgress, Progress } from '../../core/progress.js';
import type { Outlier } from '../../core/proposal.js';
import { bySide, SIDES, type Side } from '../../core/vocabulary.js';
import { byCodeUnit } from '../../formats/output/written.js';
import { Matcher, mostSuspect } from '../../matching/index.js';
import { serveParent } from '../../threads.js';
import { catalogueStamp } from '../store/catalogues.js';
import { readSetting } from '../store/settings.js';
import { readRelationModel } from '../tables/learning.js';
import { BATCH, type Snapshot } from '../tables/snapshot.js';
import { catalogueOf } from '../workspace/catalogues.js';
import type { FinishedRun, ProposalsByTerm } from '../workspace/proposals.js';
import { Workspace } from '../workspace/workspace.js';

/** What the matcher calls in the thread that started it. */
export interface MatcherHost {
  onProgress: OnProgress;
  saveProposals(proposals: ProposalsByTerm): Promise<void>;
  finishRun(run: FinishedRun): Promise<void>;
}

interface Loaded {
  alignment: Alignment;
  matcher: Matcher;
  ids: Record<Side, Map<string, number>>;
  /** The last action that the matcher knows of. */
  seen: number;
  compounds: string;
  catalogues: string;
}

const PROPOSING = phrase('Proposing mappings', '正在生成映射建议');
const STORED = 3;
const WORK_SLICE_MS = 4;
const REPORT_EVERY_MS = 200;

// The screens come first. Only on Linux does a priority hold for one thread alone.
if (process.platform === 'linux') setPriority(constants.priority.PRIORITY_BELOW_NORMAL);

let workspace: Workspace | undefined;
let loaded: Loaded | undefined;
let cancelled = false;

const compoundsIn = ({ history }: Snapshot): string =>
  history
    .records('compound')
    .map(([id]) => id)
    .join();

function load(state: Snapshot): Loaded {
  loaded = undefined;
  const whole = state.loadAlignment();
  // Without `find`, which would keep this snapshot and all its rows alive.
  const { source, target } = bySide((side) => ({ ...whole[side], find: undefined }));
  const alignment = new Alignment(source, target, whole.pairs());
  const ids = bySide(
    (side) =>
      new Map(Array.from(whole[side].concepts.keys(), (iri) => [iri, state.idOf(side, iri) ?? 0]))
  );
  const matcher = new Matcher(alignment, readSetting(state.sql, 'model'), catalogueOf(state));
  matcher.relations.model = readRelationModel(state.sql);
  return {
    alignment,
    matcher,
    ids,
    seen: state.history.lastAction(),
    compounds: compoundsIn(state),
    catalogues: catalogueStamp(state.sql)
  };
}

/** The matcher, with every decision made so far. It starts over for another edition or catalogue, or to take in compounds. */
function current(withCompounds = false): Loaded {
  workspace ??= new Workspace(workerData as string, { verify: false });
  return workspace.read((state) => {
    const compounds = withCompounds ? compoundsIn(state) : loaded?.compounds;
    if (
      !loaded ||
      state.about.lastUpgrade > loaded.seen ||
      compounds !== loaded.compounds ||
      catalogueStamp(state.sql) !== loaded.catalogues
    )
      return (loaded = load(state));
    const { alignment, matcher, seen } = loaded;
    matcher.relations.model = readRelationModel(state.sql);
    loaded.seen = state.history.lastAction();
    for (const id of state.history.pairChanges(seen + 1, loaded.seen)) {
      const pair = state.pairs.withId(id);
      const [source, target] = SIDES.map((side) => state.concepts.withId(id[side]).iri);
      matcher.update([pair ? alignment.set(pair) : alignment.delete(source, target)]);
    }
    return loaded;
  });
}

/** Trains the ranker, proposes for every open term and looks for outliers, a step at a time. */
function* fullRun({
  alignment,
  matcher,
  ids,
  seen,
  catalogues
}: Loaded): Generator<Progress, [ProposalsByTerm, FinishedRun]> {
  const model = yield* matcher.training();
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
      }))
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
  return [
    proposals,
    { model, outliers, proposalRun: { date: new Date().toISOString(), after: seen, catalogues } }
  ];
}

const functions = {
  prepare: () => void current(),
  candidates: (side: Side, iri: string, top: number) =>
    current().matcher.propose(iri, { side, top }),
  /** Classes for a term that is in no vocabulary. */
  candidatesForText: (text: string, top: number) => current().matcher.proposeForText(text, { top }),

  /** Gives way to requests for candidates as it goes. No result means that it was cancelled. */
  async run(): Promise<{ proposals: number } | undefined> {
    cancelled = false;
    const started = current(true);
    const steps = fullRun(started);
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
    return { proposals: proposals.reduce((count, [, best]) => count + best.length, 0) };
  },

  cancel: () => void (cancelled = true)
};

export type MatcherThread = typeof functions;

const host = serveParent<MatcherHost>(functions);
