import { dirname } from 'node:path';
import type { Language } from '../../core/phrase.js';
import type { OnProgress } from '../../core/progress.js';
import type { Side } from '../../core/vocabulary.js';
import { unusedSheets, type Written, writeAtomically, writeSheets } from '../../formats/index.js';
import { writeReport } from '../../report/index.js';
import type { InputFile, Inputs } from '../../formats/load-sides.js';
import { backUp, copyWorkspace } from '../workspace/backup.js';
import { compareWith } from '../workspace/compare.js';
import { createWorkspace } from '../workspace/create.js';
import {
  exportMappings,
  exportSide,
  workspaceReport,
  type ExportOptions
} from '../workspace/exports.js';
import { addMappings } from '../workspace/add.js';
import { addCatalogue } from '../workspace/catalogues.js';
import { exportRecords } from '../workspace/marc-export.js';
import { exportListing, type ListingRequest } from '../workspace/listing.js';
import { revise, type RevisionRequest } from '../workspace/revise.js';
import { rebase } from '../workspace/rebase.js';
import { upgrade, type UpgradeRequest } from '../workspace/upgrade.js';
import { withWorkspace, type Workspace } from '../workspace/workspace.js';
import { preview, type PreviewRequest } from './preview.js';

/** The workspace file, who asked, and where a file that results goes. */
export interface Context {
  path: string;
  author: string;
  output: string;
}

type Running = Context & { onProgress: OnProgress; onCommit: () => void };

const CHANGES_PREVIEWED = 200;

const inside = <T>(
  { path, onProgress, onCommit }: Running,
  work: (workspace: Workspace) => Promise<T>
): Promise<T> => withWorkspace(path, work, { verify: false, onProgress, onCommit });

async function saved({ output }: Running, { chunks, losses, account }: Written) {
  await writeAtomically(output, chunks);
  return { losses, account };
}

/** The long work that the server hands to a thread. */
export const TASKS = {
  preview: (job: Running, request: PreviewRequest) => preview(request, job.path),

  unused: async ({ output }: Running, [summaries, language]: Parameters<typeof unusedSheets>) => {
    await writeAtomically(output, [await writeSheets(unusedSheets(summaries, language))]);
    return {};
  },

  create: (job: Running, inputs: Inputs) => createWorkspace(job.path, inputs, job.author, job),

  add: (job: Running, files: InputFile[]) =>
    inside(job, (workspace) => addMappings(workspace, job.author, files, job.onProgress)),

  catalogue: (job: Running, file: InputFile) =>
    inside(job, (workspace) => addCatalogue(workspace, job.author, file, job)),

  upgrade: (job: Running, request: UpgradeRequest) =>
    inside(job, async (workspace) => {
      const result = await upgrade(workspace, job.author, request, {
        onProgress: job.onProgress,
        scratch: dirname(job.output)
      });
      const seen = new Map<string, number>();
      const changes = result.changes.filter(({ change }) => {
        seen.set(change, (seen.get(change) ?? 0) + 1);
        return (seen.get(change) ?? 0) <= CHANGES_PREVIEWED;
      });
      return { ...result, changes };
    }),

  rebase: (job: Running, request: Parameters<typeof rebase>[2]) =>
    inside(job, async (workspace) => ({ action: rebase(workspace, job.author, request) })),

  mappings: (
    job: Running,
    request: ExportOptions & { format: Parameters<typeof exportMappings>[1] }
  ) =>
    inside(job, async (workspace) =>
      saved(job, await exportMappings(workspace, request.format, request))
    ),

  vocabulary: (
    job: Running,
    request: ExportOptions & { side: Side; format: Parameters<typeof exportSide>[2] }
  ) =>
    inside(job, (workspace) =>
      saved(job, exportSide(workspace, request.side, request.format, request))
    ),

  records: (
    job: Running,
    request: ExportOptions & { side: Side; format: Parameters<typeof exportRecords>[2] }
  ) =>
    inside(job, (workspace) =>
      saved(job, exportRecords(workspace, request.side, request.format, request))
    ),

  report: (
    job: Running,
    request: {
      format: Parameters<typeof writeReport>[1];
      language: Language;
      from?: string;
      to?: string;
      since?: InputFile;
    }
  ) =>
    inside(job, async (workspace) => {
      const compared = request.since && (await compareWith(workspace, request.since, request));
      const report = { ...workspaceReport(workspace, request), comparison: compared?.comparison };
      await writeAtomically(
        job.output,
        await writeReport(report, request.format, request.language)
      );
      return {};
    }),

  listing: (job: Running, request: ListingRequest) =>
    inside(job, async (workspace) => {
      await writeAtomically(job.output, await exportListing(workspace, request));
      return {};
    }),

  revise: (job: Running, request: RevisionRequest) =>
    inside(job, (workspace) => revise(workspace, job.author, request)),

  copy: async ({ path }: Running, from: Parameters<typeof copyWorkspace>[0]) => {
    copyWorkspace(from, path);
    return {};
  },

  backup: async ({ path, output }: Running) => {
    backUp(path, output);
    return {};
  }
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[1];
export type TaskResult<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
