import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { DuizhaoError, InputError } from '../lib/core/errors.js';
import { phrase } from '../lib/core/phrase.js';
import { writeAtomically } from '../lib/formats/index.js';
import { endProgress } from './terminal.js';

type Chunks = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

export interface OutputOptions {
  output?: string;
  format?: string;
}

export const idsOf = (formats: readonly { id: string }[]): string =>
  formats.map(({ id }) => id).join(', ');

/** `--format`, else the extension of `-o`, else the first format. */
export function chooseFormat<Id extends string>(
  { output, format }: OutputOptions,
  formats: readonly { id: Id }[],
  formatOf: (path: string) => Id | undefined
): Id {
  const wanted = format ?? (output === undefined ? formats[0].id : formatOf(output));
  const found = formats.find(({ id }) => id === wanted);
  if (found) return found.id;
  const ids = idsOf(formats);
  throw new DuizhaoError(
    phrase(
      `${format ?? output}: not a format that this command writes. Give --format with one of ${ids}.`,
      `${format ?? output}：此命令不能写出这种格式。请用 --format 指定 ${ids} 之一。`
    )
  );
}

/** Writes a result to the file, whole or not at all, or else to standard output. */
export async function deliver(chunks: Chunks, output: string | undefined): Promise<void> {
  if (output?.toLowerCase().endsWith('.sqlite')) {
    const reason = phrase('that is the name of a workspace.', '这是工作区的文件名。');
    throw new InputError(output, undefined, reason);
  }
  if (output !== undefined) return writeAtomically(output, chunks);
  endProgress();
  try {
    await pipeline(Readable.from(chunks), process.stdout, { end: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw error;
  }
}
