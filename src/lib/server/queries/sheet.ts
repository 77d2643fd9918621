import { refusal } from '../../core/errors.js';
import { isByPerson, isGuess, relationsOf, type Pair } from '../../core/pair.js';
import type { Phrase } from '../../core/phrase.js';
import type { Relation } from '../../core/relations.js';
import type { Filter } from '../../decisions/requests.js';
import { waiverOf } from '../../decisions/waivers.js';
import { agreedType, type Verdict } from '../../matching/relations/index.js';
import type { Code } from '../../reconcile/index.js';
import { placesOf } from '../tables/concepts.js';
import { totalOf } from '../tables/groups.js';
import { selectFindings } from '../tables/selection.js';
import type { Snapshot } from '../tables/snapshot.js';
import type { Card, PairCard, View } from './cards.js';
import { conceptView } from './concepts.js';

/** The findings that a relation settles. */
const OF_RELATIONS: readonly Code[] = ['conflict', 'one-way', 'uneven', 'unrefined'];
const ROWS = 200;
/** An undo can push a row that is on the screen beyond the page. */
const SPARE_ROWS = 20;
/** Below this a suggestion is hardly better than its rivals. */
const DOUBTFUL = 0.5;

interface Advice {
  /** What confirming the class would set. Without it, the pair is left as it is. */
  relation?: Relation;
  /** The model's, when it chose the relation. */
  confidence?: number;
  measured?: true;
  reason?: Phrase;
  /** A far likelier relation than the one that stands. */
  doubt?: Pick<Verdict, 'relation' | 'reason'>;
  doubtful: boolean;
  /** Findings that no relation settles. */
  others: Code[];
}

export interface SheetRow extends Advice {
  pair: PairCard;
  broader: string[];
  /** The term's other classes. */
  elsewhere: Card[];
}

function adviceOn(state: Snapshot, pair: Pair): Advice {
  const { cures } = state;
  const codes = state.findings
    .ofPair(pair.source, pair.target)
    .flatMap((finding) => (waiverOf(state, finding) ? [] : finding.code));
  const others = codes.filter((code) => !OF_RELATIONS.includes(code));
  const left = { others, doubtful: others.includes('outlier') };
  // These need more than a glance at a row.
  if (isByPerson(pair) || pair.outdated || pair.review || codes.includes('dangling')) return left;
  const open = codes.length > others.length;
  if (agreedType(pair, 'source')) {
    const doubt = cures.doubtOf(pair);
    if (!open && !doubt && !isGuess(pair)) return left;
    if (!doubt) return { ...left, relation: relationsOf(pair)[0] };
    // What both files agree on is changed only on purpose.
    if (!open && !isGuess(pair)) return { others, doubt, doubtful: true };
    const { relation, confidence, measured } = doubt;
    return { others, relation, confidence, measured, doubt, doubtful: true };
  }
  const verdict = open ? cures.verdictOn(pair, pair) : undefined;
  if (!verdict) return left;
  const { relation, confidence, measured, reason } = verdict;
  return {
    others,
    relation,
    confidence,
    measured,
    reason,
    doubtful: left.doubtful || confidence < DOUBTFUL
  };
}

/** The doubtful, then the other open ones from the least sure, then the settled. */
const urgencyOrder = ({ relation, confidence = 1, doubtful, doubt }: Advice): number =>
  (doubtful ? 0 : relation ? 2 : 4) + (doubt ? 0 : confidence);

/**
 * One class with its terms from a rank on; without `iri`, the first class that has a finding which
 * fits the filter. Pages go by rank, which no decision changes.
 */
export function sheetView(view: View, filter: Filter, iri?: string, from = 0) {
  const { state, cards } = view;
  const { concepts, alignment } = state;
  const { nextClass, groups } = selectFindings(state, filter);
  const codes: readonly Code[] = filter.code
    ? [filter.code].filter((code) => code !== 'dangling')
    : OF_RELATIONS;
  const beyond = (place: number, step: 1 | -1) => {
    const id = nextClass(place, step, codes);
    return id ? concepts.withId(id) : undefined;
  };
  const row = iri ? concepts.row('target', iri) : beyond(-1, 1);
  if (iri && !row?.concept)
    throw refusal(`${iri} is not in the target vocabulary.`, `目标词表中没有 ${iri}。`, 'missing');
  const target = row && conceptView(view, 'target', row.iri);
  if (!row || !target) return undefined;
  const all = alignment.mappingsOf('target', row.iri);
  const rankOf = ({ source }: Pair): number => concepts.row('source', source)?.rank ?? 0;
  const page = all.filter((pair) => rankOf(pair) >= from).slice(0, ROWS + SPARE_ROWS);
  const rows = page.map((pair): SheetRow => ({
    ...adviceOn(state, pair),
    pair: cards.pair(pair.source, pair.target),
    broader: (alignment.concept('source', pair.source)?.broader ?? [])
      .slice(0, 3)
      .map((one) => alignment.nameOf(one, cards.language)),
    elsewhere: alignment
      .mappingsOf('source', pair.source)
      .filter((one) => one.target !== row.iri)
      .slice(0, 4)
      .map((one) => cards.concept('target', one.target))
  }));
  const [first, last] = placesOf(row);
  return {
    target: { ...target, pairs: undefined },
    rows: rows.slice(0, ROWS).sort((a, b) => urgencyOrder(a) - urgencyOrder(b)),
    spare: rows.slice(ROWS),
    total: all.length,
    from,
    /** Where the next page begins. */
    rest: page.length > ROWS ? rankOf(page[ROWS]) : undefined,
    /** The classes are in the source, so this is a term with its classes. */
    turned:
      !row.concept?.notation &&
      page.some(({ source }) => alignment.concept('source', source)?.notation),
    findings: totalOf(groups.filter(({ code }) => codes.includes(code))),
    previous: beyond(first, -1)?.iri,
    next: beyond(last, 1)?.iri
  };
}

export type SheetView = NonNullable<ReturnType<typeof sheetView>>;
