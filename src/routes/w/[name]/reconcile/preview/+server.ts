import { preview } from '../../concept/representations.js';
import { idIn, service } from '$lib/server/web/service.js';

export const GET = service((asking, { url }) => preview(asking, idIn(url)));
