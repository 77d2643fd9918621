import type { Binding } from './keys.js';
import { t } from './words.js';

/** The row of a table that the keys act on. */
export class RowCursor<Row> {
  private place = $state(0);
  private name = $state<string>();

  /** With `nameOf`, the cursor stays on its row when a change sorts that elsewhere. */
  constructor(
    private readonly rows: () => Row[],
    private readonly nameOf?: (row: Row) => string
  ) {}

  get row(): Row {
    return this.rows()[this.index];
  }

  choose(row: Row): void {
    this.place = this.rows().indexOf(row);
    this.name = this.nameOf?.(row);
  }

  /** The row, for a decision that may move it. */
  hold(): Row {
    this.choose(this.row);
    return this.row;
  }

  move(step: number): void {
    this.choose(this.rows()[this.within(this.index + step)]);
  }

  binding(): Binding {
    const run = (key: string) => this.move(key === 'ArrowUp' ? -1 : 1);
    return {
      keys: ['ArrowDown', 'ArrowUp'],
      label: t('Next or previous row', '下一行、上一行'),
      repeats: true,
      run
    };
  }

  /** An attachment that keeps the row in view while it is the chosen one. */
  follow(row: Row): false | ((element: HTMLElement) => void) {
    return row === this.row && ((element) => element.scrollIntoView({ block: 'nearest' }));
  }

  private get index(): number {
    const named =
      this.name === undefined
        ? -1
        : this.rows().findIndex((row) => this.nameOf?.(row) === this.name);
    return named < 0 ? this.within(this.place) : named;
  }

  private within(place: number): number {
    return Math.max(0, Math.min(place, this.rows().length - 1));
  }
}
