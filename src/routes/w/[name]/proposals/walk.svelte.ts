import { SvelteMap } from 'svelte/reactivity';
import { navigating } from '$app/state';
import type { Decision } from '$lib/decisions/requests.js';
import type { TermQueue } from '$lib/server/queries/term-queue.js';
import type { Query } from '$lib/ui/address.js';
import { refresh, reloadAt } from '$lib/ui/refresh.js';
import { decide, type Show } from '$lib/ui/saving.svelte.js';

interface Decided {
  term: string;
  /** The class that it was mapped to. */
  pick?: string;
}

/** By workspace, what each action decided, oldest first. It outlives a visit to another screen. */
const walked = new SvelteMap<string, SvelteMap<number, Decided>>();

/** A person's way through the open terms: where each key leads, and which terms lie behind. */
export class Walk {
  constructor(
    private readonly workspace: string,
    private readonly queue: () => TermQueue | undefined
  ) {}

  /** The last decision on the term before the one on the screen. */
  get previous(): Decided | undefined {
    const all = [...(walked.get(this.workspace)?.values() ?? [])];
    const terms = all.map(({ term }) => term).filter((term, i, list) => list.indexOf(term) === i);
    const place = terms.indexOf(this.queue()?.term.iri ?? '');
    return place < 0 ? all.at(-1) : all.findLast(({ term }) => term === terms[place - 1]);
  }

  /** The place after skipping this term and so many of those that are coming. */
  skipping(more = 0): Query {
    const { following = 0, coming = [] } = this.queue() ?? {};
    const ahead = coming.slice(more).map(({ id }) => id);
    return { at: following + more || undefined, ahead: ahead.join('-') };
  }

  /** Another term, with the present one to follow it. */
  backTo(decided: Decided | undefined): Query {
    const queue = this.queue();
    const ahead = queue && [queue, ...queue.coming].map(({ id }) => id);
    return { ...decided, at: queue?.offset || undefined, ahead: ahead?.join('-') };
  }

  /** A decision that came too late stays on its pair, to show what stands there now. */
  async decide(decision: Decision, then: 'stay' | 'go on'): Promise<void> {
    const queue = this.queue();
    // The key was meant for what is about to appear, which nobody has seen yet.
    if (!queue || navigating.to) return;
    const term = queue.term.iri;
    const place = { ...this.skipping(), at: queue.offset || undefined };
    await decide(decision, async ({ action }) => {
      const pick = 'target' in decision ? decision.target : undefined;
      const before = walked.get(this.workspace) ?? new SvelteMap();
      if (action) walked.set(this.workspace, before.set(action, { term, pick }));
      if (navigating.to || this.queue()?.term.iri !== term) return refresh();
      if (action) return reloadAt(then === 'stay' ? { ...place, term } : place);
      return reloadAt({ ...place, term, pick });
    });
  }

  readonly afterUndo: Show = ({ undone = 0 }) => {
    const decided = walked.get(this.workspace)?.get(undone);
    return decided ? reloadAt(this.backTo(decided)) : refresh();
  };
}
