// Other people's readers and validators, as second opinions.
import { createRequire } from 'node:module';
import type { Quad } from '@rdfjs/types';
import { DataFactory, termFromId } from 'n3';
import type { Triple } from '../../src/lib/core/term.js';

type Validator = ((record: unknown) => boolean) & { errorMessages: string[] };

// The package has no types.
const { validate }: { validate: { mapping: Validator } } = createRequire(import.meta.url)(
  'jskos-validate'
);

export const jskosFaults = (ndjson: string): string[] =>
  ndjson
    .split('\n')
    .filter(Boolean)
    .flatMap((line) => (validate.mapping(JSON.parse(line)) ? [] : validate.mapping.errorMessages));

const term = <T>(id: string): T => termFromId(id, DataFactory) as T;

export const quadsOf = (triples: Iterable<Triple>): Quad[] =>
  [...triples].map(([subject, predicate, object]) =>
    DataFactory.quad(
      term<Quad['subject']>(subject),
      term<Quad['predicate']>(predicate),
      term<Quad['object']>(object)
    )
  );

interface StreamingParser {
  on(event: string, listener: (value: Quad) => void): unknown;
  end(text: string): unknown;
}

export function parsedBy(parser: StreamingParser, text: string): Promise<Quad[]> {
  const quads: Quad[] = [];
  return new Promise((done, fail) => {
    parser.on('data', (quad: Quad) => quads.push(quad));
    parser.on('error', fail);
    parser.on('end', () => done(quads));
    parser.end(text);
  });
}
