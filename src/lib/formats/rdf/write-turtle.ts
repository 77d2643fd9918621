import type { Graph } from '../../core/graph.js';
import { isBlank, isLiteral, parseLiteral, type Term } from '../../core/term.js';
import { legalIri } from '../iri.js';
import { batched, type Written } from '../output/written.js';
import { blankLabel, descriptionsOf, Prefixes, TYPE } from './descriptions.js';

function spell(term: Term, prefixes?: Prefixes): string {
  if (isBlank(term)) return `_:${blankLabel(term)}`;
  if (!isLiteral(term)) return prefixes?.abbreviate(term) ?? `<${legalIri(term)}>`;
  const { text, language, datatype } = parseLiteral(term);
  // Every escape of a JSON string is also one of Turtle's.
  const quoted = JSON.stringify(text);
  if (language) return `${quoted}@${language}`;
  return datatype ? `${quoted}^^${spell(datatype, prefixes)}` : quoted;
}

function* turtle(graph: Graph): Generator<string> {
  const prefixes = new Prefixes(graph);
  for (const [prefix, namespace] of prefixes.used) yield `@prefix ${prefix}: <${namespace}> .\n`;
  for (const { subject, properties } of descriptionsOf(graph)) {
    const lines = properties.map(([predicate, objects]) => {
      const values = objects.map((object) => spell(object, prefixes)).join(',\n    ');
      return `  ${predicate === TYPE ? 'a' : spell(predicate, prefixes)} ${values}`;
    });
    yield `\n${spell(subject, prefixes)}\n${lines.join(' ;\n')} .\n`;
  }
}

function* nTriples(graph: Graph): Generator<string> {
  for (const { subject, properties } of descriptionsOf(graph)) {
    for (const [predicate, objects] of properties) {
      const start = `${spell(subject)} ${spell(predicate)}`;
      for (const object of objects) yield `${start} ${spell(object)} .\n`;
    }
  }
}

export const writeTurtle = (graph: Graph): Written => ({
  chunks: batched(turtle(graph)),
  losses: []
});

export const writeNTriples = (graph: Graph): Written => ({
  chunks: batched(nTriples(graph)),
  losses: []
});
