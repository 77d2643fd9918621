import type { Graph } from '../../core/graph.js';
import { DCTERMS, OWL, RDF, RDFS, XSD } from '../../core/namespaces.js';
import { directionFinder } from '../../core/pairing.js';
import { phrase } from '../../core/phrase.js';
import { relationIri, type Relation } from '../../core/relations.js';
import type { Statement } from '../../core/statement.js';
import { isBlank, isLiteral, parseLiteral, type Term } from '../../core/term.js';
import type { Format } from '../format.js';
import { batched, byCodeUnit, type Written } from '../output/written.js';
import { CONTROL_CHARACTERS } from '../rdf/write-rdfxml.js';
import { escapeAttribute, escapeText, fitsXml } from '../rdf/xml-escape.js';
import { addUnused, Remarks, type LoadSummary } from '../summary.js';
import { lossOfAbout } from '../mappings/about.js';
import { aboutOfGraph, ANNOTATION_FIELDS, annotationsOf } from '../mappings/rdf.js';
import { turned } from '../mappings/direction.js';
import { slotTerms } from '../mappings/rdf-slots.js';
import { SLOTS } from '../mappings/slots.js';
import { detailTerms } from '../mappings/write-rdf.js';
import { relationInCell } from '../tables/relation-words.js';
import {
  conceptFor,
  iriFor,
  isNoMatchStatement,
  labelIn,
  REJECTIONS_LEFT_OUT,
  SSSOM,
  type MappingFile,
  type MappingSet
} from '../mappings/set.js';
import { addDetails, unknownRelation } from '../mappings/values.js';

const ALIGNMENT = 'http://knowledgeweb.semanticweb.org/heterogeneity/alignment';

// `A < B` says that A is subsumed by B: B is the broader.
const SYMBOLS: Partial<Record<Relation, string>> = {
  exactMatch: '=',
  broadMatch: '<',
  narrowMatch: '>'
};
const BY_SYMBOL = new Map(
  Object.entries(SYMBOLS).map(([relation, symbol]) => [symbol, relation as Relation])
);

const NO_LABELS = phrase(
  'an alignment has only the IRIs of its concepts, not their labels',
  'Alignment 只记录概念的 IRI，不记录名称'
);

const CELL_FIELDS = {
  entity1: 'subject',
  entity2: 'object',
  relation: 'predicate',
  measure: 'confidence'
} as const;
const FIELDS = new Map(ANNOTATION_FIELDS);
for (const [name, field] of Object.entries(CELL_FIELDS))
  for (const namespace of [ALIGNMENT, `${ALIGNMENT}#`]) FIELDS.set(namespace + name, field);

// The Alignment API and MELT name relations by their Java classes too.
const BY_CLASS: Partial<Record<string, Relation>> = {
  Equiv: 'exactMatch',
  Subsumed: 'broadMatch',
  Subsume: 'narrowMatch'
};

function relationNamed(name: string): Relation | undefined {
  const javaClass = /(?:^|\.)(Equiv|Subsumed?)Relation$/.exec(name)?.[1] ?? '';
  const relation = BY_SYMBOL.get(name) ?? BY_CLASS[javaClass] ?? relationInCell(name);
  return relation === 'none' ? undefined : relation;
}

const NO_ENTITY = phrase(
  'the cell does not name two concepts by their IRIs',
  '此 Cell 没有用 IRI 指明两个概念'
);
const NO_MATCH_LEFT_OUT = phrase(
  'this format cannot say “no match”; those were left out',
  '此格式无法表示“无对应”，这些记录未写出'
);
const ONE_WAY = phrase(
  'cells run from source to target: other tools will not see which directions were stated',
  'Cell 一律从源指向目标：其他工具看不出原先声明了哪个方向'
);

const isAlignment = (graph: Graph): boolean =>
  graph
    .pack()
    .terms.some((term) => term === `${ALIGNMENT}Alignment` || term === `${ALIGNMENT}#Alignment`);

function mappingsOfAlignment(graph: Graph, summary: LoadSummary): MappingFile {
  const statements: Statement[] = [];
  const warnings = new Remarks();
  for (const cell of annotationsOf(graph, FIELDS)) {
    const { subject = '', object = '', other = '' } = cell;
    const symbol = cell.predicate?.trim() ?? '=';
    const relation = relationNamed(symbol);
    if (!relation || [subject, object].some((end) => !end || isBlank(end))) {
      addUnused(
        summary,
        undefined,
        `${subject} ${symbol} ${object}`,
        relation ? NO_ENTITY : unknownRelation(symbol)
      );
      continue;
    }
    const ends = { subject: conceptFor(subject), relation, object: conceptFor(object) };
    const forward = addDetails(ends, cell, (remark, value) => warnings.add(remark, value));
    const direction = /(?:^|\|)direction=(\w+)/.exec(other)?.[1];
    if (direction !== 'backward') statements.push(forward);
    if (direction === 'backward' || direction === 'both') statements.push(turned(forward));
  }
  summary.warnings.push(...warnings.phrases());
  const set = aboutOfGraph(graph, [`${ALIGNMENT}Alignment`, `${ALIGNMENT}#Alignment`]);
  return { statements, about: { ...set?.about, ...set?.shared } };
}

