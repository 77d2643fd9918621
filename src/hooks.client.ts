import { waitForLostServer } from '$lib/ui/connection.svelte.js';

export const init = waitForLostServer;
