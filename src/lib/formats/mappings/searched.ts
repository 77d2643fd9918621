import { phrase } from '../../core/phrase.js';
import { NO_MATCH, slotsWhere, type Statement } from '../../core/statement.js';
import { SIDES } from '../../core/vocabulary.js';
import { percentDecoded, stemOf } from '../iri.js';
import { Remarks, type LoadSummary } from '../summary.js';
import { isNoMatchStatement, searchedSlot, type Sides } from './set.js';

const ELSEWHERE = phrase(
  'a “no match” in another scheme stays with that scheme, and says nothing of these two',
  '针对其他词表的“无对应”仍归该词表，不适用于这两部词表'
);

const loosely = (iri: string): string =>
  percentDecoded(iri)
    .toLowerCase()
    .replace(/^https?:\/\/(?:www\.)?|[#/_]$|\.(?:owl|rdf|ttl)$/g, '');

/** Marks each "no match" whose scheme is neither side, by its IRI or by what the file's mappings call it. */
export function withSearchedSchemes(
  statements: Statement[],
  sides: Sides,
  summary: LoadSummary
): Statement[] {
  const { source, target, wasKnown } = sides;
  const schemeOf = (one: Statement): string | undefined =>
    isNoMatchStatement(one) ? one.slots?.[searchedSlot(one)]?.[0] : undefined;
  if (!source || !target || !statements.some(schemeOf)) return statements;
  const names = SIDES.map((side) => {
    const { iri, concepts, subSchemes } = { source, target }[side];
    const called = statements.flatMap((one) =>
      (['subject', 'object'] as const).flatMap(
        (end) => (concepts.has(one[end]) && one.slots?.[`${end}_source`]) || []
      )
    );
    const stems = new Set(Array.from(concepts.keys(), stemOf));
    return new Set([iri, ...Object.keys(subSchemes), ...stems, ...new Set(called)].map(loosely));
  });
  const remarks = new Remarks();
  const marked = statements.map((statement): Statement => {
    const scheme = schemeOf(statement);
    if (!scheme) return statement;
    const { slots: own, ...rest } = statement;
    const searched = target.concepts.has(
      statement.subject === NO_MATCH ? statement.object : statement.subject
    )
      ? 0
      : 1;
    // What a writer adds anyway is not kept, so that it follows a new edition.
    if (
      percentDecoded(scheme) === percentDecoded([source, target][searched].iri) ||
      wasKnown?.(scheme)
    ) {
      const slots = slotsWhere(own, (name) => name !== searchedSlot(statement));
      return slots ? { ...rest, slots } : rest;
    }
    if (names[searched].has(loosely(scheme))) return statement;
    remarks.add(ELSEWHERE, scheme);
    return { ...statement, elsewhere: true };
  });
  summary.inferred.push(...remarks.phrases());
  return marked;
}
