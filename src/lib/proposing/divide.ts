import { setImmediate } from 'node:timers/promises';

/** A helper always has batches waiting, as the first thread hands out none while it works on its own. */
const WAITING = 3;
/** A batch is a share of what is left, so that the threads end together. */
const BATCH = { least: 8, most: 250, share: 1 / 20 };

/**
 * Has the items worked on in batches, by this thread and its helpers, and gives the results in order.
 * The batches are the same for any number of helpers.
 */
export async function divide<Item, Result>(
  items: readonly Item[],
  own: (batch: Item[]) => Result,
  helpers: ((batch: Item[]) => Promise<Result>)[],
  report: (done: number, total: number) => void
): Promise<Result[]> {
  const results: Result[] = [];
  let [taken, batches, done] = [0, 0, 0];
  async function workWith(work: (batch: Item[]) => Promise<Result>): Promise<void> {
    while (taken < items.length) {
      report(done, items.length);
      const share = Math.ceil((items.length - taken) * BATCH.share);
      const batch = items.slice(taken, taken + Math.min(BATCH.most, Math.max(BATCH.least, share)));
      taken += batch.length;
      const index = batches++;
      results[index] = await work(batch);
      done += batch.length;
    }
  }
  try {
    const helping = helpers.flatMap((help) =>
      Array.from({ length: WAITING }, () => workWith(help))
    );
    await Promise.all([...helping, workWith((batch) => setImmediate(own(batch)))]);
    report(done, items.length);
    return results;
  } finally {
    taken = items.length;
  }
}
