import { untrack } from 'svelte';
import { page } from '$app/state';
import type { Filter } from '$lib/decisions/requests.js';
import { SvelteMap } from 'svelte/reactivity';
import { pairKey, type Ends } from '$lib/core/pair.js';
import type { Binding } from './keys.js';
import { t } from './words.js';

const keyOf = ({ source, target }: Ends): string => pairKey(source, target);

/** The rows of a list that a person has ticked, on any of its pages. */
export class Ticks {
  private readonly ticked = new SvelteMap<string, Ends>();

  get all(): Ends[] {
    return [...this.ticked.values()];
  }

  has(row: Ends): boolean {
    return this.ticked.has(keyOf(row));
  }

  set(rows: Ends[], isTicked: boolean): void {
    for (const { source, target } of rows) {
      if (isTicked) this.ticked.set(keyOf({ source, target }), { source, target });
      else this.ticked.delete(keyOf({ source, target }));
    }
  }

  clear(): void {
    this.ticked.clear();
  }

  binding(row: () => Ends | undefined): Binding {
    const run = (): void => {
      const ends = row();
      if (ends) this.set([ends], !this.has(ends));
    };
    return { keys: [' '], label: t('Tick this row', '勾选此行'), run };
  }
}

/** Ticks that go when the filter changes, so that none is left on a row that the list no longer has. */
export function ticksUnder(filter: () => Filter): Ticks {
  const ticks = new Ticks();
  const selection = $derived(JSON.stringify([page.params.name, filter()]));
  $effect(() => {
    if (selection) untrack(() => ticks.clear());
  });
  return ticks;
}
