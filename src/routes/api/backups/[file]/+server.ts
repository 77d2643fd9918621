import { endpoint } from '$lib/server/web/http.js';
import { workbench } from '$lib/server/web/running.js';
import type { RequestEvent } from './$types';

export const DELETE = endpoint(({ params }: RequestEvent) => workbench.backups.remove(params.file));
