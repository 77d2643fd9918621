import { z } from 'zod';
import { LANGUAGES } from '$lib/core/phrase.js';
import { GRAPH_FORMATS, MAPPING_FORMATS } from '$lib/formats/index.js';
import { MARC_FORMATS } from '$lib/formats/marc/formats.js';
import { REPORT_FORMATS } from '$lib/report/index.js';
import { LAYOUTS, LISTING_FORMATS } from '$lib/report/listing/columns.js';
import { endpoint, readJson, sideField, uploadedFile } from '$lib/server/web/http.js';
import { filterRequest } from '$lib/decisions/requests.js';
import { workbench } from '$lib/server/web/running.js';
import type { RequestEvent } from './$types';

const oneOf = <Format extends { id: string }>(formats: readonly Format[]) =>
  z
    .enum(formats.map(({ id }) => id))
    .transform((id) => formats.find((one) => one.id === id) as Format);

const selection = z.object({
  profile: z.enum(['cnkos', 'skos']).optional(),
  filter: filterRequest.strict().optional(),
  rejected: z.boolean().optional()
});
const day = z.iso.date().optional();

function isTimeZone(timeZone: string): boolean {
  try {
    return !!new Intl.DateTimeFormat('en', { timeZone });
  } catch {
    return false;
  }
}

const wanted = z.discriminatedUnion('what', [
  selection.extend({
    what: z.literal('mappings'),
    format: oneOf(MAPPING_FORMATS),
    ascii: z.boolean().optional(),
    from: sideField.optional()
  }),
  selection.extend({
    what: z.literal('vocabulary'),
    format: oneOf(GRAPH_FORMATS),
    side: sideField
  }),
  selection.extend({ what: z.literal('records'), format: oneOf(MARC_FORMATS), side: sideField }),
  selection.extend({
    what: z.enum(LAYOUTS),
    format: oneOf(LISTING_FORMATS),
    language: z.enum(LANGUAGES),
    timeZone: z.string().refine(isTimeZone).optional()
  }),
  z.object({
    what: z.literal('report'),
    format: oneOf(REPORT_FORMATS),
    language: z.enum(LANGUAGES),
    from: day,
    to: day,
    since: uploadedFile.optional()
  })
]);

export const POST = endpoint(async ({ request, params, locals }: RequestEvent) => {
  const { name } = await workbench.open(params.name);
  const input = await readJson(request, wanted);
  const file = `${name}-${'side' in input ? input.side : input.what}${input.format.extension}`;
  const order = { workspace: name, author: locals.actor.name, file };
  if (input.what === 'report')
    return workbench.start('report', order, { ...input, format: input.format.id }).status;
  if (input.what === 'vocabulary')
    return workbench.start('vocabulary', order, { ...input, format: input.format.id }).status;
  if (input.what === 'records')
    return workbench.start('records', order, { ...input, format: input.format.id }).status;
  return input.what === 'mappings'
    ? workbench.start('mappings', order, { ...input, format: input.format.id }).status
    : workbench.start('listing', order, { ...input, layout: input.what, format: input.format.id })
        .status;
});
