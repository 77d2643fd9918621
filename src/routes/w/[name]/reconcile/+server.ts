import { refusal } from '$lib/core/errors.js';
import type { Asking } from '$lib/server/services/asking.js';
import { extend, manifest, reconcile } from '$lib/server/services/reconciliation/service.js';
import { jsonOf, readForm } from '$lib/server/web/http.js';
import { loginRequired } from '$lib/server/web/running.js';
import { service } from '$lib/server/web/service.js';

function answer(asking: Asking, field: (name: string) => string | null) {
  const [queries, extension] = [field('queries'), field('extend')];
  if (queries) return reconcile(asking, jsonOf(queries));
  return extension ? extend(asking, jsonOf(extension)) : undefined;
}

export const GET = service(
  async (asking, { url }) =>
    answer(asking, (name) => url.searchParams.get(name)) ??
    manifest(asking, loginRequired && !(await asking.workspace.desk.isPublished()))
);

export const POST = service(async (asking, { request }) => {
  const answered = answer(asking, await readForm(request));
  if (answered) return answered;
  throw refusal('Give the form field queries or extend.', '请提供表单字段 queries 或 extend。');
});
