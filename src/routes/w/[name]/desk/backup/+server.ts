import { endpoint } from '$lib/server/web/http.js';
import { workbench } from '$lib/server/web/running.js';
import { orderOf } from '$lib/server/web/workspace.js';
import type { RequestEvent } from './$types';

export const POST = endpoint(async (event: RequestEvent) => {
  const order = await orderOf(event);
  const file = `${order.workspace}-${new Date().toISOString().slice(0, 10)}.sqlite`;
  return workbench.start('backup', { ...order, file }, undefined).status;
});
