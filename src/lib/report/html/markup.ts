import { figure, phrase, type Language } from '../../core/phrase.js';
import type { Cell } from '../tables.js';

/** Text that is already HTML. Everything else is escaped on its way in. */
export class Markup {
  constructor(readonly text: string) {}
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function render(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (typeof content === 'object') return content.map(render).join('');
  if (content === undefined || content === false) return '';
  return String(content).replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

export const markup = (strings: TemplateStringsArray, ...values: Content[]): Markup =>
  new Markup(strings.reduce((text, next, i) => text + render(values[i - 1]) + next));

export function table(
  columns: readonly string[],
  rows: readonly (readonly (Cell | Markup)[])[]
): Markup {
  const numeric = (i: number) => typeof rows[0]?.[i] === 'number' && markup` class="n"`;
  const head = columns.map((column, i) => markup`<th${numeric(i)}>${column}</th>`);
  const body = rows.map((row) => {
    const cells = row.map(
      (cell, i) => markup`<td${numeric(i)}>${typeof cell === 'number' ? figure(cell) : cell}</td>`
    );
    return markup`<tr>${cells}</tr>\n`;
  });
  return markup`<table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table>`;
}

const PAGE = 500;

/**
 * Shows the first items and folds the others away page by page. A browser lays out nothing that is
 * folded, which is why a long report opens quickly, and its search still looks there.
 */
export function* folded<Item>(
  items: readonly Item[],
  shown: number,
  language: Language,
  write: (some: readonly Item[]) => Markup
): Iterable<Markup> {
  const first = items.length <= shown * 1.5 ? items.length : shown;
  if (first > 0) yield write(items.slice(0, first));
  if (first === items.length) return;
  const rest = figure(items.length - first);
  const more = first
    ? phrase(`${rest} more`, `另有 ${rest} 条`)
    : phrase(`All ${rest}`, `全部 ${rest} 条`);
  yield markup`<details><summary>${more[language]}</summary>`;
  for (let start = first; start < items.length; start += PAGE) {
    const end = Math.min(start + PAGE, items.length);
    const page = write(items.slice(start, end));
    yield start === first
      ? page
      : markup`<details><summary>${figure(start + 1)}–${figure(end)}</summary>${page}</details>`;
  }
  yield markup`</details>`;
}
