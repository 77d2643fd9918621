import { DCTERMS, OWL, RDFS } from '../../core/namespaces.js';
import { slotsWhere, type Slots, type Statement } from '../../core/statement.js';
import { percentDecoded } from '../iri.js';
import { SSSOM } from './set.js';

export interface Slot {
  /** An `entity` is a CURIE in SSSOM/TSV, and a `uri` is written whole. */
  type: 'text' | 'entity' | 'uri' | 'date' | 'number' | 'entityType';
  /** Of a record, of the set, of both apart, or `shared`: the set may give it for all its records. */
  of: 'record' | 'set' | 'both' | 'shared';
  many: boolean;
  /** SSSOM 1.0 lacks it. */
  isNew: boolean;
  property: string;
}

const PROPERTIES: Partial<Record<string, string>> = {
  author_id: 'http://purl.org/pav/authoredBy',
  comment: `${RDFS}comment`,
  creator_id: `${DCTERMS}creator`,
  license: `${DCTERMS}license`,
  mapping_set_description: `${DCTERMS}description`,
  mapping_set_source: 'http://www.w3.org/ns/prov#wasDerivedFrom',
  mapping_set_title: `${DCTERMS}title`,
  mapping_set_version: `${OWL}versionInfo`,
  publication_date: `${DCTERMS}issued`,
  see_also: `${RDFS}seeAlso`
};

// In the order of SSSOM's schema, without what a Statement has fields for. * is many, and + new.
const TABLE: [name: string, Slot['type'], Slot['of']][] = [
  ['mapping_set_id', 'uri', 'set'],
  ['mapping_set_version', 'text', 'set'],
  ['mapping_set_source*', 'uri', 'set'],
  ['mapping_set_title', 'text', 'set'],
  ['mapping_set_description', 'text', 'set'],
  ['mapping_set_confidence+', 'number', 'set'],
  ['record_id+', 'entity', 'record'],
  ['subject_category', 'text', 'record'],
  ['predicate_label', 'text', 'record'],
  ['object_category', 'text', 'record'],
  ['author_id*', 'entity', 'record'],
  ['author_label*', 'text', 'record'],
  ['reviewer_id*', 'entity', 'record'],
  ['reviewer_label*', 'text', 'record'],
  ['creator_id*', 'entity', 'both'],
  ['creator_label*', 'text', 'both'],
  ['license', 'uri', 'both'],
  ['subject_type', 'entityType', 'shared'],
  ['subject_source', 'entity', 'shared'],
  ['subject_source_version', 'text', 'shared'],
  ['object_type', 'entityType', 'shared'],
  ['object_source', 'entity', 'shared'],
  ['object_source_version', 'text', 'shared'],
  ['predicate_type+', 'entityType', 'shared'],
  ['mapping_provider', 'uri', 'shared'],
  ['mapping_source', 'entity', 'record'],
  ['mapping_cardinality', 'text', 'record'],
  ['cardinality_scope*+', 'text', 'shared'],
  ['mapping_tool', 'text', 'shared'],
  ['mapping_tool_id+', 'entity', 'shared'],
  ['mapping_tool_version', 'text', 'shared'],
  ['publication_date', 'date', 'both'],
  ['review_date+', 'date', 'record'],
  ['reviewer_agreement+', 'number', 'record'],
  ['curation_rule*', 'entity', 'shared'],
  ['curation_rule_text*', 'text', 'shared'],
  ['subject_match_field*', 'entity', 'shared'],
  ['object_match_field*', 'entity', 'shared'],
  ['match_string*', 'text', 'record'],
  ['subject_preprocessing*', 'entity', 'shared'],
  ['object_preprocessing*', 'entity', 'shared'],
  ['similarity_score', 'number', 'record'],
  ['similarity_measure', 'text', 'shared'],
  ['see_also*', 'uri', 'both'],
  ['issue_tracker', 'uri', 'set'],
  ['issue_tracker_item', 'entity', 'record'],
  ['other', 'text', 'set'],
  ['comment', 'text', 'set']
];

