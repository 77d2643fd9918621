import { z } from 'zod';
import { LANGUAGES } from '../../../core/phrase.js';
import { OPERATIONS, type Operation } from './operations.js';

const inJson = (description: string, schema: unknown) => ({
  description,
  content: { 'application/json': { schema } }
});

function schemaOf(shape: z.ZodType) {
  // As input, an object admits other fields, and later releases may add some.
  const { $schema, ...schema } = z.toJSONSchema(shape, { io: 'input' });
  return schema;
}

const failure = (description: string) =>
  inJson(description, schemaOf(z.object({ message: z.string() })));

const language = z
  .enum(LANGUAGES)
  .optional()
  .describe('Of names and messages; else by Accept-Language.');

function described(name: string, { summary, query, reply }: Operation) {
  const { properties = {}, required = [] } = schemaOf(query.extend({ language }));
  return {
    operationId: name,
    summary,
    parameters: Object.entries(properties).map(([field, schema]) => ({
      name: field,
      in: 'query',
      required: required.includes(field),
      description: typeof schema === 'object' ? schema.description : undefined,
      schema
    })),
    responses: {
      200: inJson('The answer.', schemaOf(reply)),
      400: failure('A parameter is missing or wrong.'),
      401: failure('On a team server: no valid token, and the workspace is not published.'),
      404: failure('There is no such workspace or concept.')
    }
  };
}

/** Made from the schemas that check the requests and type the answers. */
export const openApi = (base: string) => ({
  openapi: '3.1.0',
  info: {
    title: 'Duizhao',
    version: '1',
    description: 'Read-only access to two concept schemes and the mappings between them.'
  },
  servers: [{ url: `${base}/api/v1` }],
  security: [{ bearer: [] }, { query: [] }, {}],
  paths: Object.fromEntries(
    [...OPERATIONS].map(([name, operation]) => [`/${name}`, { get: described(name, operation) }])
  ),
  components: {
    securitySchemes: {
      bearer: { type: 'http', scheme: 'bearer' },
      query: { type: 'apiKey', in: 'query', name: 'token' }
    }
  }
});
