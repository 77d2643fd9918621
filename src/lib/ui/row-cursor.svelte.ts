import type { Binding } from './keys.js';
import { t } from './words.js';

/** The row of a table that the keys act on. */
export class RowCursor<Row> {
  private place = $state(0);

  constructor(private readonly rows: () => Row[]) {}

  get row(): Row {
    return this.rows()[this.within(this.place)];
  }

  choose(row: Row): void {
    this.place = this.rows().indexOf(row);
  }

  move(step: number): void {
    this.place = this.within(this.within(this.place) + step);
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

  private within(place: number): number {
    return Math.max(0, Math.min(place, this.rows().length - 1));
  }
}
