import { bySide, SIDES, type Side } from '../lib/core/vocabulary.js';
import { readSide, readSides } from '../lib/formats/load-sides.js';
import { sideFile, type ReadingOptions } from './options.js';
import { showProgress } from './terminal.js';

/** The vocabularies of `--source` and `--target`, as far as they are given. */
export async function sidesOf(options: ReadingOptions & Partial<Record<Side, string>>) {
  const [source, target] = SIDES.map(
    (side) => options[side] && sideFile(side, options[side], { ...options, encoding: undefined })
  );
  const read =
    source && target
      ? await readSides({ source, target }, showProgress)
      : {
          source: source ? await readSide('source', source, showProgress) : undefined,
          target: target ? await readSide('target', target, showProgress) : undefined
        };
  return bySide((side) => read[side]?.vocabulary);
}
