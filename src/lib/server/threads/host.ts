import { parentPort } from 'node:worker_threads';
import { toFailure, type Call, type Reply } from './messages.js';

export interface Hosted {
  refresh(): void;
  /** Called when requests have paused. */
  rest?(): void;
  close(): void;
}

const REST_AFTER_MS = 1000;

/** In a worker thread: answers calls to the object's methods. It is made on the first call. */
export function host(make: () => Hosted): void {
  let hosted: Hosted | undefined;
  let resting: NodeJS.Timeout | undefined;
  const reply = (message: Reply): void => parentPort?.postMessage(message);
  const rest = (): void => {
    try {
      hosted?.rest?.();
    } catch (error) {
      console.error(error);
    }
  };
  parentPort?.on('message', async ({ id, method, values }: Call) => {
    clearTimeout(resting);
    try {
      if (method === 'close') return reply({ id, value: hosted?.close() });
      hosted ??= make();
      hosted.refresh();
      resting = setTimeout(rest, REST_AFTER_MS);
      reply({ id, value: await Reflect.apply(Reflect.get(hosted, method), hosted, values) });
    } catch (error) {
      reply({ id, failure: toFailure(error) });
    }
  });
}
