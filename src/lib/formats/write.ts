import { DuizhaoError } from '../core/errors.js';
import type { Graph } from '../core/graph.js';
import { phrase, type Language } from '../core/phrase.js';
import type { Statement } from '../core/statement.js';
import { isBlank } from '../core/term.js';
import type { GraphFormatId, MappingFormatId, Profile } from './catalogue.js';
import { writeAlignment } from './mappings/alignment.js';
import { writeJskos } from './mappings/jskos.js';
import { graphOfMappings } from './mappings/rdf.js';
import type { MappingSet } from './mappings/set.js';
import { writeSssom } from './mappings/write-sssom.js';
import { byCodeUnit, type Written } from './output/written.js';
import { writeJsonLd } from './rdf/write-jsonld.js';
import { writeRdfXml } from './rdf/write-rdfxml.js';
import { writeNTriples, writeTurtle } from './rdf/write-turtle.js';
import { withProfile } from './skos/profiles.js';
import { Remarks } from './summary.js';

export interface WriteOptions {
  profile?: Profile;
  /** The language of a spreadsheet's header and sentences. */
  language?: Language;
}

const GRAPH_WRITERS: Record<GraphFormatId, (graph: Graph) => Written> = {
  turtle: writeTurtle,
  ntriples: writeNTriples,
  rdfxml: writeRdfXml,
  jsonld: writeJsonLd
};

type MappingWriter = (set: MappingSet, language: Language) => Written | Promise<Written>;

const MAPPING_WRITERS: Record<MappingFormatId, MappingWriter> = {
  sssom: writeSssom,
  turtle: (set) => writeTurtle(graphOfMappings(set)),
  rdfxml: (set) => writeRdfXml(graphOfMappings(set)),
  jsonld: (set) => writeJsonLd(graphOfMappings(set)),
  jskos: writeJskos,
  alignment: writeAlignment,
  csv: async (set, language) => (await import('./mappings/write-table.js')).writeCsv(set, language),
  xlsx: async (set, language) =>
    (await import('./mappings/write-table.js')).writeXlsx(set, language)
};

const COARSENED = phrase(
  'SKOS has no nonCloseMatch; it was written as mappingRelation',
  'SKOS 没有 nonCloseMatch，已写成 mappingRelation'
);
const BLANK_NODES = phrase(
  'concepts without an IRI were given one that holds only with these same vocabulary files',
  '没有 IRI 的概念已被赋予 IRI，但仅对同样的词表文件有效'
);

function writerFor<Writer>(writers: Record<string, Writer>, id: string): Writer {
  if (Object.hasOwn(writers, id)) return writers[id];
  const known = Object.keys(writers).join(', ');
  throw new DuizhaoError(
    phrase(
      `Cannot write this as ${id}. Choose from ${known}.`,
      `无法写成 ${id} 格式。可选：${known}。`
    )
  );
}

const inOrder = (a: Statement, b: Statement): number =>
  byCodeUnit(a.subject, b.subject) ||
  byCodeUnit(a.relation, b.relation) ||
  byCodeUnit(a.object, b.object);

/** A graph in one syntax, sorted. Without a profile, every triple stays as it is. */
export function writeGraph(
  graph: Graph,
  formatId: string,
  { profile }: WriteOptions = {}
): Written {
  const write = writerFor(GRAPH_WRITERS, formatId);
  const profiled = profile ? withProfile(graph, profile) : { graph, losses: [] };
  const { chunks, losses } = write(profiled.graph);
  return { chunks, losses: [...profiled.losses, ...losses] };
}

export async function writeMappings(
  set: MappingSet,
  formatId: string,
  { profile, language = 'en' }: WriteOptions = {}
): Promise<Written> {
  const write = writerFor(MAPPING_WRITERS, formatId);
  const remarks = new Remarks();
  const statements = set.statements.map((statement): Statement => {
    if (isBlank(statement.subject) || isBlank(statement.object)) remarks.add(BLANK_NODES);
    if (profile !== 'skos' || statement.relation !== 'nonCloseMatch') return statement;
    remarks.add(COARSENED);
    return { ...statement, relation: 'mappingRelation' };
  });
  statements.sort(set.keepOrder ? (a, b) => byCodeUnit(a.subject, b.subject) : inOrder);
  const { chunks, losses } = await write({ ...set, statements }, language);
  return { chunks, losses: [...remarks.phrases(), ...losses] };
}
