import { DuizhaoError, refusal } from '../../core/errors.js';
import { isMapped, pairKey, type Ends } from '../../core/pair.js';
import { isRelation, type Relation } from '../../core/relations.js';
import { NO_MATCH } from '../../core/statement.js';
import { Draft, pairIdIn } from '../../decisions/draft.js';
import * as edits from '../../decisions/edits.js';
import { keyOf } from '../../decisions/records.js';
import { relationCell } from '../../report/listing/columns.js';
import type { RowChange } from './row-changes.js';

const nameOf = ({ source, target }: Ends): string => pairKey(source, target);
const maps = ({ relation }: RowChange): boolean => !!relation && isRelation(relation);

/** Drafts the changes of one table together: a row may take the place that another leaves. */
class Reviser {
  private readonly vacated: Set<string>;
  private readonly claimed: Set<string>;
  private readonly mapped: Set<string>;
  private readonly taken = new Set<string>();
  private readonly marked = new Map<number, number>();

  constructor(
    private readonly draft: Draft,
    changes: RowChange[]
  ) {
    const leaving = changes.filter((one) => one.moved ?? (one.relation && !maps(one)));
    const coming = changes.filter(maps).map(({ ends }) => ends);
    this.vacated = new Set(leaving.flatMap(({ old }) => (old ? nameOf(old) : [])));
    this.claimed = new Set(coming.map(nameOf));
    this.mapped = new Set(
      coming.flatMap(({ source, target }) => [`source ${source}`, `target ${target}`])
    );
  }

  apply(change: RowChange): void {
    const { draft } = this;
    const { ends, relation, old, main, note } = change;
    const id = pairIdIn(draft.state, ends);
    const place = (relation && !isRelation(relation) && old) || ends;
    if (this.taken.has(nameOf(place)) || (main && this.marked.get(id.source)))
      throw refusal(
        'An earlier row changes the same pair, or the same main class.',
        '前面已有一行改动了同一对映射或同一主要类号。'
      );
    if (relation === 'none') this.unmatch(change);
    else if (relation === 'remove' || relation === 'reject') edits[relation](draft, place);
    else if (relation) this.relate(change, relation);
    this.taken.add(nameOf(place));
    if (note !== undefined) draft.set('note', keyOf(pairIdIn(draft.state, place)), note);
    if (main === undefined || !(relation ? maps(change) : old && isMapped(old))) return;
    draft.restOn(id);
    if (main || (old?.main && !this.marked.has(id.source)))
      this.marked.set(id.source, main ? id.target : 0);
  }

  /** After all rows, since one row may take a mark off and another put it on. */
  markMainClasses(): void {
    for (const [term, main] of this.marked) this.draft.set('main', term, main);
  }

  private relate({ ends, old, moved }: RowChange, relation: Relation): void {
    const { draft } = this;
    const there = (moved ?? !old) && draft.state.alignment.get(ends.source, ends.target);
    if (there && !this.vacated.has(nameOf(ends)))
      throw refusal(
        `This pair is here already, as ${relationCell(there, 'en')}. Change its own row.`,
        `此处已有这对映射（${relationCell(there, 'zh')}），请在它自己那一行修改。`
      );
    const leaves = moved && old && isMapped(old) && !this.claimed.has(nameOf(old));
    if (leaves && !there) return edits.move(draft, old, moved, ends[moved], relation);
    edits.relate(draft, ends, relation);
    if (leaves) edits.remove(draft, old);
  }

  private unmatch({ ends }: RowChange): void {
    const { alignment } = this.draft.state;
    const side = ends.source === NO_MATCH ? 'target' : 'source';
    const pairs = alignment.mappingsOf(side, ends[side]);
    if (
      this.mapped.has(`${side} ${ends[side]}`) ||
      pairs.some((one) => !this.vacated.has(nameOf(one)))
    )
      throw refusal(
        'It has other mappings. Write “remove” in their rows too.',
        '它还有其他映射。请在那几行也填写“删除”。'
      );
    // A pair that another row rejects must stay rejected.
    const rest = pairs.filter((one) => !this.taken.has(nameOf(one)));
    for (const pair of rest) edits.remove(this.draft, pair);
    edits.recordNoMatch(this.draft, side, ends[side]);
  }
}

function attempt(draft: Draft, changes: RowChange[]): [RowChange, DuizhaoError][] {
  const reviser = new Reviser(draft, changes);
  const failed = changes.flatMap((change): [RowChange, DuizhaoError][] => {
    try {
      reviser.apply(change);
      return [];
    } catch (error) {
      if (error instanceof DuizhaoError) return [[change, error]];
      throw error;
    }
  });
  reviser.markMainClasses();
  return failed;
}

/** Drafts all that can stand together, and gives the others with the reason. */
export function draftChanges(draft: Draft, changes: RowChange[]): Map<RowChange, DuizhaoError> {
  const refused = new Map<RowChange, DuizhaoError>();
  const standing = (): RowChange[] => changes.filter((change) => !refused.has(change));
  // Leaving a row out may take from another the place that it counted on.
  for (let before = -1; before < refused.size;) {
    before = refused.size;
    for (const [change, error] of attempt(new Draft(draft.state, draft.intent), standing()))
      refused.set(change, error);
  }
  attempt(draft, standing());
  return refused;
}
