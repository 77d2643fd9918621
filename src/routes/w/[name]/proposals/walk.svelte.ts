import { SvelteMap } from 'svelte/reactivity';
import { navigating } from '$app/state';
import type { Decision } from '$lib/decisions/requests.js';
import type { TermQueue } from '$lib/server/queries/term-queue.js';
import type { Query } from '$lib/ui/address.js';
import { refresh, reloadAt } from '$lib/ui/refresh.js';
import { decide, type Show } from '$lib/ui/saving.svelte.js';

/** A person's way through the open terms: where each key leads, and which terms lie behind. */
export class Walk {
  /** The term that each action decided, oldest first. */
  private readonly decided = new SvelteMap<number, string>();

  constructor(private readonly queue: () => TermQueue | undefined) {}

  /** The term decided before the one on the screen. */
  get previous(): string | undefined {
    const terms = [...this.decided.values()].filter((term, i, all) => all.indexOf(term) === i);
    const place = terms.indexOf(this.queue()?.term.iri ?? '');
    return place < 0 ? [...this.decided.values()].at(-1) : terms[place - 1];
  }

  /** The place after skipping this term and so many of those that are coming. */
  skipping(more = 0): Query {
    const { following = 0, coming = [] } = this.queue() ?? {};
    const ahead = coming.slice(more).map(({ id }) => id);
    return { at: following + more || undefined, ahead: ahead.join('-') };
  }

  /** Another term, with the present one to follow it. */
  backTo(term: string | undefined): Query {
    const queue = this.queue();
    const ahead = queue && [queue, ...queue.coming].map(({ id }) => id);
    return { term, at: queue?.offset || undefined, ahead: ahead?.join('-') };
  }

  /** A decision that came too late stays on its pair, to show what stands there now. */
  async decide(decision: Decision, then: 'stay' | 'go on'): Promise<void> {
    const queue = this.queue();
    // The key was meant for what is about to appear, which nobody has seen yet.
    if (!queue || navigating.to) return;
    const term = queue.term.iri;
    const place = { ...this.skipping(), at: queue.offset || undefined };
    await decide(decision, async ({ action }) => {
      if (action) this.decided.set(action, term);
      if (navigating.to || this.queue()?.term.iri !== term) return refresh();
      if (action) return reloadAt(then === 'stay' ? { ...place, term } : place);
      return reloadAt({ ...place, term, pick: 'target' in decision ? decision.target : undefined });
    });
  }

  readonly afterUndo: Show = ({ undone = 0 }) => {
    const term = this.decided.get(undone);
    return term ? reloadAt(this.backTo(term)) : refresh();
  };
}
