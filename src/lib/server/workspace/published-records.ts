import { namespaceOf } from '../../core/namespaces.js';
import { phrase, type Phrase } from '../../core/phrase.js';
import { slotsWhere, type Slots, type Statement } from '../../core/statement.js';
import { SIDES } from '../../core/vocabulary.js';
import { VERSION_SLOTS, withVersions } from '../../formats/mappings/about.js';
import type { MappingSet } from '../../formats/mappings/set.js';
import { Remarks } from '../../formats/summary.js';
import type { OutsideStatement } from '../tables/rebuild.js';
import type { Snapshot } from '../tables/snapshot.js';
import { setSlotKey } from './mapping-set.js';

const NO_CARDINALITY = phrase(
  'mapping_cardinality was left out, as it held for the imported set only',
  'mapping_cardinality 只适用于导入时的映射集，未予写出'
);
const OWN_LICENCE = phrase(
  'records that came under another licence than that of the set keep theirs',
  '导入时许可协议与映射集不同的记录，保留其原有协议'
);
const BORROWED_LICENCE = phrase(
  "records that came without a licence leave under the set's, which is another file's",
  '导入时没有许可协议的记录，按映射集的协议写出，而该协议来自另一个文件'
);
const FORMER_BASE = phrase(
  'IRIs that no concept has were not moved with their base',
  '不属于任何概念的 IRI 没有随基准一起更改'
);

/** The mappings to third vocabularies. Those that a vocabulary states leave with that vocabulary. */
export function addedOutside(state: Snapshot): Statement[] {
  const added = new Set(state.files.standing().flatMap(({ id, side }) => (side ? [] : id)));
  const distinct = new Map<string, Statement>();
  for (const { fileId, file, ...one } of state.outside() as OutsideStatement[])
    if (added.has(fileId)) distinct.set(JSON.stringify(one), { ...one, file });
  return [...distinct.values()];
}

/** The scheme IRIs that a side had before its base was moved, with the one that it has now. */
function formerSchemes({ editionStore, editions, about }: Snapshot): Map<string, string> {
  const former = SIDES.flatMap((side) =>
    editionStore
      .sameAs(editions[side])
      .map((id): [string, string] => [editionStore.iriOf(id), about[side].iri])
  );
  return new Map(former.filter(([before, now]) => before !== now));
}

/** Of each mapping file, the versions that it was made for, where the set has those of another file. */
function withOwnVersions(state: Snapshot, set: MappingSet): Statement[] {
  let { statements } = set;
  for (const { name, side: own, set: details, editions } of state.files.standing()) {
    const differing = SIDES.filter((side) => {
      const slot = VERSION_SLOTS[side];
      return (
        details?.[slot] &&
        details[slot][0] !== set.about?.[slot]?.[0] &&
        !state.record('set', setSlotKey(state, slot)) &&
        state.editionStore.sameAs(state.editions[side]).includes(editions[side])
      );
    }).map((side) => VERSION_SLOTS[side]);
    if (own || differing.length === 0) continue;
    const about = slotsWhere(details, (slot) => differing.includes(slot));
    const stamped = withVersions({ ...set, statements, about });
    statements = statements.map((one, at) => (one.file === name ? stamped[at] : one));
  }
  return statements;
}

/** The records with what their files said of them all, where the set says otherwise. */
export function publishedRecords(
  state: Snapshot,
  set: MappingSet
): { statements: Statement[]; remarks: Phrase[] } {
  const remarks = new Remarks();
  const files = state.files.standing().filter(({ side }) => !side);
  const licences = new Map(files.map(({ name, set: details }) => [name, details?.license]));
  const [licence] = set.about?.license ?? [];
  const isBorrowed = licence && !state.record('set', 'license');
  const schemes = formerSchemes(state);
  const statements = withOwnVersions(state, set).map((statement) => {
    const { file = '', subject, object } = statement;
    let slots: Slots | undefined = statement.slots;
    const license = licences.get(file);
    if (license && license[0] !== licence) {
      remarks.add(OWN_LICENCE, license[0]);
      slots = { license, ...slots };
    } else if (isBorrowed && licences.has(file) && !license && !slots?.license)
      remarks.add(BORROWED_LICENCE, file);
    if (slots?.mapping_cardinality) {
      remarks.add(NO_CARDINALITY);
      slots = slotsWhere(slots, (name) => !name.includes('cardinality'));
    }
    for (const name of ['subject_source', 'object_source']) {
      const now = schemes.get(slots?.[name]?.[0] ?? '');
      if (now) slots = { ...slots, [name]: [now] };
    }
    for (const iri of schemes.size > 0 ? [subject, object] : [])
      if (schemes.has(namespaceOf(iri).slice(0, -1))) remarks.add(FORMER_BASE, iri);
    return slots === statement.slots ? statement : { ...statement, slots };
  });
  return { statements, remarks: remarks.phrases() };
}
