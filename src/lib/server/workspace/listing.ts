import type { Pair } from '../../core/pair.js';
import { figure, phrase, type Language } from '../../core/phrase.js';
import { NO_MATCH } from '../../core/statement.js';
import { bySide, otherSide } from '../../core/vocabulary.js';
import { filterInWords, REVIEW_NAMES } from '../../decisions/filter-names.js';
import type { Filter } from '../../decisions/requests.js';
import type { Chunks } from '../../formats/index.js';
import { listedState, STATE_NAMES } from '../../reconcile/index.js';
import {
  endCells,
  leadingSide,
  relationCell,
  type Editable,
  type Layout,
  type ListingFormat
} from '../../report/listing/columns.js';
import { digest, digestsOf, writeKey } from '../../report/listing/row-key.js';
import { writeListing, type ListedRow } from '../../report/listing/write.js';
import type { ConceptRow } from '../tables/concepts.js';
import type { Snapshot } from '../tables/snapshot.js';
import { exportedPairs } from './exports.js';
import type { Workspace } from './workspace.js';

export interface ListingRequest {
  layout: Layout;
  format: ListingFormat;
  language: Language;
  filter?: Filter;
  rejected?: boolean;
  /** The reader's; else this machine's. */
  timeZone?: string;
}

/** Copies and backups of a workspace share it, as they share its identities. */
export const stampOf = ({ history }: Snapshot): string => digest(history.action(1)?.date ?? '');

export function editableCells(state: Snapshot, pair: Pair, language: Language): Editable {
  const { source, target } = bySide((side) => {
    const { concept, former } = state.concepts.row(side, pair[side]) ?? {};
    return endCells(concept ?? former, pair[side] === NO_MATCH ? '' : pair[side], language);
  });
  return {
    sourceNumber: source[0],
    sourceName: source[1],
    targetNumber: target[0],
    targetName: target[1],
    relation: relationCell(pair, language),
    main: pair.main ? phrase('yes', '是')[language] : '',
    note: pair.note ?? ''
  };
}

/** A table by class or by term, one row a pair. */
export function exportListing(workspace: Workspace, request: ListingRequest): Promise<Chunks> {
  const { layout, language, filter = {}, timeZone } = request;
  // Swedish is the locale that writes 2026-01-05 08:30.
  const clock = new Intl.DateTimeFormat('sv', { dateStyle: 'short', timeStyle: 'short', timeZone });
  const local = (date = ''): string =>
    date.length > 10 && Date.parse(date) ? clock.format(new Date(date)) : date;
  const listing = workspace.read((state) => {
    const [stamp, action] = [stampOf(state), state.history.lastAction()];
    const first = leadingSide(layout, state.about);
    const rowOf = (pair: Pair) => {
      const ends = bySide((side) => state.concepts.row(side, pair[side]) as ConceptRow);
      const id = bySide((side) => ends[side].id);
      const cells = editableCells(state, pair, language);
      const { origin = pair.backwardOrigin, review } = pair;
      const listed = listedState(state.alignment, pair);
      const marks = [
        !['reciprocal', 'no-match', 'rejected'].includes(listed) && STATE_NAMES[listed],
        pair.outdated && phrase('Changed by a new edition', '因改版待复核'),
        origin?.automatic && phrase('Automatic', '自动')
      ];
      const row: ListedRow = {
        ...id,
        ...cells,
        state: marks.flatMap((mark) => (mark ? mark[language] : [])).join(', '),
        author: origin?.author ?? '',
        date: local(origin?.date),
        review: review ? `${REVIEW_NAMES[review.verdict][language]} ${review.reviewer}`.trim() : '',
        key: writeKey({ ...id, workspace: stamp, action, digests: digestsOf(cells) })
      };
      return { row, order: [ends[first].rank, Number(!pair.main), ends[otherSide(first)].rank] };
    };
    const rows = exportedPairs(state, request)
      .map(rowOf)
      .sort(({ order: a }, { order: b }) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2])
      .map(({ row }) => row);
    const { source, target } = state.about;
    const selection = Object.entries(filter)
      .filter(([, value]) => value !== undefined)
      .map(([field, value]) => {
        const given = String(value);
        const named =
          field === 'within' ? state.alignment.nameOf(given, language, 'target') : given;
        return filterInWords(field as keyof Filter, named)[language];
      })
      .join(phrase('; ', '；')[language]);
    const [count, now] = [figure(rows.length), clock.format(new Date())];
    const about = [
      `${source.title} ↔ ${target.title}`,
      phrase(`Rows: ${count}. As of ${now}.`, `共 ${count} 行，截至 ${now}。`)[language],
      ...(selection ? [phrase(`Only: ${selection}`, `筛选条件：${selection}`)[language]] : [])
    ];
    return { layout, language, sides: state.about, about, rows };
  });
  return writeListing(listing, request.format);
}
