import { goto } from '$app/navigation';
import type { SampleRequest } from '$lib/decisions/requests.js';
import { inWorkspace } from './address.js';
import { messageOf, post } from './requests.js';
import { saving } from './saving.svelte.js';

/** Draws a sample of a selection, and goes to its first pair. */
export async function checkSample(request: SampleRequest): Promise<void> {
  if (saving.busy) return;
  saving.busy = true;
  try {
    const { id } = await post<{ id: number }>(inWorkspace('desk/samples'), request);
    saving.notice = undefined;
    await goto(inWorkspace('findings/sample', { id }));
  } catch (failure) {
    saving.notice = { kind: 'failed', text: messageOf(failure) };
  } finally {
    saving.busy = false;
  }
}
