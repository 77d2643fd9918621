import type { Phrase } from '$lib/core/phrase.js';
import { SIDES } from '$lib/core/vocabulary.js';
import { detailsOf } from '$lib/decisions/set-details.js';
import { GRAPH_FORMATS, MAPPING_FORMATS } from '$lib/formats/index.js';
import { scopeOf } from '$lib/server/queries/lists.js';
import { explained, filterOf } from '$lib/server/web/http.js';
import { viewing } from '$lib/server/web/workspace.js';
import { aboutSet, placeholderSides, unsettled } from '$lib/server/workspace/mapping-set.js';
import { canRebase } from '$lib/server/workspace/rebase.js';
import type { PageServerLoadEvent } from './$types';

const choices = (formats: readonly { id: string; title: Phrase }[]) =>
  formats.map(({ id, title }) => ({ id, title }));

export const load = explained(async (event: PageServerLoadEvent) => {
  const filter = filterOf(event.url);
  return {
    filter,
    ...(await viewing(event, (view) => {
      const { state } = view;
      const placeholders = placeholderSides(state);
      return {
        scope: scopeOf(view, filter),
        authors: state.history.authors(),
        details: detailsOf(aboutSet(state)),
        unsettled: unsettled(state, filter),
        marcSides: SIDES.filter(
          (side) => state.editionStore.aboutRecords(state.editions[side])?.areTerms
        ),
        bases: SIDES.filter((side) => canRebase(state, side)).map((side) => ({
          side,
          iri: state.alignment[side].iri,
          isPlaceholder: placeholders.includes(side)
        }))
      };
    })),
    mappingFormats: choices(MAPPING_FORMATS),
    graphFormats: choices(GRAPH_FORMATS)
  };
});
