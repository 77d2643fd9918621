import { availableParallelism } from 'node:os';
import type { Language } from '../../core/phrase.js';
import type { OnProgress } from '../../core/progress.js';
import type { Side } from '../../core/vocabulary.js';
import { previewFile, writeAtomically } from '../../formats/index.js';
import { writeReport } from '../../report/index.js';
import type { InputFile, Inputs } from '../loading.js';
import { proposeAll } from '../proposing/index.js';
import { writeSettings, type StoredProposal } from '../store/settings.js';
import { backUp } from '../workspace/backup.js';
import { createWorkspace } from '../workspace/create.js';
import {
  exportMappings,
  exportSide,
  workspaceReport,
  type ExportOptions
} from '../workspace/exports.js';
import { addMappings } from '../workspace/intake.js';
import { upgrade } from '../workspace/upgrade.js';
import { withWorkspace, type Workspace } from '../workspace/workspace.js';

/** The workspace file, who asked, and where a file that results goes. */
export interface Context {
  path: string;
  author: string;
  output: string;
}

type Running = Context & { onProgress: OnProgress };

const CHANGES_PREVIEWED = 200;

const inside = <T>({ path }: Running, work: (workspace: Workspace) => Promise<T>): Promise<T> =>
  withWorkspace(path, work, { verify: false });

/** The long work that the server hands to a thread. */
export const TASKS = {
  preview: (_: Running, { path, ...options }: InputFile & { purpose: 'vocabulary' | 'mappings' }) =>
    previewFile(path, options),

  create: ({ path, author, onProgress }: Running, inputs: Inputs) =>
    createWorkspace(path, inputs, author, onProgress),

  add: (job: Running, files: InputFile[]) =>
    inside(job, (workspace) => addMappings(workspace, job.author, files, job.onProgress)),

  propose: (job: Running) =>
    inside(job, async ({ alignment, database, journal, state }) => {
      // One core stays free for the people at work.
      const threads = Math.max(1, availableParallelism() - 1);
      const options = {
        top: 3,
        explain: false,
        outliers: true,
        threads,
        onProgress: job.onProgress
      };
      const { model, outliers, proposals } = await proposeAll(alignment, options);
      const rows = Array.from(proposals, (one): StoredProposal => [
        one.source,
        one.target,
        one.relation,
        Number(one.confidence.toFixed(3))
      ]);
      const after = journal.change(state.lastChange)?.action ?? 0;
      const proposalRun = { date: new Date().toISOString(), after };
      writeSettings(database, { model, outliers, proposals: rows, proposalRun });
      return { proposals: rows.length };
    }),

  upgrade: (job: Running, request: Parameters<typeof upgrade>[2]) =>
    inside(job, async (workspace) => {
      const result = await upgrade(workspace, job.author, request, job.onProgress);
      const seen = new Map<string, number>();
      const changes = result.changes.filter(({ change }) => {
        seen.set(change, (seen.get(change) ?? 0) + 1);
        return (seen.get(change) ?? 0) <= CHANGES_PREVIEWED;
      });
      return { ...result, changes };
    }),

  mappings: (
    job: Running,
    request: ExportOptions & { format: Parameters<typeof exportMappings>[1] }
  ) =>
    inside(job, async (workspace) => {
      const { chunks, losses } = await exportMappings(workspace, request.format, request);
      await writeAtomically(job.output, chunks);
      return { losses };
    }),

  vocabulary: (
    job: Running,
    request: ExportOptions & { side: Side; format: Parameters<typeof exportSide>[2] }
  ) =>
    inside(job, async (workspace) => {
      const { chunks, losses } = await exportSide(workspace, request.side, request.format, request);
      await writeAtomically(job.output, chunks);
      return { losses };
    }),

  report: (
    job: Running,
    request: {
      format: Parameters<typeof writeReport>[1];
      language: Language;
      from?: string;
      to?: string;
    }
  ) =>
    inside(job, async (workspace) => {
      const report = workspaceReport(workspace, request);
      await writeAtomically(
        job.output,
        await writeReport(report, request.format, request.language)
      );
      return {};
    }),

  backup: async ({ path, output }: Running) => {
    backUp(path, output);
    return {};
  }
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[1];
export type TaskResult<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
