import type { Graph } from '../../core/graph.js';
import { CKOS, RDF, SKOS } from '../../core/namespaces.js';
import { phrase } from '../../core/phrase.js';
import type { Input } from '../input/input.js';
import { looksLikeIri } from '../iri.js';
import { GraphBuilder } from '../rdf/builder.js';
import { addCount } from '../summary.js';
import { findAuxiliaryParts, findAuxiliaryTables } from './auxiliary.js';
import { TableConverter, text } from './concepts.js';
import { Declarations } from './declarations.js';
import type { Table } from './layout.js';
import { mintedUnder } from './minting.js';
import { checkDepths } from './parents.js';
import { rowConceptsOf, type RowConcept } from './row-concepts.js';
import { usableTables } from './usable.js';

const TYPE = `${RDF}type`;
const NO_ROWS = phrase('there are no rows of terms or classes', '没有主题词或类目行');

function conceptsOfFile(tables: Table[]): RowConcept[][] {
  const parts = tables.map(rowConceptsOf).filter(({ length }) => length > 0);
  if (parts.length > 0) return parts;
  const [{ input, rows, header }] = tables;
  const last = rows.length > 0 && input.summary.unused.at(-1);
  throw last ? input.error(last.reason, last.line) : input.error(NO_ROWS, header?.line);
}

/** The CNKOS triples of the tables of one side, given by file. */
export function graphOfTables(files: Table[][], input: Input): Graph {
  const { summary, options } = input;
  const usable = files.map((tables) => usableTables(tables, 'vocabulary'));
  const tables = usable.flat();
  const builder = new GraphBuilder(input);
  const declarations = new Declarations(files.flat());
  const declared = declarations.schemeOf(tables[0]);
  const base = options.base ? input.base : (declared ?? input.base);
  const converter = new TableConverter(builder, base, declarations, options.parents);
  const { minter, inferred } = converter;

  const parts = usable.flatMap(conceptsOfFile);
  findAuxiliaryParts(parts, inferred);
  const concepts = parts.flat();
  findAuxiliaryTables(concepts, inferred);
  for (const part of parts) checkDepths(part, options.parents, builder.remarks);
  for (const concept of concepts) concept.id = declarations.expand(concept.id);

  declarations.prefixes.forEach(
    (namespace, name) => /^[A-Za-z]\w*$/.test(name) && builder.prefix(name, namespace)
  );
  const schemes = tables.map((table) => declarations.schemeOf(table) ?? minter.scheme);
  for (const scheme of new Set(schemes)) builder.add(scheme, TYPE, `${SKOS}ConceptScheme`);
  tables.forEach((table, at) =>
    declarations.aboutScheme(schemes[at], table).forEach((triple) => builder.add(...triple))
  );
  for (const name of new Set(concepts.map(({ scheme }) => scheme).filter(Boolean))) {
    builder.add(minter.named(name), TYPE, `${CKOS}Auxiliary`);
    builder.add(minter.named(name), `${SKOS}prefLabel`, text(name));
  }
  converter.convert(concepts);
  addCount(
    summary,
    'rows',
    '行',
    tables.reduce((sum, { rows }) => sum + rows.length, 0)
  );
  if (
    !options.base &&
    !options.defaultBase &&
    !declared &&
    concepts.some(({ id }) => !looksLikeIri(id))
  )
    summary.inferred.push(mintedUnder(base, input));
  summary.inferred.push(...inferred.phrases());
  return builder.finish();
}
