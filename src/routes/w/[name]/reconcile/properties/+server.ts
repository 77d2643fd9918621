import { propertiesIn } from '$lib/server/services/reconciliation/extension.js';
import { endpoint } from '$lib/server/web/http.js';

export const GET = endpoint(({ locals }) => ({ properties: propertiesIn(locals.language) }));
