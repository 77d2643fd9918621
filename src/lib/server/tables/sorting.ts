import { RELATIONS } from '../../core/relations.js';
import type { Sort } from '../../decisions/requests.js';
import { LISTED_STATES } from '../../reconcile/state.js';
import { RANKS } from './concepts.js';
import { ofOrigin } from './conditions.js';
import type { Counted } from './groups.js';
import type { PairGroup } from './pairs.js';

type Columns = Partial<Record<NonNullable<Sort['sort']>, string>>;

const BY_ENDS: Columns = { source: `place % ${RANKS}`, target: 'place' };

/** The start of an ORDER BY; undefined if the table has no such column. */
function sortedBy(columns: Columns, { sort, down }: Sort): string | undefined {
  const column = sort && columns[sort];
  return column && `${column} ${down ? 'DESC' : ''} NULLS LAST,`;
}

export function sortOfPairs(groups: Counted<PairGroup>[], sort: Sort): string | undefined {
  const byGroup = (placeOf: (group: PairGroup) => number): string =>
    `CASE group_id WHEN 0 THEN 0 ${groups.map((one) => `WHEN ${one.id} THEN ${placeOf(one)}`).join(' ')} END`;
  return sortedBy(
    {
      ...BY_ENDS,
      // Pairs with several relations, or none, come after the others.
      relation: byGroup(({ relations }) =>
        relations.length === 1
          ? RELATIONS.indexOf(relations[0])
          : RELATIONS.length + Number(!relations[0])
      ),
      state: byGroup(({ state }) => LISTED_STATES.indexOf(state)),
      author: `coalesce(${ofOrigin('author')}, ${ofOrigin('file')})`,
      date: ofOrigin('date'),
      confidence: 'confidence'
    },
    sort
  );
}

export const sortOfProposals = (sort: Sort): string | undefined =>
  sortedBy({ ...BY_ENDS, relation: 'relation', confidence: 'thousandths' }, sort);
