import type { Quad, Term as RdfTerm } from '@rdfjs/types';
import { DataFactory } from 'n3';
import { InputError } from '../../core/errors.js';
import type { Graph } from '../../core/graph.js';
import { XSD } from '../../core/namespaces.js';
import { phrase } from '../../core/phrase.js';
import { literal, type Term } from '../../core/term.js';
import type { Input } from '../input/input.js';
import { isObject, listOf, parseJson, type JsonObject } from '../input/json.js';
import { lineBreaks } from '../input/text.js';
import { hasScheme } from '../iri.js';
import { excerpt } from '../summary.js';
import { GraphBuilder } from './builder.js';
import { PlainJsonLd } from './plain-jsonld.js';

const NAMED_GRAPHS = phrase(
  'triples of named graphs were merged into one graph',
  '命名图中的三元组已合并到一个图中'
);
// The full parser slows down sharply on a large document, so it gets the nodes a few at a time.
const BATCH = 200;

async function readFully(
  input: Input,
  whole: string,
  document: JsonObject,
  builder: GraphBuilder
): Promise<void> {
  const { JsonLdParser } = await import('jsonld-streaming-parser');
  const lineOf = (text: string): number | undefined => {
    const at = text ? whole.indexOf(text) : -1;
    return at < 0 ? undefined : 1 + lineBreaks(whole.slice(0, at));
  };
  let remote: string | undefined;
  const parser = new JsonLdParser({
    baseIRI: input.base,
    strictValues: true,
    // It numbers unlabelled nodes across parsers, so those of two batches stay apart.
    dataFactory: DataFactory,
    documentLoader: {
      load(url) {
        remote = url;
        return Promise.reject(new Error('remote context'));
      }
    }
  });
  const json = JSON.stringify(document);
  function termOf(term: RdfTerm): Term {
    if (term.termType === 'Literal') {
      const datatype =
        term.datatype.value === `${XSD}string` ? '' : builder.iri(term.datatype.value);
      return literal(term.value, builder.language(term.language), term.language ? '' : datatype);
    }
    if (term.termType === 'NamedNode' && hasScheme(term.value)) return builder.iri(term.value);
    if (term.termType !== 'BlankNode') throw new Error(`Invalid IRI: ${term.value}`);
    return builder.blank(term.value);
  }
  try {
    const quads: Quad[] = [];
    await new Promise((done, fail) => {
      parser
        .on('data', (quad: Quad) => quads.push(quad))
        .on('error', fail)
        .on('end', done)
        .end(json);
    });
    for (const { subject, predicate, object, graph } of quads) {
      if (graph.termType !== 'DefaultGraph') builder.remarks.add(NAMED_GRAPHS);
      builder.add(termOf(subject), termOf(predicate), termOf(object));
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    if (remote !== undefined) {
      const reason = phrase(
        `the context ${excerpt(remote)} is remote and is never fetched; copy it into the file`,
        `上下文 ${excerpt(remote)} 在远程，不会联网获取；请将其内容写入文件`
      );
      throw input.error(reason, lineOf(remote) ?? lineOf('"@context"'));
    }
    const { message } = error as Error;
    const cause = excerpt(message, 160);
    const culprit = /: '?(.+?)'?$/.exec(message)?.[1];
    throw input.error(
      phrase(`not valid JSON-LD: ${cause}`, `JSON-LD 有误：${cause}`),
      culprit ? lineOf(`"${culprit}"`) : undefined
    );
  }
}

export async function readJsonLd(input: Input): Promise<Graph> {
  const builder = new GraphBuilder(input);
  const whole = await input.wholeText();
  const document = parseJson(input, whole);
  const { '@context': context, ...body } = isObject(document) ? document : { '@graph': document };
  for (const [name, value] of listOf(context).flatMap((part) =>
    Object.entries(isObject(part) ? part : {})
  )) {
    if (typeof value === 'string' && /[#/]$/.test(value)) builder.prefix(name, value);
  }
  const plain = PlainJsonLd.of(context, builder);
  const keys = Object.keys(body);
  const isGraph = keys.length === 1 && (plain?.keyword(keys[0]) ?? keys[0]) === '@graph';
  const rest = (isGraph ? listOf((body as JsonObject)[keys[0]]) : [body]).filter(
    (node) => !plain?.read(node)
  );
  for (let start = 0; start < rest.length; start += BATCH) {
    const batch = { '@context': context ?? {}, '@graph': rest.slice(start, start + BATCH) };
    await readFully(input, whole, batch, builder);
  }
  return builder.finish();
}
