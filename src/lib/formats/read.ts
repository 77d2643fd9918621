import { InputError } from '../core/errors.js';
import type { Graph } from '../core/graph.js';
import { phrase } from '../core/phrase.js';
import type { Statement } from '../core/statement.js';
import type { Vocabulary } from '../core/vocabulary.js';
import { graphReaderFor, readerFor } from './catalogue.js';
import type { Content } from './format.js';
import { Input, type ReadOptions } from './input/input.js';
import { statementsOfGraph } from './mappings/rdf.js';
import { isNoMatchStatement, ONLY_MAPPINGS, type MappingFile, type Sides } from './mappings/set.js';
import { vocabularyOf } from './skos/vocabulary.js';
import { addCount, type LoadSummary } from './summary.js';

export interface LoadedGraph {
  /** Every triple as it came; for a table, the triples that it converts to. */
  graph: Graph;
  summary: LoadSummary;
}

export interface LoadedVocabulary extends LoadedGraph {
  vocabulary: Vocabulary;
  /** The mappings that the file states. */
  statements: Statement[];
}

export interface LoadedMappings extends MappingFile {
  summary: LoadSummary;
}

const NO_CONCEPTS = phrase(
  'there are no concepts in it: nothing is a skos:Concept or has a SKOS label',
  '文件中没有概念：没有任何资源是 skos:Concept 或带有 SKOS 标签'
);

const tables = () => import('./tables/index.js');

async function graphIn(content: Content, input: Input): Promise<Graph> {
  if ('mappings' in content) throw input.error(ONLY_MAPPINGS);
  if ('sheets' in content) {
    const { graphOfTables, usableTables } = await tables();
    return graphOfTables(usableTables(content.sheets, input, 'vocabulary'), input);
  }
  addCount(input.summary, 'triples', '三元组', content.graph.size);
  return content.graph;
}

function record(statements: Statement[], summary: LoadSummary): void {
  let rejections = 0;
  let unmatched = 0;
  for (const statement of statements) {
    statement.file = summary.file;
    if (statement.negated) rejections++;
    else if (isNoMatchStatement(statement)) unmatched++;
  }
  addCount(summary, 'mappings', '映射', statements.length - rejections - unmatched);
  addCount(summary, '“no match”', '“无对应”', unmatched);
  addCount(summary, 'rejections', '否决', rejections);
}

async function mappingFileIn(content: Content, input: Input, sides: Sides): Promise<MappingFile> {
  if ('mappings' in content) return content.mappings;
  if ('sheets' in content) {
    const { mappingsOfTables, usableTables } = await tables();
    return mappingsOfTables(usableTables(content.sheets, input, 'mappings'), input, sides);
  }
  const reader = graphReaderFor(content.graph);
  if (!reader) return { statements: statementsOfGraph(content.graph, input.summary) };
  input.summary.format = reader.name;
  return reader.read(content.graph, input.summary);
}

async function mappingsIn(content: Content, input: Input, sides: Sides): Promise<LoadedMappings> {
  const { summary } = input;
  const file = await mappingFileIn(content, input, sides);
  record(file.statements, summary);
  if (file.statements.length === 0) {
    summary.warnings.push(phrase('there are no mappings in it', '文件中没有映射'));
  }
  return { ...file, summary };
}

async function holdsOnlyMappings(content: Content, input: Input): Promise<boolean> {
  if (!('sheets' in content))
    return 'mappings' in content || Boolean(graphReaderFor(content.graph));
  const { holdsMappings, layOut } = await tables();
  return content.sheets.some(
    (sheet) => sheet.rows.length > 0 && holdsMappings(layOut(sheet, input))
  );
}

/** The triples of a file, whether or not it has concepts. */
export async function readGraph(path: string, options: ReadOptions = {}): Promise<LoadedGraph> {
  const input = await Input.open(path, options);
  const graph = await graphIn(await readerFor(input).read(input, {}), input);
  return { graph, summary: input.summary };
}

export async function readVocabulary(
  path: string,
  options: ReadOptions = {}
): Promise<LoadedVocabulary> {
  const { graph, summary } = await readGraph(path, options);
  const vocabulary = vocabularyOf(graph, summary.file, summary);
  const statements = statementsOfGraph(graph, summary);
  if (vocabulary.concepts.size === 0) {
    const reason = statements.length > 0 || graphReaderFor(graph) ? ONLY_MAPPINGS : NO_CONCEPTS;
    throw new InputError(options.name ?? path, undefined, reason);
  }
  record(statements, summary);
  return { graph, vocabulary, statements, summary };
}

/** The mappings of a file in any format. The vocabularies resolve labels and class numbers. */
export async function readMappings(
  path: string,
  options: ReadOptions & Sides = {}
): Promise<LoadedMappings> {
  const input = await Input.open(path, options);
  return mappingsIn(await readerFor(input).read(input, options), input, options);
}

/** A mapping set's mappings, and any other file's triples. */
export async function readAnything(
  path: string,
  options: ReadOptions & Sides = {}
): Promise<LoadedGraph | LoadedMappings> {
  const input = await Input.open(path, options);
  const content = await readerFor(input).read(input, options);
  if (await holdsOnlyMappings(content, input)) return mappingsIn(content, input, options);
  return { graph: await graphIn(content, input), summary: input.summary };
}
