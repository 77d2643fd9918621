import type { Graph } from '../core/graph.js';
import { phrase } from '../core/phrase.js';
import type { Statement } from '../core/statement.js';
import type { Vocabulary } from '../core/vocabulary.js';
import { Input, type ReadOptions } from './input/input.js';
import { statementsOfGraph } from './mappings/rdf.js';
import { isNoMatchStatement, type MappingFile, type Sides } from './mappings/set.js';
import { readerFor, type Content } from './readers.js';
import { vocabularyOf } from './skos/vocabulary.js';
import { addCount, type LoadSummary } from './summary.js';

export interface LoadedVocabulary {
  /** Every triple as it came; for a table, the triples that it converts to. */
  graph: Graph;
  vocabulary: Vocabulary;
  /** The mappings that the file states. */
  statements: Statement[];
  summary: LoadSummary;
}

export interface LoadedMappings extends MappingFile {
  summary: LoadSummary;
}

const ONLY_MAPPINGS = phrase(
  'this file holds mappings, not a vocabulary; give it after the two vocabularies',
  '此文件是映射集，不是词表；请在两部词表之后给出'
);
const NO_CONCEPTS = phrase(
  'there are no concepts in it: nothing is a skos:Concept or has a SKOS label',
  '文件中没有概念：没有任何资源是 skos:Concept 或带有 SKOS 标签'
);

function graphIn(content: Content, input: Input): Graph {
  if (!('graph' in content)) throw input.error(ONLY_MAPPINGS);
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

function mappingsIn(content: Content, input: Input): LoadedMappings {
  const { summary } = input;
  const file =
    'mappings' in content
      ? content.mappings
      : { statements: statementsOfGraph(graphIn(content, input), summary) };
  record(file.statements, summary);
  if (file.statements.length === 0) {
    summary.warnings.push(phrase('there are no mappings in it', '文件中没有映射'));
  }
  return { ...file, summary };
}

/** The triples of a file, whether or not it has concepts. */
export async function readGraph(
  path: string,
  options: ReadOptions = {}
): Promise<{ graph: Graph; summary: LoadSummary }> {
  const input = await Input.open(path, options);
  return { graph: graphIn(await readerFor(input).read(input, {}), input), summary: input.summary };
}

export async function readVocabulary(
  path: string,
  options: ReadOptions = {}
): Promise<LoadedVocabulary> {
  const input = await Input.open(path, options);
  const { summary } = input;
  const graph = graphIn(await readerFor(input).read(input, {}), input);
  const vocabulary = vocabularyOf(graph, summary.file, summary);
  const statements = statementsOfGraph(graph, summary);
  if (vocabulary.concepts.size === 0)
    throw input.error(statements.length ? ONLY_MAPPINGS : NO_CONCEPTS);
  record(statements, summary);
  return { graph, vocabulary, statements, summary };
}

/** The mappings of a file in any format. The vocabularies resolve labels and class numbers. */
export async function readMappings(
  path: string,
  options: ReadOptions & Sides = {}
): Promise<LoadedMappings> {
  const input = await Input.open(path, options);
  return mappingsIn(await readerFor(input).read(input, options), input);
}
