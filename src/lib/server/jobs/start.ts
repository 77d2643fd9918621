import type { OnProgress } from '../../core/progress.js';
import { Thread } from '../../threads.js';
import { mayCancel, newGate } from './gate.js';
import { Job } from './job.js';
import type { JobThread } from './job.worker.js';
import type { Context, TaskInput, TaskName, TaskResult } from './tasks.js';

/** Runs one task in a thread of its own. */
export function startJob<Name extends TaskName>(
  task: Name,
  context: Context,
  input: TaskInput<Name>
): Job<TaskResult<Name>> {
  const gate = newGate();
  const onProgress: OnProgress = (progress) => (job.status.progress = progress);
  const thread = new Thread<JobThread>('job', gate, { onProgress });
  let cancelled = false;
  const result = (thread.call.run(task, context, input) as Promise<TaskResult<Name>>)
    .catch((error: unknown) => (cancelled ? undefined : Promise.reject(error)))
    .finally(() => thread.stop());
  const cancel = async (): Promise<void> => {
    cancelled = mayCancel(gate);
    if (cancelled) await thread.stop();
  };
  const job: Job<TaskResult<Name>> = new Job(task, context, { result, cancel });
  return job;
}
