import { phrase, type Phrase } from './phrase.js';

export type Fault = 'invalid' | 'missing' | 'forbidden' | 'stale' | 'storage';

/** A failure that the user can understand and act on; it is shown without a stack trace. */
export class DuizhaoError extends Error {
  constructor(
    readonly text: Phrase,
    readonly fault: Fault = 'invalid'
  ) {
    super(text.en);
    this.name = 'DuizhaoError';
  }
}

/** A file that cannot be used, with the line when one is to blame. */
export class InputError extends DuizhaoError {
  constructor(
    readonly file: string,
    readonly line: number | undefined,
    readonly reason: Phrase
  ) {
    super(
      line === undefined
        ? phrase(`${file}: ${reason.en}`, `${file}：${reason.zh}`)
        : phrase(`${file}, line ${line}: ${reason.en}`, `${file} 第 ${line} 行：${reason.zh}`)
    );
    this.name = 'InputError';
  }
}

export const refusal = (en: string, zh: string, fault?: Fault): DuizhaoError =>
  new DuizhaoError(phrase(en, zh), fault);
