import { RateLimiterMemory, RateLimiterRes } from 'rate-limiter-flexible';

const WINDOW_SECONDS = 15 * 60;

const limitOf = (points: number) => new RateLimiterMemory({ points, duration: WINDOW_SECONDS });

/** Limits wrong passwords. One person's mistakes do not lock out the owner at another address. */
export class Attempts {
  private readonly byBoth = limitOf(5);
  private readonly byAddress = limitOf(50);
  private readonly byName = limitOf(100);

  /** Runs the check, or else tells how many seconds to wait. */
  async make<T>(
    name: string,
    address: string,
    check: () => Promise<T | undefined>
  ): Promise<{ passed?: T; wait?: number }> {
    const who = name.normalize('NFKC').trim().toLowerCase().slice(0, 100);
    const both = `${address} ${who}`;
    const counted: (() => Promise<unknown>)[] = [];
    const takeBack = () => Promise.all(counted.map((undo) => undo()));
    try {
      // Counted before the check, or many guesses at once would all get through.
      for (const [limit, key] of [
        [this.byAddress, address],
        [this.byBoth, both],
        [this.byName, who]
      ] as const) {
        await limit.consume(key);
        counted.push(() => limit.reward(key));
      }
    } catch (refused) {
      if (!(refused instanceof RateLimiterRes)) throw refused;
      await takeBack();
      return { wait: Math.max(1, Math.ceil(refused.msBeforeNext / 1000)) };
    }
    const passed = await check();
    if (passed !== undefined) {
      await takeBack();
      await this.byBoth.delete(both);
    }
    return { passed };
  }
}
