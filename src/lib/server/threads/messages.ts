import { DuizhaoError, type Fault } from '../../core/errors.js';
import type { Phrase } from '../../core/phrase.js';

/** An error on its way between threads, which would otherwise lose its class. */
export type Failure = { text: Phrase; fault: Fault } | { stack: string };

export const toFailure = (error: unknown): Failure =>
  error instanceof DuizhaoError
    ? { text: error.text, fault: error.fault }
    : { stack: (error as Error | undefined)?.stack ?? String(error) };

export const fromFailure = (failure: Failure): Error =>
  'text' in failure ? new DuizhaoError(failure.text, failure.fault) : new Error(failure.stack);

export interface Call {
  id: number;
  method: string;
  values: unknown[];
}

export type Reply = { id: number; value: unknown } | { id: number; failure: Failure };
