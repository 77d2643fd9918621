import { preview } from '../../concept/representations.js';
import { idIn, service } from '$lib/server/web/service.js';

export const GET = service((context, { url }) => preview(context, idIn(url)));
