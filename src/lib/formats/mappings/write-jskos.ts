import { caption, type Concept } from '../../core/concept.js';
import { phrase, type Phrase } from '../../core/phrase.js';
import { relationIri } from '../../core/relations.js';
import { NO_MATCH, slotsWhere, type Slots, type Statement } from '../../core/statement.js';
import type { JsonObject } from '../input/json.js';
import { iriFragment, looksLikeIri } from '../iri.js';
import { batched, type Written } from '../output/written.js';
import { Remarks } from '../summary.js';
import { hasHan } from '../tables/cells.js';
import { lossOfAbout } from './about.js';
import { iriFor, REJECTIONS_LEFT_OUT, schemeIn, SEMAPV, type MappingSet } from './set.js';
import { otherOf, slotsOf } from './slots.js';

const SECOND_TYPE = phrase(
  'JSKOS has no nonCloseMatch: other tools see mappingRelation, with nonCloseMatch as a second type',
  'JSKOS 没有 nonCloseMatch：其他工具会读作 mappingRelation，nonCloseMatch 写在第二个类型中'
);

const EMPTY_LEFT_OUT = phrase(
  'records with no concept at either end were left out',
  '两端都没有概念的记录未写出'
);

function described(concept: Concept | undefined): JsonObject {
  const label = concept?.labels.length ? caption(concept) : '';
  const language = concept?.labels.find(({ text }) => text.endsWith(label))?.language ?? '';
  const tag = /^[a-z]{2,3}$/.test(language) ? language : hasHan(label) ? 'zh' : 'und';
  return {
    ...(concept?.notation && { notation: [concept.notation] }),
    ...(label && { prefLabel: { [tag]: label } })
  };
}

/** Names go with identifiers only when there is one of each: SSSOM's lists have no order. */
function peopleOf(slots: Slots, role: string): JsonObject[] | undefined {
  const ids = (slots[`${role}_id`] ?? []).map((uri) => ({ uri }));
  const names = (slots[`${role}_label`] ?? []).map((name) => ({ prefLabel: { und: name } }));
  const people =
    ids.length === 1 && names.length === 1 ? [{ ...ids[0], ...names[0] }] : [...ids, ...names];
  return people.length > 0 ? people : undefined;
}

const FIELDS = /^(?:author_(?:id|label)|record_id|(?:subject|object)_source)$/;

function mappingOf(set: MappingSet, statement: Statement): JsonObject {
  const { subject, relation, object, justification, comment } = statement;
  const slots = slotsOf(statement);
  const bundle = (iri: string): JsonObject => ({
    memberSet:
      iri === NO_MATCH
        ? []
        : [
            {
              uri: iriFor(iri),
              ...described(set.source.concepts.get(iri) ?? set.target.concepts.get(iri))
            }
          ]
  });
  const scheme = (
    given: readonly string[] | undefined,
    iri: string,
    otherEnd: string
  ): JsonObject | undefined => {
    const uri = given?.[0] ?? schemeIn(set, iri, otherEnd);
    return uri ? { uri } : undefined;
  };
  const types =
    relation === 'nonCloseMatch' ? (['mappingRelation', relation] as const) : [relation];
  return {
    uri: slots.record_id?.find(looksLikeIri),
    from: bundle(subject),
    to: bundle(object),
    type: types.map(relationIri),
    fromScheme: scheme(slots.subject_source, subject, object),
    toScheme: scheme(slots.object_source, object, subject),
    creator: peopleOf(slots, 'author'),
    created: statement.date,
    justification: justification && SEMAPV + iriFragment(justification),
    mappingRelevance: statement.confidence,
    note: comment ? { und: [comment] } : undefined,
    // JSKOS leaves fields that start with an underscore to applications.
    _reviewer: statement.reviewer,
    _other:
      otherOf(
        statement,
        (name) =>
          FIELDS.test(name) && (name !== 'record_id' || looksLikeIri(slots.record_id?.[0] ?? ''))
      ) || undefined
  };
}

const isEmpty = ({ subject, object }: Statement): boolean =>
  subject === NO_MATCH && object === NO_MATCH;

function* mappingLines(set: MappingSet): Generator<string> {
  for (const statement of set.statements)
    if (!statement.negated && !isEmpty(statement)) yield JSON.stringify(mappingOf(set, statement));
}

function lossesOf({ statements }: MappingSet): Phrase[] {
  const losses = new Remarks();
  for (const statement of statements) {
    if (statement.negated) losses.add(REJECTIONS_LEFT_OUT);
    else if (isEmpty(statement)) losses.add(EMPTY_LEFT_OUT);
    else if (statement.relation === 'nonCloseMatch') losses.add(SECOND_TYPE);
  }
  return losses.phrases();
}

export function writeJskos(set: MappingSet): Written {
  function* lines(): Generator<string> {
    for (const line of mappingLines(set)) yield `${line}\n`;
  }
  return { chunks: batched(lines()), losses: [...lossOfAbout(set), ...lossesOf(set)] };
}

const CONCORDANCE_FIELDS =
  /^(?:mapping_set_(?:id|title|description|version)|license|creator_(?:id|label)|.*_source_version)$/;

export function writeConcordance(set: MappingSet): Written {
  const { about = {}, source, target } = set;
  const [title, description] = [about.mapping_set_title?.[0], about.mapping_set_description];
  const head = {
    uri: about.mapping_set_id?.[0],
    type: ['http://rdfs.org/ns/void#Linkset'],
    prefLabel: title ? { und: title } : undefined,
    scopeNote: description?.length ? { und: description } : undefined,
    version: about.mapping_set_version?.[0],
    license: about.license?.map((uri) => ({ uri })),
    creator: peopleOf(about, 'creator'),
    fromScheme: { uri: source.iri || undefined, version: about.subject_source_version?.[0] },
    toScheme: { uri: target.iri || undefined, version: about.object_source_version?.[0] },
    _sssom: slotsWhere(about, (name) => !CONCORDANCE_FIELDS.test(name))
  };
  function* document(): Generator<string> {
    yield `${JSON.stringify(head, undefined, 2).slice(0, -2)},\n  "mappings": [`;
    let comma = '';
    for (const line of mappingLines(set)) {
      yield `${comma}\n    ${line}`;
      comma = ',';
    }
    yield '\n  ]\n}\n';
  }
  return { chunks: batched(document()), losses: lossesOf(set) };
}
