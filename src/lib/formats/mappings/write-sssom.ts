import { createHash } from 'node:crypto';
import { CKOS, SKOS } from '../../core/namespaces.js';
import { phrase } from '../../core/phrase.js';
import { relationIri } from '../../core/relations.js';
import { NO_MATCH, type Statement } from '../../core/statement.js';
import { stemOf } from '../iri.js';
import { batched, byCodeUnit, type Written } from '../output/written.js';
import { Remarks } from '../summary.js';
import { iriFor, labelIn, schemeIn, SSSOM, type MappingSet } from './set.js';
import { BUILT_IN_PREFIXES } from './sssom-prefixes.js';
import { otherOf } from './values.js';

const JUSTIFICATIONS = new Set([
  'ManualMappingCuration',
  'MappingReview',
  'LexicalMatching',
  'LexicalSimilarityThresholdMatching',
  'SemanticSimilarityThresholdMatching',
  'CompositeMatching',
  'LogicalReasoning',
  'MappingChaining',
  'UnspecifiedMatching'
]);

const OTHER_JUSTIFICATION = phrase(
  'justifications that SSSOM 1.0 does not know were written as the nearest one that it does',
  'SSSOM 1.0 没有的映射依据已写成最接近的一种'
);
const TIME_OF_DAY = phrase(
  'SSSOM keeps the day of a date, not the time',
  'SSSOM 只保留日期，不保留时间'
);

function justificationFor({ justification = '' }: Statement): string {
  if (JUSTIFICATIONS.has(justification)) return justification;
  return justification === 'MappingInversion' ? 'LogicalReasoning' : 'UnspecifiedMatching';
}

const cell = (text: string): string =>
  /["\t\n\r]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;

const oneValue = (text?: string): string => (text ? cell(text.replace(/[\\|]/g, '\\$&')) : '');

/** Makes CURIEs, naming each new namespace after its last word. */
class Curies {
  readonly declared = new Map<string, string>();
  private readonly prefixes = new Map([...BUILT_IN_PREFIXES].map(([name, iri]) => [iri, name]));
  private readonly uses = new Map<string, number>();

  of(iri: string): string {
    const namespace = stemOf(iri);
    const prefix = this.prefixes.get(namespace) ?? this.declare(namespace);
    return `${prefix}:${iri.slice(namespace.length)}`;
  }

  private declare(namespace: string): string {
    const words =
      namespace
        .toLowerCase()
        .replace(/[_-]?v?\d[\d.]*/g, '')
        .match(/[a-z][a-z_]+/g) ?? [];
    const word =
      words.findLast(
        (w) => !/^(?:https?|urn|www|org|com|net|cn|yes|no|null|true|false)$/.test(w)
      ) ?? 'ns';
    const stem = namespace === CKOS ? 'ckos' : word;
    const use = (this.uses.get(stem) ?? Number(BUILT_IN_PREFIXES.has(stem))) + 1;
    const prefix = use > 1 ? stem + use : stem;
    this.uses.set(stem, use);
    this.prefixes.set(namespace, prefix);
    this.declared.set(prefix, namespace);
    return prefix;
  }
}

/** The same two schemes always give the same identifier. */
export const defaultSetId = ({ source, target }: MappingSet): string =>
  `urn:duizhao:mappings:${createHash('sha256').update(`${source.iri} ${target.iri}`).digest('hex').slice(0, 16)}`;

export function writeSssom(set: MappingSet): Written {
  const curies = new Curies();
  const losses = new Remarks();
  const ends = new Map<string, { id: string; label: string }>();
  function end(iri: string): { id: string; label: string } {
    let found = ends.get(iri);
    if (!found)
      ends.set(iri, (found = { id: curies.of(iriFor(iri)), label: cell(labelIn(set, iri)) }));
    return found;
  }
  const searched = (iri: string, other: string): string => {
    const scheme = iri === NO_MATCH && schemeIn(set, iri, other);
    return scheme ? end(scheme).id : '';
  };

  // In the order of the schema.
  const columns: [name: string, value: (statement: Statement) => string, required?: true][] = [
    ['subject_id', (s) => end(s.subject).id, true],
    ['subject_label', (s) => end(s.subject).label],
    ['predicate_id', (s) => predicate(s.relation), true],
    ['predicate_modifier', (s) => (s.negated ? 'Not' : '')],
    ['object_id', (s) => end(s.object).id, true],
    ['object_label', (s) => end(s.object).label],
    ['mapping_justification', (s) => `semapv:${justificationFor(s)}`, true],
    ['author_label', (s) => oneValue(s.author)],
    ['reviewer_label', (s) => oneValue(s.reviewer)],
    ['subject_source', (s) => searched(s.subject, s.object)],
    ['object_source', (s) => searched(s.object, s.subject)],
    ['mapping_date', (s) => s.date?.slice(0, 10) ?? ''],
    [
      'confidence',
      (s) => (s.confidence === undefined ? '' : String(Math.round(s.confidence * 1000) / 1000))
    ],
    ['other', (s) => cell(otherOf(s))],
    ['comment', (s) => cell(s.comment ?? '')]
  ];

  const predicates = new Map<string, string>();
  function predicate(relation: Statement['relation']): string {
    let found = predicates.get(relation);
    if (!found) predicates.set(relation, (found = curies.of(relationIri(relation))));
    return found;
  }

  // The metadata comes first, so every prefix must be known before the first row.
  for (const statement of set.statements) {
    const { subject, object, relation, justification, date } = statement;
    predicate(relation);
    if (!end(subject).label) searched(subject, object);
    if (!end(object).label) searched(object, subject);
    if (justification && !JUSTIFICATIONS.has(justification))
      losses.add(OTHER_JUSTIFICATION, justification);
    if (date && date.length > 10) losses.add(TIME_OF_DAY);
  }
  const used = columns.filter(([, value, required]) => required ?? set.statements.some(value));

  function* lines(): Generator<string> {
    const prefixes = [...curies.declared, ['skos', SKOS]].sort(([a], [b]) => byCodeUnit(a, b));
    yield '#curie_map:\n';
    for (const [prefix, namespace] of prefixes) yield `#  ${prefix}: ${scalar(namespace)}\n`;
    yield `#mapping_set_id: ${scalar(set.id ?? defaultSetId(set))}\n`;
    yield `#license: ${scalar(set.license ?? `${SSSOM}license/unspecified`)}\n`;
    yield `${used.map(([name]) => name).join('\t')}\n`;
    for (const statement of set.statements) {
      yield `${used.map(([, value]) => value(statement)).join('\t')}\n`;
    }
  }

  return { chunks: batched(lines()), losses: losses.phrases() };
}

/** A YAML scalar, quoted unless it is a plain web address. */
const scalar = (text: string): string =>
  /^https?:[\w./#-]+$/.test(text) ? text : JSON.stringify(text);
