import { z } from 'zod';
import { refusal } from '$lib/core/errors.js';
import { phrase } from '$lib/core/phrase.js';
import { filterRequest, refuseFilters } from '$lib/decisions/requests.js';
import { openApi } from '$lib/server/services/api/openapi.js';
import { OPERATIONS } from '$lib/server/services/api/operations.js';
import { readQuery } from '$lib/server/web/http.js';
import { service } from '$lib/server/web/service.js';

export const GET = service((context, { params, url }) => {
  const { operation: name = 'openapi.json' } = params;
  if (name === 'openapi.json') return openApi(context.base);
  const operation = OPERATIONS.get(name);
  if (operation) {
    const others = filterRequest
      .keyof()
      .options.filter((field) => !(field in operation.query.shape));
    refuseFilters(readQuery(url, z.looseObject({})), others, phrase(name, ` ${name}`));
    return operation.answer(context, readQuery(url, operation.query) as never);
  }
  const names = [...OPERATIONS.keys()].join(', ');
  throw refusal(`The API has ${names}.`, `此 API 提供 ${names}。`, 'missing');
});