const PREFIXES = Object.entries({
  rdf: RDF,
  rdfs: RDFS,
  dcterms: DCTERMS,
  sssom: SSSOM,
  owl: OWL,
  pav: 'http://purl.org/pav/',
  prov: 'http://www.w3.org/ns/prov#'
});

function detailElement([property, value]: [Term, Term]): string {
  const [prefix, namespace] = PREFIXES.find(([, iri]) => property.startsWith(iri)) ?? ['', ''];
  const name = `${prefix}:${property.slice(namespace.length)}`;
  return isLiteral(value)
    ? `      <${name}>${escapeText(parseLiteral(value).text)}</${name}>\n`
    : `      <${name} rdf:resource="${escapeAttribute(value)}"/>\n`;
}

function cellOf(statement: Statement, direction?: string): string {
  const { subject, relation, object, confidence } = statement;
  const details = detailTerms(statement, direction ? [`direction=${direction}`] : []).filter(
    ([property]) => property !== `${SSSOM}confidence`
  );
  return [
    `      <entity1 rdf:resource="${escapeAttribute(iriFor(subject))}"/>\n`,
    `      <entity2 rdf:resource="${escapeAttribute(iriFor(object))}"/>\n`,
    `      <relation>${escapeText(SYMBOLS[relation] ?? relationIri(relation))}</relation>\n`,
    confidence === undefined
      ? ''
      : `      <measure rdf:datatype="${XSD}float">${confidence}</measure>\n`,
    ...details.map(detailElement)
  ].join('');
}

/** Every cell runs from source to target, as the format asks. Two directions that agree share one. */
function writeAlignment(set: MappingSet): Written {
  const directionOf = directionFinder(set);
  const losses = new Remarks();
  const cells: { statement: Statement; backward: boolean }[] = [];
  if (set.statements.some(({ subject, object }) => labelIn(set, subject) || labelIn(set, object)))
    losses.add(NO_LABELS);
  for (const statement of set.statements) {
    if (statement.negated) losses.add(REJECTIONS_LEFT_OUT);
    else if (isNoMatchStatement(statement)) losses.add(NO_MATCH_LEFT_OUT);
    else {
      const backward = directionOf(statement.subject, statement.object) === 'backward';
      if (backward) losses.add(ONE_WAY);
      const { author, reviewer, comment, givenNumber } = statement;
      if (!fitsXml([author, reviewer, comment, givenNumber].join('')))
        losses.add(CONTROL_CHARACTERS);
      cells.push({ statement: backward ? turned(statement) : statement, backward });
    }
  }
  if (!set.keepOrder) {
    cells.sort(
      ({ statement: a }, { statement: b }) =>
        byCodeUnit(a.subject, b.subject) ||
        byCodeUnit(a.object, b.object) ||
        byCodeUnit(a.relation, b.relation)
    );
  }
  const ontology = (name: string, iri: string): string =>
    iri && `  <${name}><Ontology rdf:about="${escapeAttribute(iriFor(iri))}"/></${name}>\n`;

  function* document(): Generator<string> {
    const namespaces = PREFIXES.map(([prefix, iri]) => `\n  xmlns:${prefix}="${iri}"`).join('');
    yield `<?xml version="1.0" encoding="UTF-8"?>\n<rdf:RDF xmlns="${ALIGNMENT}#"${namespaces}>\n`;
    const [id] = set.about?.mapping_set_id ?? [];
    yield `<Alignment${id ? ` rdf:about="${escapeAttribute(iriFor(id))}"` : ''}>\n  <xml>yes</xml>\n  <level>0</level>\n  <type>**</type>\n`;
    for (const detail of slotTerms(set.about ?? {}, (name) => name !== 'mapping_set_id'))
      yield detailElement(detail).slice(4);
    yield ontology('onto1', set.source.iri) + ontology('onto2', set.target.iri);
    for (let at = 0; at < cells.length; at++) {
      const [{ statement, backward }, next] = [cells[at], cells.at(at + 1)];
      const both = next?.backward === !backward && cellOf(next.statement) === cellOf(statement);
      if (both) at++;
      const direction = both ? 'both' : backward ? 'backward' : undefined;
      yield `  <map>\n    <Cell>\n${cellOf(statement, direction)}    </Cell>\n  </map>\n`;
    }
    yield '</Alignment>\n</rdf:RDF>\n';
  }
  return {
    chunks: batched(document()),
    losses: [...lossOfAbout(set, (name) => SLOTS.has(name)), ...losses.phrases()]
  };
}

export const alignment = {
  id: 'alignment',
  title: phrase('Alignment format', 'Alignment 格式'),
  extension: '.alignment.rdf',
  otherExtensions: ['.align', '.alignment', '.edoal'].flatMap((stem) => [
    stem,
    `${stem}.xml`,
    `${stem}.rdf`
  ]),
  mediaType: 'application/rdf+xml',
  graphReader: { name: 'Alignment', recognises: isAlignment, read: mappingsOfAlignment },
  writeMappings: writeAlignment
} as const satisfies Format;
