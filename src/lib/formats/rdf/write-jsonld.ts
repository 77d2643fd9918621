import type { Graph } from '../../core/graph.js';
import { isBlank, isLiteral, parseLiteral, type Term } from '../../core/term.js';
import { legalIri } from '../iri.js';
import { batched, type Written } from '../output/written.js';
import { blankLabel, descriptionsOf, Prefixes, TYPE } from './descriptions.js';

function* document(graph: Graph): Generator<string> {
  const prefixes = new Prefixes(graph);
  const id = (term: Term): string => (isBlank(term) ? `_:${blankLabel(term)}` : legalIri(term));
  const name = (term: Term): string => prefixes.abbreviate(term) ?? id(term);

  function value(term: Term): unknown {
    if (!isLiteral(term)) return { '@id': id(term) };
    const { text, language, datatype } = parseLiteral(term);
    if (language) return { '@value': text, '@language': language };
    return datatype ? { '@value': text, '@type': name(datatype) } : text;
  }

  yield `{\n  "@context": ${JSON.stringify(Object.fromEntries(prefixes.used))},\n  "@graph": [`;
  let separator = '';
  for (const { subject, properties } of descriptionsOf(graph)) {
    const node: Record<string, unknown> = { '@id': id(subject) };
    for (const [predicate, objects] of properties) {
      const isType = predicate === TYPE && !objects.some(isLiteral);
      const values = objects.map(isType ? name : value);
      node[isType ? '@type' : name(predicate)] = values.length === 1 ? values[0] : values;
    }
    yield `${separator}\n    ${JSON.stringify(node)}`;
    separator = ',';
  }
  yield '\n  ]\n}\n';
}

/** One node a line, with the context inside the file. */
export const writeJsonLd = (graph: Graph): Written => ({
  chunks: batched(document(graph)),
  losses: []
});
