import { createHash } from 'node:crypto';
import type { Side } from '../../core/vocabulary.js';
import { cleanCell } from '../../formats/tables/table.js';
import { EDITABLE, type Editable } from './columns.js';

// Tables that people hold carry these keys, so their form must stay readable.

/** Its ends are the identities of the pair's concepts. */
export interface RowKey extends Record<Side, number> {
  /** A digest that tells workspaces apart. */
  workspace: string;
  /** The last action before the export. */
  action: number;
  /** Of the cells as they were written. */
  digests: string;
}

const LENGTH = 5;

/** The same for a cell as it is written and as a spreadsheet gives it back. */
export function digest(cell: string): string {
  const text = cleanCell(cell).replace(/\s+/g, ' ');
  const number = createHash('sha1').update(text).digest().readUInt32BE();
  return (number % 36 ** LENGTH).toString(36).padStart(LENGTH, '0');
}

export const digestsOf = (cells: Editable): string =>
  EDITABLE.map((field) => digest(cells[field])).join('');

export function digestIn({ digests }: RowKey, field: keyof Editable): string {
  const start = LENGTH * EDITABLE.indexOf(field);
  return digests.slice(start, start + LENGTH);
}

export const wasWritten = (key: RowKey, field: keyof Editable, cell: string): boolean =>
  digestIn(key, field) === digest(cell);

export const writeKey = ({ workspace, action, source, target, digests }: RowKey): string =>
  `k${workspace}-${action}-${source}-${target}-${digests}`;

export function readKey(cell: string): RowKey | undefined {
  const [, workspace, action, source, target, digests] =
    /^k(\w+)-(\d+)-(\d+)-(\d+)-(\w+)$/.exec(cell) ?? [];
  if (digests?.length !== LENGTH * EDITABLE.length) return undefined;
  return {
    workspace,
    action: Number(action),
    source: Number(source),
    target: Number(target),
    digests
  };
}
