import type { Graph } from '../../core/graph.js';
import { DCTERMS, OWL, RDF, SKOS } from '../../core/namespaces.js';
import { phrase } from '../../core/phrase.js';
import { literal } from '../../core/term.js';
import type { Input } from '../input/input.js';
import { isObject, jsonValues, listOf, textOf, type JsonObject } from '../input/json.js';
import { hasScheme, iriFragment } from '../iri.js';
import { addUnused, excerpt } from '../summary.js';
import { GraphBuilder } from './builder.js';

const TYPE = `${RDF}type`;
const [CONCEPT, SCHEME] = [`${SKOS}Concept`, `${SKOS}ConceptScheme`];
const inSkos = (names: string): [string, string][] =>
  names.split(' ').map((name) => [name, SKOS + name]);

const LANGUAGE_MAPS = new Map(
  inSkos(
    'prefLabel altLabel hiddenLabel scopeNote definition example historyNote editorialNote changeNote note'
  )
);
const TEXTS = new Map([
  ...inSkos('notation'),
  ...['identifier', 'created', 'issued', 'modified'].map((name): [string, string] => [
    name,
    DCTERMS + name
  ]),
  ['version', `${OWL}versionInfo`],
  ['deprecated', `${OWL}deprecated`]
]);
const LINKS = new Map([
  ...inSkos('broader narrower related inScheme topConceptOf'),
  ['topConcepts', `${SKOS}hasTopConcept`],
  ['replacedBy', `${DCTERMS}isReplacedBy`],
  ['license', `${DCTERMS}license`]
]);
const STRUCTURE = ['uri', 'type', '@context', 'concepts'];

const NO_URI = phrase('a JSKOS record without a `uri`', '没有 uri 的 JSKOS 记录');

const SHARED_URI = phrase(
  'a URI comes again with another name; both concepts were kept, the second with its name added to the URI',
  '同一 URI 再次出现但名称不同；两个概念均已保留，后者的 URI 加上了名称'
);

class JskosReader {
  readonly builder: GraphBuilder;
  readonly unread = new Set<string>();
  private readonly names = new Map<string, JsonObject>();

  constructor(private readonly input: Input) {
    this.builder = new GraphBuilder(input);
  }

  /** Gives the record's IRI. A record that is only pointed to says nothing of its own. */
  read(record: unknown, line?: number, kind?: string, pointedTo = false): string | undefined {
    // A set that ends in null has further members.
    if (record === null) return undefined;
    const uri = textOf(isObject(record) ? record.uri : record);
    if (!hasScheme(uri)) {
      addUnused(this.input.summary, line, JSON.stringify(record), NO_URI);
      return undefined;
    }
    const iri = this.builder.iri(
      isObject(record) && !pointedTo ? this.ownUri(uri, record, line) : uri
    );
    if (isObject(record) && (!pointedTo || record.prefLabel))
      this.describe(iri, record, line, kind);
    return iri;
  }

  private ownUri(uri: string, { prefLabel }: JsonObject, line?: number): string {
    if (!isObject(prefLabel)) return uri;
    const known = this.names.get(uri) ?? prefLabel;
    this.names.set(uri, known);
    const shared = Object.keys(prefLabel).filter((tag) => known[tag]);
    if (shared.length === 0 || shared.some((tag) => known[tag] === prefLabel[tag])) return uri;
    const name = textOf(prefLabel[shared[0]]).trim();
    this.builder.remarks.add(SHARED_URI, `${uri} ${name}`, line);
    return `${uri}-${iriFragment(name)}`;
  }

  private describe(iri: string, record: JsonObject, line?: number, kind?: string): void {
    const { builder } = this;
    const types = listOf(record.type).map(textOf).filter(hasScheme);
    const isScheme = types.includes(SCHEME) || 'topConcepts' in record || 'concepts' in record;
    for (const type of new Set([kind ?? (isScheme ? SCHEME : CONCEPT), ...types]))
      builder.add(iri, TYPE, builder.iri(type));
    for (const [field, value] of Object.entries(record)) {
      const [translated, plain, link] = [LANGUAGE_MAPS, TEXTS, LINKS].map((properties) =>
        properties.get(field)
      );
      if (translated) this.addTexts(iri, translated, value);
      else if (plain)
        for (const one of listOf(value)) builder.add(iri, plain, literal(String(one)));
      else if (link) {
        const linked =
          { license: `${DCTERMS}LicenseDocument`, inScheme: SCHEME, topConceptOf: SCHEME }[field] ??
          CONCEPT;
        for (const one of listOf(value)) {
          const other = this.read(one, line, linked, true);
          if (other) builder.add(iri, link, other);
        }
      } else if (!STRUCTURE.includes(field)) this.unread.add(field);
    }
    for (const one of listOf(record.concepts)) {
      const member = this.read(one, line, CONCEPT, true);
      if (member) builder.add(member, `${SKOS}inScheme`, iri);
    }
  }

  private addTexts(iri: string, property: string, map: unknown): void {
    for (const [tag, texts] of Object.entries(isObject(map) ? map : { und: map })) {
      // A key that ends in a hyphen says that there are more languages.
      for (const text of tag.endsWith('-') ? [] : listOf(texts).map(textOf).filter(Boolean))
        this.builder.add(
          iri,
          property,
          literal(text, tag === 'und' ? '' : this.builder.language(tag))
        );
    }
  }
}

export async function readJskosConcepts(input: Input): Promise<Graph> {
  const reader = new JskosReader(input);
  for await (const [value, line] of jsonValues(input)) {
    const isEnvelope =
      isObject(value) &&
      !value.uri &&
      Object.values(value).some((one) =>
        listOf(one).some((item) => isObject(item) && item.uri && item.prefLabel)
      ) &&
      !value.prefLabel;
    for (const record of isEnvelope
      ? Object.values(value).flatMap(listOf).filter(isObject)
      : listOf(value))
      reader.read(record, line);
  }
  const unread = excerpt([...reader.unread].join(', '), 300);
  if (unread)
    input.summary.warnings.push(phrase(`fields not read: ${unread}`, `未读取的字段：${unread}`));
  return reader.builder.finish();
}
