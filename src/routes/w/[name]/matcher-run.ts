import { createContext } from 'svelte';
import type { Phrase } from '$lib/core/phrase.js';
import type { Task } from '$lib/ui/task.svelte.js';

/** The background run that the frame watches, for a screen that is not loaded again when it ends. */
export const [matcherRun, shareMatcherRun] = createContext<Task<unknown>>();

export const noticeOf = (result: unknown): Phrase | undefined =>
  (result as { languageNotice?: Phrase } | undefined)?.languageNotice;
