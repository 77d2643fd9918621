import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { withAccounts } from '../../src/lib/server/accounts/accounts.js';
import { clientOf, PASSWORD } from '../../test/server/team.js';
import { serve } from '../../test/support/product.js';

const SPECIFICATION =
  process.env.RECONCILIATION_API ?? '../shared/data/formats/reconciliation-api/0.2';

const filesIn = (...parts: string[]): [string, string][] => {
  const folder = join(SPECIFICATION, ...parts);
  return readdirSync(folder).map((file) => [file, readFileSync(join(folder, file), 'utf8')]);
};

/** A team server with the sample, and a token for it. */
export async function serveSample(folder: string) {
  const token = await withAccounts(folder, async (accounts) => {
    await accounts.add('reader1', 'reader', PASSWORD);
    return accounts.makeToken('reader1', '');
  });
  return { token, ...(await serve(folder, '--login')) };
}

/** Checks the replies for every term and class of the sample against the specification's schemas. */
export async function validateReplies(folder: string): Promise<void> {
  if (!existsSync(SPECIFICATION))
    return console.log(
      'Not run: set RECONCILIATION_API to the folder that has the schemas of version 0.2.'
    );
  // The schemas name drafts that Ajv does not know, and use nothing that differs in draft 7.
  const ajv = new Ajv({ strict: false, validateSchema: false, validateFormats: false });
  for (const [file, text] of filesIn('schemas')) ajv.addSchema(JSON.parse(text), file);
  const server = await serveSample(folder);
  const client = clientOf(`${server.address}/w/sample`, {
    authorization: `Bearer ${server.token}`
  });
  const counts: Record<string, number> = {};
  const valid = async (schema: string, path: string, form?: Record<string, string>) => {
    const { status, json } = await client(path, { form });
    assert.equal(status, 200, json.message);
    assert.ok(ajv.validate(`${schema}.json`, json), `${schema}: ${ajv.errorsText()}`);
    counts[schema] = (counts[schema] ?? 0) + 1;
    return json;
  };
  try {
    for (const [file, text] of filesIn('examples/manifest/invalid'))
      assert.ok(
        !ajv.validate('manifest.json', JSON.parse(text)),
        `the validator let ${file} through`
      );
    await valid('manifest', '/reconcile');
    const { properties } = await valid('data-extension-property-proposal', '/reconcile/properties');
    for (const [, queries] of filesIn('examples/reconciliation-query-batch/valid'))
      await valid('reconciliation-result-batch', '/reconcile', { queries });
    for (const side of ['source', 'target']) {
      for (const { name } of (await client(`/api/v1/concepts?side=${side}&limit=500`)).json.items) {
        const queries = JSON.stringify({ q0: { query: name } });
        const { q0 } = await valid('reconciliation-result-batch', '/reconcile', { queries });
        const ids = q0.result.map(({ id }: { id: string }) => id);
        await valid('data-extension-response', '/reconcile', {
          extend: JSON.stringify({ ids, properties })
        });
        await valid(
          'suggest-entities-response',
          `/reconcile/suggest/entity?prefix=${encodeURIComponent([...name][0])}`
        );
      }
    }
  } finally {
    await server.stop();
  }
  console.table(counts);
  console.log('Every reply fits its schema.');
}
