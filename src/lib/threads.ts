import { parentPort, Worker, type MessagePort } from 'node:worker_threads';
import { createBirpc, type BirpcReturn } from 'birpc';
import { DuizhaoError } from './core/errors.js';
import { workerFile } from './installation.js';

type Message = { e?: unknown };

/** Calls between threads, by birpc. A DuizhaoError would lose its class on the way. */
const connect = <Remote extends object>(port: MessagePort | Worker, functions: object) =>
  createBirpc<Remote, object>(functions, {
    post: (message) => port.postMessage(message),
    on: (receive) => void port.on('message', receive),
    timeout: -1,
    serialize: ({ e, ...message }: Message) =>
      e instanceof DuizhaoError ? { ...message, refusal: [e.text, e.fault] } : { ...message, e },
    deserialize: ({
      refusal,
      ...message
    }: Message & { refusal?: ConstructorParameters<typeof DuizhaoError> }) =>
      refusal ? { ...message, e: new DuizhaoError(...refusal) } : message
  });

/** In a worker: answers calls to these functions, and gives those of the thread that started it. */
export const serveParent = <Parent extends object = object>(functions: object) =>
  connect<Parent>(parentPort as MessagePort, functions);

// Ten times full size fits; the default would follow the machine and can be a quarter of this.
const RESOURCE_LIMITS = { maxOldGenerationSizeMb: 8192, maxYoungGenerationSizeMb: 48 };

/** The functions of `NAME.worker.ts`. It starts on the first call, and again after it has stopped. */
export class Thread<Remote extends object> {
  private running?: { worker: Worker; call: BirpcReturn<Remote, object> };

  /** The worker finds `data` in `workerData`, and may call `functions`. */
  constructor(
    private readonly name: string,
    private readonly data: unknown,
    private readonly functions: object = {}
  ) {}

  get started(): boolean {
    return !!this.running;
  }

  get call(): BirpcReturn<Remote, object> {
    if (this.running) return this.running.call;
    const worker = new Worker(workerFile(this.name), {
      workerData: this.data,
      resourceLimits: RESOURCE_LIMITS
    });
    const call = connect<Remote>(worker, this.functions);
    const end = (error: Error): void => {
      if (this.running?.worker === worker) this.running = undefined;
      call.$close(error);
    };
    worker.on('error', end).on('exit', () => end(new Error(`The ${this.name} thread stopped`)));
    this.running = { worker, call };
    return call;
  }

  /** SQLite rolls back what the thread had not committed. */
  async stop(): Promise<void> {
    await this.running?.worker.terminate();
  }
}
