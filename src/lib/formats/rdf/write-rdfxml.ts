import type { Graph } from '../../core/graph.js';
import { RDF } from '../../core/namespaces.js';
import { phrase } from '../../core/phrase.js';
import { isBlank, isLiteral, parseLiteral, type Term } from '../../core/term.js';
import { legalIri } from '../iri.js';
import { batched, byCodeUnit, type Written } from '../output/written.js';
import { Remarks } from '../summary.js';
import { blankLabel, descriptionsOf, Prefixes, TYPE, type Description } from './descriptions.js';
import { escapeAttribute, escapeText, fitsXml } from './xml-escape.js';

const UNNAMEABLE = phrase(
  'RDF/XML cannot name a property whose IRI does not end in an XML name; its triples were left out',
  'RDF/XML 无法表示 IRI 不以 XML 名称结尾的属性，其三元组未写出'
);
export const CONTROL_CHARACTERS = phrase(
  'XML cannot hold control characters; they were written as U+FFFD',
  'XML 不能容纳控制字符，已写成 U+FFFD'
);

const START =
  'A-Za-z_\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\u02ff\\u0370-\\u037d\\u037f-\\u1fff\\u3001-\\ud7ff';
const NAME_START = new RegExp(`[${START}]`);
const NAME_CHARACTER = new RegExp(`[${START}0-9.-]`);
const SYNTAX =
  /^(?:RDF|Description|li|ID|about|nodeID|resource|datatype|parseType|bagID|aboutEach\w*)$/;

/** Where the longest XML name at the end of an IRI begins, or -1. */
function nameStart(iri: string): number {
  let found = -1;
  for (let at = iri.length - 1; at > 0 && NAME_CHARACTER.test(iri[at]); at--) {
    if (NAME_START.test(iri[at]) && iri[at - 1] !== '%') found = at;
  }
  return found;
}

/** Element names for the graph's properties, with the namespaces that they need. */
function elementNames(graph: Graph, prefixes: Prefixes, losses: Remarks) {
  const namespaces = new Map([['rdf', RDF], ...prefixes.used]);
  const byNamespace = new Map([...namespaces].map(([prefix, namespace]) => [namespace, prefix]));
  const predicates = new Set<Term>();
  graph.forEach((_, predicate) => predicates.add(predicate));
  const names = new Map<Term, string>();
  let made = 0;
  for (const predicate of [...predicates].sort(byCodeUnit)) {
    const iri = legalIri(predicate);
    const start = nameStart(iri);
    const [namespace, local] = [iri.slice(0, start), iri.slice(start)];
    if (start < 0 || (namespace === RDF && SYNTAX.test(local))) {
      losses.add(UNNAMEABLE, predicate);
      continue;
    }
    while (!byNamespace.has(namespace)) {
      if (namespaces.has(`ns${++made}`)) continue;
      namespaces.set(`ns${made}`, namespace);
      byNamespace.set(namespace, `ns${made}`);
    }
    names.set(predicate, `${byNamespace.get(namespace)}:${local}`);
  }
  return { namespaces, names };
}

const quoted = (iri: string): string => `"${escapeAttribute(legalIri(iri))}"`;

const reference = (attribute: string, term: Term): string =>
  isBlank(term) ? `rdf:nodeID="${blankLabel(term)}"` : `rdf:${attribute}=${quoted(term)}`;

function propertyElement(name: string, object: Term): string {
  if (!isLiteral(object)) return `    <${name} ${reference('resource', object)}/>\n`;
  const { text, language, datatype } = parseLiteral(object);
  const attribute = language
    ? ` xml:lang="${language}"`
    : datatype && ` rdf:datatype=${quoted(datatype)}`;
  return `    <${name}${attribute}>${escapeText(text)}</${name}>\n`;
}

export function writeRdfXml(graph: Graph): Written {
  const losses = new Remarks();
  const prefixes = new Prefixes(graph);
  const { namespaces, names } = elementNames(graph, prefixes, losses);
  for (const term of graph.pack().terms) {
    if (isLiteral(term) && !fitsXml(term)) losses.add(CONTROL_CHARACTERS, term);
  }
  const className = (type: Term): string | undefined =>
    type.startsWith(RDF) ? undefined : prefixes.abbreviate(type);

  function nodeElement({ subject, properties }: Description): string {
    const type = properties[0][0] === TYPE ? properties[0][1].find(className) : undefined;
    const node = (type && className(type)) ?? 'rdf:Description';
    let text = `  <${node} ${reference('about', subject)}>\n`;
    for (const [predicate, objects] of properties) {
      const name = names.get(predicate);
      for (const object of objects) {
        if (name && !(predicate === TYPE && object === type)) text += propertyElement(name, object);
      }
    }
    return `${text}  </${node}>\n`;
  }

  function* document(): Generator<string> {
    yield '<?xml version="1.0" encoding="UTF-8"?>\n<rdf:RDF';
    for (const [prefix, namespace] of namespaces) yield `\n  xmlns:${prefix}=${quoted(namespace)}`;
    yield '>\n';
    for (const description of descriptionsOf(graph)) yield nodeElement(description);
    yield '</rdf:RDF>\n';
  }

  return { chunks: batched(document()), losses: losses.phrases() };
}
