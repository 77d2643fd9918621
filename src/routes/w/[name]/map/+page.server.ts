import type { Side } from '$lib/core/vocabulary.js';
import { explained } from '$lib/server/web/http.js';
import { workbench } from '$lib/server/web/running.js';
import type { PageServerLoadEvent } from './$types';

export const load = explained(
  async ({ params, url, locals: { language } }: PageServerLoadEvent) => {
    const { desk } = workbench.open(params.name);
    const pane = async (side: Side) => {
      const iri = url.searchParams.get(side) || undefined;
      const concept = iri === undefined ? undefined : await desk.concept(side, iri, language);
      return { iri, concept, branch: await desk.branch(side, iri, language) };
    };
    const [source, target] = await Promise.all([pane('source'), pane('target')]);
    const pair =
      source.iri && target.iri ? await desk.pair(source.iri, target.iri, language) : undefined;
    return { source, target, pair };
  }
);
