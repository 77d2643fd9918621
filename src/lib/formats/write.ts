import { DuizhaoError } from '../core/errors.js';
import type { Graph } from '../core/graph.js';
import { phrase, type Language } from '../core/phrase.js';
import { slotsWhere, type Statement } from '../core/statement.js';
import { isBlank } from '../core/term.js';
import type { Side } from '../core/vocabulary.js';
import { GRAPH_FORMATS, MAPPING_FORMATS, type Profile } from './registry.js';
import type { Format } from './format.js';
import { withVersions } from './mappings/about.js';
import { inAscii } from './mappings/ascii.js';
import { withParts } from './mappings/combinations.js';
import { inOneDirection } from './mappings/direction.js';
import type { MappingSet } from './mappings/set.js';
import { byCodeUnit, type Written } from './output/written.js';
import { withProfile } from './skos/profiles.js';
import { Remarks } from './summary.js';

export interface WriteOptions {
  profile?: Profile;
  /** The language of a spreadsheet's header and sentences. */
  language?: Language;
  /** Percent-encode what is not ASCII in a mapping set's IRIs. */
  ascii?: boolean;
  /** Write every mapping from this side only. */
  from?: Side;
}

const COARSENED = phrase(
  'SKOS has no nonCloseMatch; it was written as mappingRelation',
  'SKOS 没有 nonCloseMatch，已写成 mappingRelation'
);
const BLANK_NODES = phrase(
  'concepts without an IRI were given one that holds only with these same vocabulary files',
  '没有 IRI 的概念已被赋予 IRI，但仅对同样的词表文件有效'
);

function formatWithId<F extends Format>(formats: F[], id: string): F {
  const found = formats.find((format) => format.id === id);
  if (found) return found;
  const known = formats.map((format) => format.id).join(', ');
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

/** A stable sort. A subject's statements mostly stand together, so only their runs are compared. */
function bySubject(statements: Statement[]): Statement[] {
  const runs: { subject: string; from: number; to: number }[] = [];
  statements.forEach(({ subject }, at) => {
    const last = runs.at(-1);
    if (last?.subject === subject) last.to++;
    else runs.push({ subject, from: at, to: at + 1 });
  });
  const sorted: Statement[] = [];
  for (const { from, to } of runs.sort((a, b) => byCodeUnit(a.subject, b.subject)))
    for (let at = from; at < to; at++) sorted.push(statements[at]);
  return sorted;
}

/** A graph in one syntax, sorted. Without a profile, every triple stays as it is. */
export function writeGraph(
  graph: Graph,
  formatId: string,
  { profile }: WriteOptions = {}
): Written {
  const format = formatWithId(GRAPH_FORMATS, formatId);
  const profiled = profile ? withProfile(graph, profile) : { graph, losses: [] };
  const { chunks, losses } = format.writeGraph(profiled.graph);
  return { chunks, losses: [...profiled.losses, ...losses] };
}

export async function writeMappings(
  given: MappingSet,
  formatId: string,
  { profile, language = 'en', ascii, from }: WriteOptions = {}
): Promise<Written> {
  const directed = {
    ...given,
    statements: withVersions({ ...given, statements: withParts(given) }, true)
  };
  if (from) directed.statements = inOneDirection(directed, from);
  const set = ascii ? inAscii(directed) : directed;
  const format = formatWithId(MAPPING_FORMATS, formatId);
  const remarks = new Remarks();
  const statements = set.statements.map((statement): Statement => {
    if (isBlank(statement.subject) || isBlank(statement.object)) remarks.add(BLANK_NODES);
    if (profile !== 'skos' || statement.relation !== 'nonCloseMatch') return statement;
    remarks.add(COARSENED);
    return { ...statement, relation: 'mappingRelation' };
  });
  const sorted = set.keepOrder ? bySubject(statements) : statements.sort(inOrder);
  const { chunks, losses } = await format.writeMappings(
    { ...set, statements: sorted, about: slotsWhere(set.about, () => true) },
    language
  );
  return { chunks, losses: [...remarks.phrases(), ...losses] };
}
