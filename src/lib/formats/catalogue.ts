import { phrase, type Phrase } from '../core/phrase.js';

export interface Format<Id extends string = string> {
  id: Id;
  title: Phrase;
  /** With its dot. */
  extension: string;
  mediaType: string;
}

const format = <Id extends string>(
  id: Id,
  title: string | Phrase,
  extension: string,
  mediaType: string
): Format<Id> => ({
  id,
  title: typeof title === 'string' ? phrase(title, title) : title,
  extension,
  mediaType
});

const TURTLE = format('turtle', 'Turtle', '.ttl', 'text/turtle');
const RDFXML = format('rdfxml', 'RDF/XML', '.rdf', 'application/rdf+xml');
const JSONLD = format('jsonld', 'JSON-LD', '.jsonld', 'application/ld+json');

export const GRAPH_FORMATS = [
  TURTLE,
  format('ntriples', 'N-Triples', '.nt', 'application/n-triples'),
  RDFXML,
  JSONLD
];

export const MAPPING_FORMATS = [
  format('sssom', 'SSSOM/TSV', '.sssom.tsv', 'text/tab-separated-values'),
  TURTLE,
  RDFXML,
  JSONLD,
  format('jskos', 'JSKOS', '.ndjson', 'application/x-ndjson'),
  format(
    'alignment',
    phrase('Alignment format', 'Alignment 格式'),
    '.alignment.rdf',
    'application/rdf+xml'
  ),
  format('csv', phrase('CSV for Excel', 'CSV（用于 Excel）'), '.csv', 'text/csv'),
  format(
    'xlsx',
    phrase('Excel workbook', 'Excel 工作簿'),
    '.xlsx',
    'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet'
  )
];

export type GraphFormatId = (typeof GRAPH_FORMATS)[number]['id'];
export type MappingFormatId = (typeof MAPPING_FORMATS)[number]['id'];

export const PROFILES = ['cnkos', 'skos'] as const;
export type Profile = (typeof PROFILES)[number];

const SYNONYMS: [RegExp, string][] = [
  [/(?<!\.sssom)\.tsv$/, '.sssom.tsv'],
  [/\.(?:align|alignment|edoal)(?:\.xml|\.rdf)?$/, '.alignment.rdf'],
  [/\.(?:xml|owl)$/, '.rdf'],
  [/\.json$/, '.jsonld'],
  [/\.jsonl$/, '.ndjson']
];

function formatOf<Id extends string>(formats: Format<Id>[], path: string): Id | undefined {
  const name = SYNONYMS.reduce(
    (text, [other, usual]) => text.replace(other, usual),
    path.toLowerCase()
  );
  const fitting = formats.filter(({ extension }) => name.endsWith(extension));
  return fitting.sort((a, b) => b.extension.length - a.extension.length)[0]?.id;
}

export const graphFormatOf = (path: string): GraphFormatId | undefined =>
  formatOf(GRAPH_FORMATS, path);

export const mappingFormatOf = (path: string): MappingFormatId | undefined =>
  formatOf(MAPPING_FORMATS, path);
