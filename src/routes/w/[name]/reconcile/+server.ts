import { refusal } from '$lib/core/errors.js';
import type { RequestContext } from '$lib/server/services/context.js';
import { extend, manifest, reconcile } from '$lib/server/services/reconciliation/service.js';
import { jsonOf, readForm } from '$lib/server/web/http.js';
import { loginRequired } from '$lib/server/web/running.js';
import { service } from '$lib/server/web/service.js';

function answer(context: RequestContext, field: (name: string) => string | null) {
  const [queries, extension] = [field('queries'), field('extend')];
  if (queries) return reconcile(context, jsonOf(queries));
  return extension ? extend(context, jsonOf(extension)) : undefined;
}

export const GET = service(
  (context, { url }) =>
    answer(context, (name) => url.searchParams.get(name)) ??
    manifest(context, loginRequired && !context.workspace.published)
);

export const POST = service(async (context, { request }) => {
  const answered = answer(context, await readForm(request));
  if (answered) return answered;
  throw refusal('Give the form field queries or extend.', '请提供表单字段 queries 或 extend。');
});
