import { InputError } from '../core/errors.js';
import type { Graph } from '../core/graph.js';
import { localName } from '../core/namespaces.js';
import { pairKey } from '../core/pair.js';
import { phrase } from '../core/phrase.js';
import type { Statement } from '../core/statement.js';
import type { Vocabulary } from '../core/vocabulary.js';
import { graphReaderFor, readerFor } from './registry.js';
import type { Content } from './format.js';
import { EMPTY, Input, type ReadOptions } from './input/input.js';
import type { MarcFile } from './marc/entries.js';
import type { ConvertedRecords } from './marc/graph.js';
import type { KeptRecords } from './marc/stored.js';
import { checkJoining, withoutQuotedIris } from './mappings/joining.js';
import { withoutDefaults, withSharedVersions } from './mappings/about.js';
import { fromAscii } from './mappings/ascii.js';
import { fromParts } from './mappings/combinations.js';
import { withSearchedSchemes } from './mappings/searched.js';
import { mappingsOfGraph, statementsOfGraph } from './mappings/rdf.js';
import { Resolver } from './mappings/resolver.js';
import { isNoMatchStatement, ONLY_MAPPINGS, type MappingFile, type Sides } from './mappings/set.js';
import { vocabularyOf } from './skos/vocabulary.js';
import { addCount, addPart, type LoadSummary } from './summary.js';
import type { Table, Wanted } from './tables/layout.js';
import { IS_LISTING, isListingHeader } from './tables/listing-mark.js';

export interface LoadedGraph {
  /** Every triple as it came; for a table, the triples that it converts to. */
  graph: Graph;
  summary: LoadSummary;
}

export interface LoadedVocabulary extends LoadedGraph {
  /** The MARC records that it came as. */
  marc?: KeptRecords;
  /** Whether they name concepts of other vocabularies, which only the other side can tell apart. */
  hasReferences?: boolean;
  vocabulary: Vocabulary;
  /** The mappings that the file states. */
  statements: Statement[];
  /** Whether it was converted from a table or from MARC, at least in part. */
  isTable: boolean;
}

export interface LoadedMappings extends MappingFile {
  summary: LoadSummary;
}

const NO_CONCEPTS = phrase(
  'there are no concepts in it: nothing is a skos:Concept or has a SKOS label',
  '文件中没有概念：没有任何资源是 skos:Concept 或带有 SKOS 标签'
);

const NO_NAMES = phrase(
  'none of its concepts has a label or a class number',
  '其中的概念都没有标签或类号'
);

const MARC_IS_A_SIDE = phrase(
  'MARC records are read as a vocabulary, with the mappings in their fields; give the file as a side or as its new edition',
  'MARC 记录连同其字段中的映射，都按词表读取；请把此文件作为一侧词表或其新版导入'
);

const OPAQUE = /^[a-z_]*\d+$|[\da-f]{8}/;

export interface VocabularyOptions extends ReadOptions {
  /** Further files of the same vocabulary.  */
  parts?: (Pick<ReadOptions, 'name' | 'columns' | 'encoding'> & { path: string })[];
  /** The other side, whose class numbers a table of terms may hold. */
  other?: Vocabulary;
}

/** A file that is parsed, with its sheets laid out. */
export interface Opened {
  input: Input;
  content: Exclude<Content, { sheets: unknown }> | { tables: Table[] };
}

const tables = () => import('./tables/index.js');

export async function open(input: Input, wanted: Wanted): Promise<Opened> {
  const content = await readerFor(input).read(input, wanted.resolver?.sides ?? {});
  if (!('sheets' in content)) return { input, content };
  // Read by its column order, a table by class would have every relation the wrong way round.
  if (content.sheets.some(({ rows }) => rows.slice(0, 20).some(isListingHeader)))
    throw input.error(IS_LISTING);
  return { input, content: { tables: (await tables()).layOutAll(content.sheets, input, wanted) } };
}

/** Opens the further files of a side. The first one's columns apply to those with its header. */
export async function openParts(
  { parts = [], ...options }: VocabularyOptions,
  first: Opened
): Promise<Opened[]> {
  const headersOf = ({ content }: Opened): string[] =>
    'tables' in content
      ? content.tables.map(({ names }) => names.join())
      : 'marc' in content
        ? ['MARC']
        : [];
  const opened = [];
  for (const [at, { path, name, columns, encoding = options.encoding }] of parts.entries()) {
    // Each has blank nodes of its own.
    const own = { ...options, name, encoding, blankPrefix: `${options.blankPrefix ?? ''}p${at}` };
    const openWith = async (given?: string): Promise<Opened> =>
      open(await Input.open(path, { ...own, columns: given }), {
        purpose: 'vocabulary',
        other: options.other
      });
    const part = await openWith(columns);
    const isAlike =
      !columns &&
      options.columns &&
      headersOf(part).some((header) => headersOf(first).includes(header));
    opened.push(isAlike ? await openWith(options.columns) : part);
  }
  return opened;
}

