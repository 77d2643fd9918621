import { basename } from 'node:path';
import { directionFinder, statementsOf } from '../../core/pairing.js';
import type { Language } from '../../core/phrase.js';
import type { Statement } from '../../core/statement.js';
import { bySide } from '../../core/vocabulary.js';
import { StatementPlacer } from '../../decisions/statement-files.js';
import type { LoadedMappings, LoadSummary } from '../../formats/index.js';
import { readMappingFiles, type InputFile } from '../../formats/load-sides.js';
import { compareSets, type ComparedSet, type Comparison } from '../../report/index.js';
import type { Snapshot } from '../tables/snapshot.js';
import { editionsMeant, sidesFor } from './new-file.js';
import { addedOutside } from './published-records.js';
import type { Workspace } from './workspace.js';

/** What an export would hold. */
export function standingSet(
  state: Snapshot,
  path: string
): ComparedSet & { statements: Statement[] } {
  return {
    name: basename(path),
    statements: [...state.loadAlignment().pairs()].flatMap(statementsOf).concat(addedOutside(state))
  };
}

/** A file's statements under the IRIs that their concepts have now, so that a new edition is no change. */
function asOfNow(state: Snapshot, file: LoadedMappings): Statement[] {
  const { editionStore, editions, concepts } = state;
  const placer = new StatementPlacer(
    editionStore,
    editions,
    (...iri) => editionStore.named(...iri) ?? 0
  );
  const context = editionsMeant(state, file);
  const find = placer.pairFinder(context);
  return file.statements.map((statement) => {
    const found = find(statement.subject, statement.object);
    if (!found) return placer.renewed(statement, context);
    const now = bySide((side) => concepts.tryId(found[side])?.iri);
    const [subject, object] =
      found.direction === 'forward' ? [now.source, now.target] : [now.target, now.source];
    return {
      ...statement,
      subject: subject ?? statement.subject,
      object: object ?? statement.object
    };
  });
}

/** Compares another set with the workspace, which is the later of the two unless it is `earlier`. */
export async function compareWith(
  workspace: Workspace,
  other: InputFile | LoadedMappings,
  { language, earlier }: { language: Language; earlier?: boolean }
): Promise<{ comparison: Comparison; summary: LoadSummary }> {
  const [file] =
    'path' in other ? await readMappingFiles([other], workspace.read(sidesFor)) : [other];
  const comparison = workspace.read((state) => {
    const [own, theirs] = [
      standingSet(state, workspace.path),
      { name: file.summary.file, statements: asOfNow(state, file) }
    ];
    const { alignment } = state;
    const directionOf = directionFinder(alignment);
    return compareSets(earlier ? [own, theirs] : [theirs, own], {
      titles: bySide((side) => alignment[side].title),
      nameOf: (iri) =>
        (alignment.source.concepts.has(iri) || alignment.target.concepts.has(iri)
          ? undefined
          : file.labels?.get(iri)) ?? alignment.nameOf(iri, language),
      isBackward: (subject, object) =>
        directionOf(subject, object) && directionOf(subject, object) === 'backward'
    });
  });
  return { comparison, summary: file.summary };
}
