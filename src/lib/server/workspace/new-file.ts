import { greatest } from 'd3-array';
import { displayName } from '../../core/concept.js';
import { fold } from '../../core/fold.js';
import { phrase } from '../../core/phrase.js';
import { bySide, SIDES, type Side, type Vocabulary } from '../../core/vocabulary.js';
import type { Edition } from '../../decisions/identities.js';
import { keyOf, type EditionIds, type RecordChanges } from '../../decisions/records.js';
import {
  StatementPlacer,
  type FileContext,
  type Placed,
  type StatementFile
} from '../../decisions/statement-files.js';
import type { LoadedMappings } from '../../formats/index.js';
import type { Combination, Sides } from '../../formats/mappings/set.js';
import type { Snapshot } from '../tables/snapshot.js';
import { statedOf } from '../tables/stated.js';

type NewFile = Pick<StatementFile, 'side' | 'numbers' | 'numberRelation'> & LoadedMappings;

function bears({ vocabulary }: Edition, iri: string, label: string): boolean {
  const concept = vocabulary.concepts.get(iri);
  const names = concept
    ? [displayName(concept), concept.notation, ...concept.labels.map(({ text }) => text)]
    : [];
  return names.some((name) => name && fold(name) === fold(label));
}

/** How many of the file's mappings are pairs that the workspace knows, when read by these editions. */
function countKnown(
  state: Snapshot,
  { statements }: NewFile,
  inUse: EditionIds,
  editions: EditionIds
): number {
  const find = new StatementPlacer(state.editionStore, inUse, () => 0).pairFinder({ editions });
  return statements.filter(({ subject, object }) => {
    const id = find(subject, object);
    return id && (statedOf(state.sql, id).length > 0 || state.record('decision', keyOf(id)));
  }).length;
}

/**
 * IRIs made from row numbers can name other concepts in each edition. A file is read by an earlier one
 * if its labels prove that, or if it succeeds a file of that time and mostly repeats known pairs so.
 */
function editionMeant(
  state: Snapshot,
  file: NewFile,
  side: Side,
  inUse: EditionIds,
  meant: EditionIds
): number {
  const { editionStore } = state;
  const { statements, labels, summary } = file;
  const [now, ...earlier] = editionStore
    .lineOf(inUse[side])
    .reverse()
    .map((id) => editionStore.load(id));
  const iris = new Set(
    earlier.length > 0 ? statements.flatMap(({ subject, object }) => [subject, object]) : []
  );
  const hasShifted = ({ ids }: Edition, iri: string) =>
    ids.has(iri) && now.ids.has(iri) && ids.get(iri) !== now.ids.get(iri);
  const rivals = earlier.filter((edition) => [...iris].some((iri) => hasShifted(edition, iri)));
  if (rivals.length === 0) return now.id;

  const labelled = [...(labels ?? [])].filter(([iri]) =>
    rivals.some((edition) => hasShifted(edition, iri))
  );
  const byLabels = (edition: Edition) =>
    labelled.filter(([iri, label]) => bears(edition, iri, label)).length;
  const byPairs = ({ id }: Edition) => countKnown(state, file, inUse, { ...meant, [side]: id });
  const proved = [now, ...rivals].some(byLabels);
  const best = greatest([now, ...rivals], proved ? byLabels : byPairs) ?? now;
  if (best === now || (!proved && byPairs(best) <= statements.length / 2)) return now.id;

  const { title } = now.vocabulary;
  if (proved || file.side || state.files.standing().some(({ name }) => name === summary.file)) {
    summary.inferred.push(
      phrase(
        `its IRIs of ${title} were read as those of an earlier edition, which they fit better`,
        `其中 ${title} 的 IRI 与较早的版本更相符，已按该版本读取`
      )
    );
    return best.id;
  }
  summary.warnings.push(
    phrase(
      `some of its IRIs named other concepts in an earlier edition of ${title}, and were read by the edition in use. If it was written for the earlier one, undo this and give the file a column of labels`,
      `其中一些 IRI 在 ${title} 的较早版本中指的是其他概念，现按现用版本读取。如果此文件是为较早版本编制的，请撤销，并在文件中加上名称列`
    )
  );
  return now.id;
}

/** The editions whose IRIs a file uses. Its summary is told how it was read. */
export function editionsMeant(state: Snapshot, file: NewFile, inUse = state.editions): FileContext {
  const editions = { ...inUse };
  for (const one of SIDES)
    if (one !== file.side) editions[one] = editionMeant(state, file, one, inUse, editions);
  return { editions, undone: bySide((one) => state.editionStore.undone(one, inUse[one])) };
}

/** Stores a new file's statements and works out their pairs. */
export function placeNewFile(
  state: Snapshot,
  file: NewFile,
  inUse = state.editions
): Placed & { id: number } {
  const { files } = state;
  const { side, numbers, numberRelation, statements, summary, about: set } = file;
  const { editions, undone } = editionsMeant(state, file, inUse);
  const id = files.add({
    name: summary.file,
    side,
    numbers,
    numberRelation,
    set,
    editions,
    undone,
    statements
  });
  return { id, ...state.placer(inUse).place(files.load(id)) };
}

/** The vocabularies that a new file is read against. */
export function sidesFor(state: Snapshot): Record<Side, Vocabulary> & Sides {
  const { editionStore, editions } = state;
  const earlier = SIDES.flatMap((side) => [
    ...editionStore.lineOf(editions[side]),
    ...editionStore.undone(side, editions[side])
  ])
    .filter((id) => !SIDES.some((side) => editions[side] === id))
    .map((id) => editionStore.load(id));
  return {
    ...bySide((side) => state.loadVocabulary(side)),
    wasKnown: (iri) => earlier.some(({ ids, vocabulary }) => ids.has(iri) || vocabulary.iri === iri)
  };
}

/** Makes the compounds that a file maps. One that is made already is written again, so that no undo takes it away. */
export function recordCombinations(
  draft: RecordChanges,
  state: Snapshot,
  combinations: Combination[],
  editions: EditionIds,
  idOf: (side: Side, iri: string) => number | undefined
): void {
  for (const { side, concept } of combinations) {
    const { iri, labels, parts = [] } = concept;
    if (state.editionStore.load(editions[side]).ids.has(iri)) continue;
    const id = idOf(side, iri) ?? state.identify(side, iri);
    const made = {
      side,
      iri,
      label: labels[0],
      parts: parts.map((part) => idOf(side, part) ?? 0),
      edition: editions[side]
    };
    draft.set('compound', id, state.record('compound', id) ?? made);
  }
}