export const SLOTS: ReadonlyMap<string, Slot> = new Map(
  TABLE.map(([marked, type, of]) => {
    const name = marked.replace(/[*+]+$/, '');
    const property = PROPERTIES[name] ?? SSSOM + name;
    return [name, { type, of, many: marked.includes('*'), isNew: marked.includes('+'), property }];
  })
);

export const isRecordSlot = (name: string): boolean => (SLOTS.get(name)?.of ?? 'set') !== 'set';

/** Our own: the concepts that a combined end is made of, by which another workspace can make it again. */
export const isPartsSlot = (name: string): boolean =>
  name === 'subject_parts' || name === 'object_parts';

/** The start of the name of a slot that SSSOM does not know. */
export const COLUMN = 'column.';

export const withValue = (slots: Slots | undefined, name: string, value: string): Slots => ({
  ...slots,
  [name]: [...(slots?.[name] ?? []), value]
});

const NO_SLOTS: Slots = {};

/** A statement's slots with its people's names. `author` stands for their identifiers if they have no names. */
export function slotsOf(statement: Statement): Slots {
  if (!statement.author && !statement.reviewer) return statement.slots ?? NO_SLOTS;
  const slots = { ...statement.slots };
  for (const role of ['author', 'reviewer'] as const) {
    const name = statement[role];
    if (name && name !== slots[`${role}_id`]?.join('; ')) slots[`${role}_label`] ??= [name];
  }
  return slots;
}

/** Gives a statement these slots, and from them the names by which its people are shown. */
export function addSlots(statement: Statement, slots: Slots | undefined): void {
  if (!slots) return;
  for (const role of ['author', 'reviewer'] as const) {
    const name = (slots[`${role}_label`] ?? slots[`${role}_id`])?.join('; ');
    if (name) statement[role] ??= name;
  }
  const isShown = (name: string): boolean =>
    /^(?:author|reviewer)_label$/.test(name) && slots[name]?.length === 1;
  const kept = slotsWhere(
    Object.fromEntries(Object.entries(slots).sort()),
    (name) => !isShown(name)
  );
  if (kept) statement.slots = kept;
}

const escaped = (text: string): string => text.replace(/[%|=]/g, encodeURIComponent);

/** As the `key=value|…` of SSSOM's `other`: our own marks, and the slots that a format does not hold. */
export function otherOf(
  statement: Statement,
  holds: (slot: string) => boolean = () => false
): string {
  const { automatic, main, givenNumber, queued, slots = NO_SLOTS } = statement;
  const items: string[] = [];
  if (automatic) items.push('automatic=true');
  if (givenNumber) items.push(`given_number=${escaped(givenNumber)}`);
  if (main) items.push('main=true');
  if (queued) items.push('queued=true');
  for (const name in slots) {
    if (name !== 'other' && holds(name)) continue;
    for (const value of slots[name] ?? [])
      items.push(name === 'other' ? value : `${escaped(name)}=${escaped(value)}`);
  }
  return items.length > 0 ? items.filter(Boolean).join('|') : '';
}

/** Undoes `otherOf`. What others wrote there stays as it is. */
export function readOther(other: string): { marks: Map<string, string>; slots?: Slots } {
  const marks = new Map<string, string>();
  const foreign: string[] = [];
  let slots: Slots | undefined;
  for (const item of other.split('|')) {
    const [, name = '', value = ''] = (/^([^=]+)=(.*)$/s.exec(item) ?? []).map(percentDecoded);
    if (
      /^(?:(?:automatic|main|queued)=true$|given_number=|time=\d{4}-|direction=(?:both|backward)$)/.test(
        item
      )
    )
      marks.set(name, value);
    else if (isRecordSlot(name) || isPartsSlot(name) || name.startsWith(COLUMN))
      slots = withValue(slots, name, value);
    else foreign.push(item);
  }
  return { marks, slots: foreign.join('') ? withValue(slots, 'other', foreign.join('|')) : slots };
}
