import { get, messageOf } from './requests.js';

/** Something fetched for the screen. A late answer to an earlier question is never shown. */
export class Lookup<T> {
  value = $state.raw<T>();
  failure = $state<string>();
  private ask?: () => Promise<T>;

  get(address: string): Promise<void> {
    return this.run(() => get<T>(address));
  }

  /** With `keep`, the last answer stays until the next one comes. */
  async run(ask: () => Promise<T>, keep = false): Promise<void> {
    this.ask = ask;
    this.failure = undefined;
    if (!keep) this.value = undefined;
    try {
      const value = await ask();
      if (this.ask === ask) this.value = value;
    } catch (failure) {
      if (this.ask === ask) [this.value, this.failure] = [undefined, messageOf(failure)];
    }
  }

  /** Takes an answer that came with the page. */
  show(value: T): void {
    this.clear();
    this.value = value;
  }

  retry(): void {
    if (this.ask) void this.run(this.ask);
  }

  clear(): void {
    this.ask = this.value = this.failure = undefined;
  }
}
