import { phrase } from '../../core/phrase.js';
import { COLUMN_KINDS, isColumnKind } from '../columns.js';
import type { Input } from '../input/input.js';
import { nameKey } from './cells.js';
import { headingOf, type Heading } from './headers.js';
import type { Row } from './table.js';

export interface GivenColumns {
  headings: (Heading | undefined)[];
  /** Whether there is a header row, when the option says. */
  hasHeader?: boolean;
  /** The header's place among the rows, when columns were given by name. */
  headerAt?: number;
}

const headingNamed = (name: string): Heading | undefined =>
  isColumnKind(name) ? name : headingOf(name);

/**
 * Reads `--columns`: kinds in column order (`id,label,,broader`), or `COLUMN=kind` with a header or
 * a number for the column. `header:` or `noheader:` in front says what the first row is.
 */
export function givenColumns(option: string, rows: Row[], input: Input): GivenColumns {
  const [, marker, list] = /^(?:(header|noheader):)?(.*)$/s.exec(option.trim()) ?? [];
  const given: GivenColumns = { headings: [], ...(marker && { hasHeader: marker === 'header' }) };

  const flag = input.flag('columns');

  function kind(name: string): Heading {
    const found = headingNamed(name);
    if (found) return found;
    const kinds = Object.keys(COLUMN_KINDS).join(', ');
    throw input.error(
      phrase(
        `“${name}” is no kind of column${flag.en}. Choose from ${kinds}`,
        `“${name}”不是列的类别${flag.zh}。可选：${kinds}`
      )
    );
  }

  function column(name: string): number | undefined {
    if (/^[1-9]\d{0,3}$/.test(name)) return Number(name) - 1;
    const place = ({ cells }: Row): number =>
      cells.findIndex((cell) => nameKey(cell) === nameKey(name));
    const at = given.headerAt ?? rows.slice(0, 30).findIndex((row) => place(row) >= 0);
    if (at < 0 || place(rows[at]) < 0) return undefined;
    given.headerAt = at;
    return place(rows[at]);
  }

  list.split(/[,，]/).forEach((item, index) => {
    const [left, right] = item.split('=').map((part) => part.trim());
    if (right === undefined) {
      if (left && !/^(?:-|_|skip|ignore)$/.test(left)) given.headings[index] = kind(left);
      return;
    }
    // `label=名目` is as natural as `名目=label`.
    const [name, wanted] =
      isColumnKind(right) || !headingNamed(left) ? [left, right] : [right, left];
    const at = column(name);
    if (at === undefined) {
      throw input.error(
        phrase(`there is no column “${name}”${flag.en}`, `没有“${name}”这一列${flag.zh}`)
      );
    }
    given.headings[at] = kind(wanted);
  });
  given.headings = Array.from(given.headings);
  return given;
}
