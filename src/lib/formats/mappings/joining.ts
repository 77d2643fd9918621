import { InputError } from '../../core/errors.js';
import { namespaceOf } from '../../core/namespaces.js';
import { directionFinder } from '../../core/pairing.js';
import { phrase } from '../../core/phrase.js';
import { NO_MATCH, type Statement } from '../../core/statement.js';
import { percentDecoded } from '../iri.js';
import { addUnused, excerpt, Remarks, type LoadSummary } from '../summary.js';
import type { Sides } from './set.js';

const NO_IRI = phrase(
  'an end is no IRI, but one or several in quotation marks or brackets',
  '有一端不是 IRI，而是带引号或括号的一个或多个 IRI'
);
const OUTSIDE = phrase(
  'mappings that do not join the two vocabularies are kept, but make no pairs',
  '不在这两部词表之间的映射予以保留，但不构成配对'
);
const HEADER = ['[subject]', '[relation]', '[object]'];

/** What a script wrote when it printed a string or a list: `"http://…"`, `['http://…']`. */
const QUOTED = /^(?:.*?\/)?((?:\[|%5B)?(?:%22|%27|'|%3C)\w+:\/?\/.*)$/is;

/** Lists as unused the statements with an end that only looks like an IRI. */
export function withoutQuotedIris(statements: Statement[], summary: LoadSummary): Statement[] {
  const quoted = (iri: string): string | undefined =>
    /['%]/.test(iri) ? QUOTED.exec(iri)?.[1] : undefined;
  return statements.filter(({ subject, relation, object }) => {
    if (!quoted(subject) && !quoted(object)) return true;
    const [from, to] = [subject, object].map((iri) =>
      quoted(iri) ? percentDecoded(quoted(iri) ?? '') : iri
    );
    addUnused(summary, undefined, `${from} ${relation} ${to}`, NO_IRI, {
      header: HEADER,
      cells: [from, relation, to]
    });
    return false;
  });
}

/** Refuses a mapping file of which nothing joins the two sides, and counts what else does not. */
export function checkJoining(
  statements: Statement[],
  { source, target, wasKnown }: Sides,
  name: string,
  summary: LoadSummary
): void {
  if (!source || !target || statements.length === 0) return;
  const directionOf = directionFinder({ source, target });
  const isKnown = (iri: string) =>
    iri === NO_MATCH || source.concepts.has(iri) || target.concepts.has(iri) || wasKnown?.(iri);
  const outside = statements.filter(
    ({ subject, object }) =>
      !directionOf(subject, object) &&
      !([subject, object].some((iri) => wasKnown?.(iri)) && isKnown(subject) && isKnown(object))
  );
  const remarks = new Remarks();
  for (const { subject, object } of outside) remarks.add(OUTSIDE, `${subject} → ${object}`);
  summary.warnings.push(...remarks.phrases());
  const isPair = ({ subject, object }: Statement): boolean =>
    subject !== NO_MATCH && object !== NO_MATCH;
  const first = outside.find(isPair) ?? outside.at(0);
  if (
    !first ||
    outside.filter(isPair).length < statements.filter(isPair).length ||
    (!isPair(first) && outside.length < statements.length)
  )
    return;
  const [from, to] = [first.subject, first.object].map((iri) => excerpt(namespaceOf(iri) || iri));
  const [ours, theirs] = [source, target].map(({ concepts }) =>
    excerpt(namespaceOf([...concepts.keys()][0] ?? ''))
  );
  throw new InputError(
    name,
    undefined,
    phrase(
      `none of its mappings joins the two vocabularies: it maps ${from} to ${to}, and they have ${ours} and ${theirs}`,
      `其中没有一条映射连接这两部词表：它把 ${from} 映射到 ${to}，而两部词表是 ${ours} 和 ${theirs}`
    )
  );
}
