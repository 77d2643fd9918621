import { goto, invalidateAll } from '$app/navigation';
import { navigating, page } from '$app/state';
import { here, type Query } from './address.js';

/** Loads all data again, at another place of this screen. */
export const reloadAt = (place: Query): Promise<void> =>
  goto(here(place), { invalidateAll: true, replaceState: true, keepFocus: true, noScroll: true });

/**
 * Loads the screen's data again. It lets a navigation finish first, as it would cancel that.
 * A screen whose data has `pinned` keeps the item that this names, wherever its queue now has it.
 */
export async function refresh({ onlyIf }: { onlyIf?: () => boolean } = {}): Promise<void> {
  await navigating.complete?.catch(() => undefined);
  if (onlyIf && !onlyIf()) return;
  await (page.data.pinned ? reloadAt(page.data.pinned) : invalidateAll());
}
