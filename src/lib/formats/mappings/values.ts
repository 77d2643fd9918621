import { OWL, RDFS } from '../../core/namespaces.js';
import { phrase, type Phrase } from '../../core/phrase.js';
import { relationOf, type Relation } from '../../core/relations.js';
import type { Slots, Statement } from '../../core/statement.js';
import { nameInIri } from '../iri.js';
import { excerpt } from '../summary.js';
import { dateOf } from './dates.js';
import { addSlots, readOther } from './slots.js';

// SSSOM's own guidance for turning OWL predicates into SKOS ones.
const OWL_RELATIONS = new Map<string, Relation>([
  [`${OWL}sameAs`, 'exactMatch'],
  [`${OWL}equivalentClass`, 'exactMatch'],
  [`${OWL}equivalentProperty`, 'exactMatch'],
  [`${RDFS}subClassOf`, 'broadMatch'],
  [`${RDFS}subPropertyOf`, 'broadMatch']
]);

/** The relation that a mapping file means by a predicate. */
export const relationMeant = (predicate: string): Relation | undefined =>
  relationOf(predicate) ?? OWL_RELATIONS.get(predicate);

export const AS_SKOS = phrase(
  'OWL and RDFS predicates were read as exactMatch and broadMatch, and are written so',
  'OWL 和 RDFS 谓词已按 exactMatch 和 broadMatch 读取，写出时也是如此'
);

export const unknownRelation = (given: string): Phrase =>
  phrase(`“${excerpt(given)}” is no mapping relation`, `“${excerpt(given)}”不是映射关系`);

/** A confidence from 0 to 1, also written `0,85` or `85%`. */
export function confidenceOf(given: string): number | undefined {
  const found = /^\+?((?:\d*[.,]?\d+|\d\.)(?:e[-+]?\d+)?)\s*(%?)$/i.exec(
    given.normalize('NFKC').trim()
  );
  const value = found ? Number(found[1].replace(',', '.')) : NaN;
  const share = found?.[2] ? Number((value / 100).toPrecision(12)) : value;
  return share <= 1 ? share : undefined;
}

export const BAD_CONFIDENCE = phrase(
  'confidences that are no number from 0 to 1 were left out',
  '不是 0 到 1 之间数值的置信度未予读取'
);
export const BAD_DATE = phrase(
  'dates that are unclear were left out; write them as 2026-01-31',
  '含义不明的日期未予读取；请写成 2026-01-31 的形式'
);
// The mark belongs to the workspace that changed its edition, so reading does not bring it along.
export const WAS_QUEUED = phrase(
  'rows marked as awaiting review were taken as ordinary mappings',
  '标为“待复核”的行已按普通映射读取'
);

export const justificationOf = (given: string): string | undefined =>
  /(?:^|[:/#])(?!UnspecifiedMatching$)([^:/#]+)$/.exec(given)?.[1];

/** The details of a statement as a file gives them: all text, any of them empty. */
export type Details = Partial<
  Record<
    'author' | 'date' | 'justification' | 'confidence' | 'comment' | 'reviewer' | 'other',
    string
  >
> & { slots?: Slots };

let lastDate: { given: string; value?: string } = { given: '' };

export function addDetails(
  statement: Statement,
  details: Details,
  warn: (remark: Phrase, value: string) => void
): Statement {
  const { author, comment, reviewer, date, confidence, justification, other } = details;
  if (author) statement.author = author;
  if (comment) statement.comment = comment;
  if (reviewer) statement.reviewer = reviewer;
  if (date) {
    // A file's rows mostly share their date.
    if (date !== lastDate.given) lastDate = { given: date, value: dateOf(date) };
    const { value } = lastDate;
    if (value) statement.date = value;
    else warn(BAD_DATE, date);
  }
  if (confidence) {
    const value = confidenceOf(confidence);
    if (value !== undefined) statement.confidence = value;
    else warn(BAD_CONFIDENCE, confidence);
  }
  const grounds = justification && justificationOf(justification);
  if (grounds) statement.justification = grounds;
  const { marks, slots } = other ? readOther(other) : { marks: undefined, slots: undefined };
  if (marks?.has('automatic')) statement.automatic = true;
  if (marks?.has('main')) statement.main = true;
  if (marks?.has('queued')) warn(WAS_QUEUED, nameInIri(statement.subject));
  if (marks?.has('given_number')) statement.givenNumber = marks.get('given_number');
  if (marks?.has('time')) statement.date = dateOf(marks.get('time') ?? '') ?? statement.date;
  addSlots(statement, (slots ?? details.slots) && { ...details.slots, ...slots });
  return statement;
}
