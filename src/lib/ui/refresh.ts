import { invalidateAll } from '$app/navigation';
import { navigating } from '$app/state';

/** Loads the screen's data again. It lets a navigation finish first, as it would cancel that. */
export async function refresh({ onlyIf }: { onlyIf?: () => boolean } = {}): Promise<void> {
  await navigating.complete?.catch(() => undefined);
  if (onlyIf?.() ?? true) await invalidateAll();
}
