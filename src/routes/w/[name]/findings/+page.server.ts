import { explained, filterOf, windowOf } from '$lib/server/web/http.js';
import { workbench } from '$lib/server/web/running.js';
import type { PageServerLoadEvent } from './$types';

export const load = explained(
  async ({ params, url, locals: { language } }: PageServerLoadEvent) => {
    const { desk } = workbench.open(params.name);
    const filter = filterOf(url);
    const scope = await desk.scope(filter, language);
    if (url.searchParams.get('view') === 'patterns') {
      return { filter, scope, patterns: await desk.patterns(filter, language) };
    }
    const findings = await desk.findings(filter, windowOf(url, 12), language);
    const { pair } = findings.items.at(0) ?? {};
    const source = pair && (await desk.concept('source', pair.source.iri, language));
    const target = pair && (await desk.concept('target', pair.target.iri, language));
    return { filter, scope, findings, source, target };
  }
);
