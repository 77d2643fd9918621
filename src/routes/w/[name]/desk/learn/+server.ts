import { endpoint } from '$lib/server/web/http.js';
import { workspaceOf } from '$lib/server/web/workspace.js';
import type { RequestEvent } from './$types';

export const POST = endpoint(async (event: RequestEvent) => (await workspaceOf(event)).learn());
