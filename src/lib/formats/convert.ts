import type { Concept } from '../core/concept.js';
import { InputError } from '../core/errors.js';
import { Graph } from '../core/graph.js';
import { ONT, standardTerm } from '../core/namespaces.js';
import { phrase } from '../core/phrase.js';
import { relationIri } from '../core/relations.js';
import { NO_MATCH } from '../core/statement.js';
import type { Vocabulary } from '../core/vocabulary.js';
import { GRAPH_FORMATS, MAPPING_FORMATS } from './registry.js';
import { stemOf } from './iri.js';
import { withoutDefaults } from './mappings/about.js';
import { classNumberStatements } from './mappings/class-numbers.js';
import { withCombinations } from './mappings/combinations.js';
import { mappingsOfGraph, statementsOfGraph } from './mappings/rdf.js';
import { graphOfMappings } from './mappings/write-rdf.js';
import type { MappingFile, MappingSet, Sides } from './mappings/set.js';
import type { Written } from './output/written.js';
import { readAnything, readMappings, type LoadedGraph, type VocabularyOptions } from './read.js';
import { commonNamespace } from './skos/schemes.js';
import { vocabularyOf } from './skos/vocabulary.js';
import type { LoadSummary } from './summary.js';
import { writeGraph, writeMappings, type WriteOptions } from './write.js';

export type ConvertOptions = VocabularyOptions & WriteOptions & Sides;

const NO_MAPPINGS = phrase(
  'there are no mappings in it, and that format holds nothing else; write a vocabulary as .ttl, .rdf, .nt or .jsonld',
  '文件中没有映射，而该格式只能容纳映射；词表请写成 .ttl、.rdf、.nt 或 .jsonld'
);

/** Stands in for vocabularies that were not given: the source has the first subject's namespace. */
function setOf(file: MappingFile, sides: Sides): MappingSet {
  const concepts = { source: new Map<string, Concept>(), target: new Map<string, Concept>() };
  const first = file.statements.find(
    ({ subject, object }) => subject !== NO_MATCH && object !== NO_MATCH
  );
  const [from, to] = [first?.subject ?? '', first?.object ?? ''].map(stemOf);
  for (const { subject, object } of file.statements) {
    const backward = from !== to && (stemOf(subject) === to || stemOf(object) === from);
    for (const [iri, side] of [
      [subject, backward],
      [object, !backward]
    ] as const) {
      const text = file.labels?.get(iri) ?? '';
      if (iri !== NO_MATCH)
        concepts[side ? 'target' : 'source'].set(iri, {
          iri,
          kind: 'concept',
          labels: [{ text, kind: 'pref', language: '' }]
        });
    }
  }
  const standIn = (own: Map<string, Concept>): Vocabulary => ({
    iri: commonNamespace(own.values()),
    title: '',
    cnkos: false,
    subSchemes: {},
    concepts: own
  });
  return {
    ...file,
    source: sides.source ?? standIn(concepts.source),
    target: sides.target ?? standIn(concepts.target)
  };
}

/** The graph with a mapping for each class number, which in pure SKOS then takes its place. */
function withClassNumbers(
  { graph, summary }: LoadedGraph,
  classes: Vocabulary,
  { profile, bareRelation }: ConvertOptions
): Graph {
  const terms = vocabularyOf(graph, summary.file);
  const added = classNumberStatements(
    terms,
    classes,
    summary,
    statementsOfGraph(graph, summary),
    bareRelation
  );
  const keep = profile !== 'skos';
  const result = Graph.of(
    [...graph].filter(([, predicate]) => keep || standardTerm(predicate) !== `${ONT}CLC`)
  );
  graph.prefixes.forEach((namespace, prefix) => result.prefixes.set(prefix, namespace));
  for (const { subject, relation, object } of added)
    result.add(subject, relationIri(relation), object);
  return result;
}

/** Converts a vocabulary or a mapping set to one of GRAPH_FORMATS or MAPPING_FORMATS. */
export async function convertFile(
  path: string,
  formatId: string,
  options: ConvertOptions = {}
): Promise<Written & { summary: LoadSummary }> {
  const { source, target, name = path } = options;
  const toGraph = GRAPH_FORMATS.some(({ id }) => id === formatId);
  const loaded = source ? await readMappings(path, options) : await readAnything(path, options);
  const { summary } = loaded;
  if ('statements' in loaded) {
    const set = setOf(loaded, withCombinations(options, loaded.combinations));
    const written =
      toGraph && !MAPPING_FORMATS.some(({ id }) => id === formatId)
        ? writeGraph(graphOfMappings(set), formatId, options)
        : await writeMappings(set, formatId, options);
    return { ...written, summary };
  }
  if (toGraph) {
    if (loaded.graph.size === 0)
      throw new InputError(
        name,
        undefined,
        phrase('there are no triples in it', '文件中没有三元组')
      );
    const graph = target ? withClassNumbers(loaded, target, options) : loaded.graph;
    vocabularyOf(graph, summary.file, summary);
    return { ...writeGraph(graph, formatId, options), summary };
  }
  const own = vocabularyOf(loaded.graph, summary.file, summary);
  const { statements: stated, labels, about } = mappingsOfGraph(loaded.graph, summary);
  const statements = target
    ? stated.concat(classNumberStatements(own, target, summary, stated, options.bareRelation))
    : stated;
  if (statements.length === 0 && !about) throw new InputError(name, undefined, NO_MAPPINGS);
  const set = setOf(
    { statements, labels, about: withoutDefaults(about) },
    { source: own.concepts.size > 0 ? own : undefined, target }
  );
  const { chunks, losses } = await writeMappings(set, formatId, options);
  if (own.concepts.size > 0)
    losses.unshift(
      phrase('only the mappings were written, not the vocabulary', '只写出了映射，未写出词表本身')
    );
  return { chunks, losses, summary };
}
