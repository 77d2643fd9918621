import type { Graph } from '../core/graph.js';
import type { Input } from './input/input.js';
import type { MappingFile, Sides } from './mappings/set.js';
import type { Sheet } from './tables/table.js';

export type Content = { graph: Graph } | { sheets: Sheet[] } | { mappings: MappingFile };

export interface Reader {
  title: string;
  /** Consulted only when no reader recognises the content. */
  extensions: string[];
  recognises(input: Input): boolean;
  /** Loads its parser on first use, which keeps the command line quick to start. */
  read(input: Input, sides: Sides): Promise<Content>;
}

const withoutComments = (head: string): string => head.replace(/^[ \t]*#.*/gm, '').trimStart();

const TURTLE_START =
  /^(?:@(?:prefix|base)\s|prefix\s+\S*:\s*<|base\s*<|(?:<[^<>\s]*>|_:\S+)\s*(?:<[a-z]+:[^<>\s]*>|a\s))/i;

const TABLE_HEADER =
  /^(?=.*[\t,;])(?=.*(?:主题词|类号|类名|label|notation|term))[^<>@#{}:\r\n]+[\r\n]/i;
const JSON_START = /^(?:\[\s*)?\{\s*"/;

const readTurtle: Reader['read'] = async (input) => ({
  graph: await (await import('./rdf/read-turtle.js')).readTurtle(input)
});

const TABLE: Reader = {
  title: 'Table',
  extensions: [],
  // Only to overrule an extension: a table is also what any other text is tried as.
  recognises: ({ head }) => TABLE_HEADER.test(head),
  read: async (input) => ({ sheets: await (await import('./tables/read-text.js')).readText(input) })
};

/** In the order in which they are asked. */
const READERS: Reader[] = [
  {
    title: 'XLSX',
    extensions: [],
    recognises: (input) => input.isWorkbook,
    read: async (input) => ({
      sheets: await (await import('./tables/read-xlsx.js')).readXlsx(input)
    })
  },
  {
    title: 'JSKOS',
    extensions: ['ndjson', 'jsonl'],
    recognises: ({ head }) =>
      JSON_START.test(head) && /"(?:from|to)"\s*:\s*\{\s*"member/.test(head),
    read: async (input) => ({
      mappings: await (await import('./mappings/jskos.js')).readJskos(input)
    })
  },
  {
    title: 'JSON-LD',
    extensions: ['jsonld', 'json'],
    recognises: ({ head }) => JSON_START.test(head) && /"@(?:context|id|graph|type)"/.test(head),
    read: async (input) => ({
      graph: await (await import('./rdf/read-jsonld.js')).readJsonLd(input)
    })
  },
  {
    title: 'N-Triples',
    extensions: ['nt'],
    recognises: ({ head, extension }) =>
      extension === 'nt' && /^(?:<\w+:\/\/|_:)/.test(withoutComments(head)),
    read: readTurtle
  },
  {
    title: 'Turtle',
    extensions: ['ttl', 'turtle', 'n3'],
    recognises: ({ head }) => TURTLE_START.test(withoutComments(head)),
    read: readTurtle
  },
  {
    title: 'RDF/XML',
    extensions: ['rdf', 'xml', 'owl', 'rdfs', 'skos'],
    recognises: ({ head }) => /^<(?:\?xml|!--|!doctype|html|[\w.:-]+\s[^<>]*xmlns)/i.test(head),
    read: async (input) => ({
      graph: await (await import('./rdf/read-rdfxml.js')).readRdfXml(input)
    })
  },
  {
    title: 'SSSOM/TSV',
    extensions: [],
    recognises: ({ head, options }) =>
      /^"?#\s?(?:curie_map|mapping_set_id):/m.test(head) ||
      (!options.columns && /\bpredicate_id\b/.test(withoutComments(head).split(/[\r\n]/)[0])),
    read: async (input, sides) => ({
      mappings: await (await import('./mappings/read-sssom.js')).readSssom(input, sides)
    })
  },
  TABLE
];

/** The reader for a file: by its content, and failing that by its extension. */
export function readerFor(input: Input): Reader {
  const reader =
    READERS.find((candidate) => candidate.recognises(input)) ??
    READERS.find(({ extensions }) => extensions.includes(input.extension)) ??
    TABLE;
  input.summary.format = reader.title;
  return reader;
}
