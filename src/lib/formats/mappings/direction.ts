import { group } from 'd3-array';
import { pairKey } from '../../core/pair.js';
import { covers, directionFinder, inPair } from '../../core/pairing.js';
import { inverse } from '../../core/relations.js';
import type { Statement } from '../../core/statement.js';
import type { Side } from '../../core/vocabulary.js';
import type { MappingSet } from './set.js';

const otherEnd = (slot: string): string =>
  slot.replace(/^(sub|ob)(?=ject_)/, (end) => (end === 'sub' ? 'ob' : 'sub'));

/** The same claim from its other end. */
export function turned({ subject, relation, object, slots, ...rest }: Statement): Statement {
  const swapped = Object.entries(slots ?? {}).map(([name, values = []]) => [
    otherEnd(name),
    name === 'mapping_cardinality'
      ? values.map((value) => value.split(':').reverse().join(':'))
      : values
  ]);
  return {
    ...rest,
    subject: object,
    relation: inverse(relation),
    object: subject,
    ...(slots && { slots: Object.fromEntries(swapped.sort()) })
  };
}

const isDerived = ({ automatic, justification }: Statement): boolean =>
  !!automatic && justification === 'LogicalReasoning';

/** Every record from this side. One that then only repeats another, or was derived from it, goes. */
export function inOneDirection(set: MappingSet, from: Side): Statement[] {
  const directionOf = directionFinder(set);
  const unwanted = from === 'source' ? 'backward' : 'forward';
  const all = set.statements.map((one) =>
    !one.elsewhere && directionOf(one.subject, one.object) === unwanted ? turned(one) : one
  );
  const alike = group(
    all,
    ({ subject, relation, object, negated }) => `${pairKey(subject, object)} ${relation} ${negated}`
  );
  const says = (one: Statement, other: Statement): boolean =>
    covers(inPair(one, 'forward'), inPair(other, 'forward'));
  return [...alike.values()].flatMap((records) => {
    const own = records.some((one) => !isDerived(one) && (one.author ?? one.justification))
      ? records.filter((one) => !isDerived(one))
      : records;
    return own.filter(
      (one, i) =>
        !own.some((other, j) => j !== i && says(other, one) && (j < i || !says(one, other)))
    );
  });
}
