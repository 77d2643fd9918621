import { Worker } from 'node:worker_threads';
import { workerFile } from '../installation.js';
import { fromFailure, type Call, type Reply } from './messages.js';

/** An object in a worker thread: the same methods, each answering with a promise. */
export type Remote<T> = {
  [Name in keyof T]: T[Name] extends (...values: infer Values) => infer Result
    ? (...values: Values) => Promise<Awaited<Result>>
    : never;
};

// Ten times full size fits; the default would follow the machine and can be a quarter of this.
export const RESOURCE_LIMITS = { maxOldGenerationSizeMb: 8192, maxYoungGenerationSizeMb: 96 };

/** Starts `NAME.worker.ts` on the first call, and again after it was closed or has failed. */
export function remote<T>(name: string, workerData: unknown): Remote<T> {
  type Waiting = Map<number, { resolve: (value: unknown) => void; reject: (error: Error) => void }>;
  let running: { worker: Worker; waiting: Waiting } | undefined;
  let lastId = 0;

  const start = () => {
    const worker = new Worker(workerFile(name), { workerData, resourceLimits: RESOURCE_LIMITS });
    const waiting: Waiting = new Map();
    const fail = (error: Error): void => {
      if (running?.worker === worker) running = undefined;
      for (const call of waiting.values()) call.reject(error);
      waiting.clear();
    };
    worker.on('message', (reply: Reply) => {
      const call = waiting.get(reply.id);
      waiting.delete(reply.id);
      if ('failure' in reply) call?.reject(fromFailure(reply.failure));
      else call?.resolve(reply.value);
    });
    worker.on('error', fail).on('exit', () => fail(new Error(`The ${name} thread stopped`)));
    return { worker, waiting };
  };

  const call = (method: string, values: unknown[]): Promise<unknown> =>
    new Promise((resolve, reject) => {
      const { worker, waiting } = (running ??= start());
      waiting.set(++lastId, { resolve, reject });
      worker.postMessage({ id: lastId, method, values } satisfies Call);
    });

  const close = async (): Promise<void> => {
    if (!running) return;
    const { worker } = running;
    const closed = call('close', []);
    running = undefined;
    await closed.finally(() => worker.terminate());
  };

  return new Proxy({} as Remote<T>, {
    get: (_, method) => {
      // Without this, `await` would take the proxy for a promise.
      if (typeof method !== 'string' || method === 'then') return undefined;
      return method === 'close' ? close : (...values: unknown[]) => call(method, values);
    }
  });
}