/** The triples of one side's files. Its tables are converted together, so that links cross files, and so are its records. */
async function graphIn(
  files: Opened[],
  other?: Vocabulary
): Promise<{ graph: Graph } & Partial<ConvertedRecords>> {
  const [{ input }, ...parts] = files;
  const graphs: Graph[] = [];
  const sheets: Table[][] = [];
  const records: MarcFile[] = [];
  for (const file of files) {
    if ('mappings' in file.content) throw file.input.error(file.input.head ? ONLY_MAPPINGS : EMPTY);
    if ('tables' in file.content) sheets.push(file.content.tables);
    else if ('marc' in file.content) records.push(file.content.marc);
    else graphs.push(file.content.graph);
  }
  addCount(
    input.summary,
    'triples',
    '三元组',
    graphs.reduce((sum, { size }) => sum + size, 0)
  );
  if (sheets.length > 0) graphs.push((await tables()).graphOfTables(sheets, input));
  const converted =
    records.length > 0
      ? (await import('./marc/graph.js')).convertRecords(records, input, other)
      : undefined;
  if (converted) graphs.push(converted.graph);
  if (parts.length > 0) addCount(input.summary, 'files', '文件', files.length);
  for (const part of parts) addPart(input.summary, part.input.summary);
  const [whole, ...more] = graphs;
  for (const graph of more) {
    graph.forEach((subject, predicate, object) => whole.add(subject, predicate, object));
    for (const [name, namespace] of graph.prefixes)
      if (!whole.prefixes.has(name)) whole.prefixes.set(name, namespace);
  }
  return { ...converted, graph: whole };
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

async function mappingFileIn({ content, input }: Opened, resolver: Resolver): Promise<MappingFile> {
  if ('mappings' in content) return content.mappings;
  if ('marc' in content) throw input.error(MARC_IS_A_SIDE);
  if ('tables' in content) {
    const { aboutOfSheets, mappingsOfTables, usableTables } = await tables();
    const about = aboutOfSheets(content.tables);
    return {
      ...mappingsOfTables(usableTables(content.tables, 'mappings'), input, resolver),
      about
    };
  }
  const reader = graphReaderFor(content.graph);
  if (!reader) return mappingsOfGraph(content.graph, input.summary);
  input.summary.format = reader.name;
  return reader.read(content.graph, input.summary);
}

export async function mappingsIn(opened: Opened, resolver: Resolver): Promise<LoadedMappings> {
  const { summary, name } = opened.input;
  const { sides } = resolver;
  const given = fromParts(fromAscii(await mappingFileIn(opened, resolver), sides), sides);
  const usable = withSearchedSchemes(withoutQuotedIris(given.statements, summary), sides, summary);
  const { statements, about, ...file } = withSharedVersions(
    { ...given, statements: usable },
    sides
  );
  checkJoining(statements, sides, name, summary);
  record(statements, summary);
  if (statements.length === 0) {
    summary.warnings.push(phrase('there are no mappings in it', '文件中没有映射'));
  }
  return { ...file, statements, about: withoutDefaults(about), summary };
}

export async function vocabularyIn(files: Opened[], other?: Vocabulary): Promise<LoadedVocabulary> {
  const { summary, name } = files[0].input;
  const { graph, marc, givenNumbers, hasReferences } = await graphIn(files, other);
  const vocabulary = vocabularyOf(graph, summary.file, summary);
  const statements = withoutQuotedIris(statementsOfGraph(graph, summary), summary);
  for (const statement of givenNumbers?.size ? statements : []) {
    const givenNumber = givenNumbers?.get(pairKey(statement.subject, statement.object));
    if (givenNumber) statement.givenNumber = givenNumber;
  }
  const concepts = [...vocabulary.concepts.values()];
  // For want of a label, the end of an IRI is shown, which helps unless it is a number.
  if (
    !concepts.some(
      ({ iri, labels, notation }) => labels.length > 0 || notation || !OPAQUE.test(localName(iri))
    )
  ) {
    const isMappings = statements.length > 0 || graphReaderFor(graph);
    throw new InputError(
      name,
      undefined,
      isMappings ? ONLY_MAPPINGS : concepts.length ? NO_NAMES : NO_CONCEPTS
    );
  }
  record(statements, summary);
  const isTable = files.some(({ content }) => !('graph' in content));
  return { graph, vocabulary, statements, summary, isTable, marc, hasReferences };
}

async function holdsOnlyMappings({ content }: Opened): Promise<boolean> {
  if ('tables' in content) return content.tables.some((await tables()).holdsMappings);
  return 'mappings' in content || ('graph' in content && Boolean(graphReaderFor(content.graph)));
}

async function openSide(path: string, options: VocabularyOptions): Promise<Opened[]> {
  const input = await Input.open(path, options);
  const first = await open(input, { purpose: 'vocabulary', other: options.other });
  return [first, ...(await openParts(options, first))];
}

/** The triples of a file, whether or not it has concepts. */
export async function readGraph(
  path: string,
  options: VocabularyOptions = {}
): Promise<LoadedGraph> {
  const files = await openSide(path, options);
  return { graph: (await graphIn(files, options.other)).graph, summary: files[0].input.summary };
}

export const readVocabulary = async (
  path: string,
  options: VocabularyOptions = {}
): Promise<LoadedVocabulary> => vocabularyIn(await openSide(path, options), options.other);

/** The mappings of a file in any format. The vocabularies resolve labels and class numbers. */
export async function readMappings(
  path: string,
  options: ReadOptions & Sides = {}
): Promise<LoadedMappings> {
  const resolver = new Resolver(options);
  return mappingsIn(
    await open(await Input.open(path, options), { purpose: 'mappings', resolver }),
    resolver
  );
}

/** A mapping set's mappings, and any other file's triples. */
export async function readAnything(
  path: string,
  options: VocabularyOptions & Sides = {}
): Promise<LoadedGraph | LoadedMappings> {
  const input = await Input.open(path, options);
  const resolver = new Resolver(options);
  const first = await open(input, { resolver, other: options.target });
  if (await holdsOnlyMappings(first)) return mappingsIn(first, resolver);
  const parts = await openParts({ ...options, other: options.target }, first);
  const { graph } = await graphIn([first, ...parts], options.target);
  return { graph, summary: input.summary };
}
