import { OWL, RDFS } from '../../core/namespaces.js';
import { phrase, type Phrase } from '../../core/phrase.js';
import { relationOf, type Relation } from '../../core/relations.js';
import type { Statement } from '../../core/statement.js';
import { nameInIri, percentDecoded } from '../iri.js';
import { excerpt } from '../summary.js';
import { dateOf } from './dates.js';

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

export const unknownRelation = (given: string): Phrase =>
  phrase(`“${excerpt(given)}” is no mapping relation`, `“${excerpt(given)}”不是映射关系`);

/** A confidence from 0 to 1, also written `0,85` or `85%`. */
export function confidenceOf(given: string): number | undefined {
  const found = /^\+?(\d*[.,]?\d+(?:e[-+]?\d+)?)\s*(%?)$/i.exec(given.normalize('NFKC').trim());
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

/** The details that no standard has a field for, as the `key=value|…` of SSSOM's `other`. */
export function otherOf({ automatic, main, givenNumber, queued }: Statement): string {
  if (!automatic && !main && !givenNumber && !queued) return '';
  const number = givenNumber && `given_number=${givenNumber.replace(/[%|=]/g, encodeURIComponent)}`;
  return [automatic && 'automatic=true', number, main && 'main=true', queued && 'queued=true']
    .filter(Boolean)
    .join('|');
}

/** The details of a statement as a file gives them: all text, any of them empty. */
export type Details = Partial<
  Record<
    'author' | 'date' | 'justification' | 'confidence' | 'comment' | 'reviewer' | 'other',
    string
  >
>;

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
  for (const item of other ? other.split('|') : []) {
    if (item === 'automatic=true') statement.automatic = true;
    else if (item === 'main=true') statement.main = true;
    else if (item === 'queued=true') warn(WAS_QUEUED, nameInIri(statement.subject));
    else if (item.startsWith('given_number='))
      statement.givenNumber = percentDecoded(item.slice(13));
  }
  return statement;
}
