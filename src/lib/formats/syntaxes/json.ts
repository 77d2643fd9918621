import type { Reader } from '../format.js';
import { jsonld } from './jsonld.js';

/** Trees, lists and lines of plain JSON, which are read as tables. */
export const json: Reader = {
  name: 'JSON',
  order: 35,
  extensions: ['json', 'jsonl', 'ndjson'],
  recognises: ({ head, extension }) => extension !== 'jsonld' && /^(?:\[\s*)*[[{]\s*"/.test(head),
  async read(input) {
    const sheets = await (await import('../tables/read-json.js')).readJson(input);
    if (sheets) return { sheets };
    input.summary.format = jsonld.reader.name;
    return jsonld.reader.read(input);
  }
};
