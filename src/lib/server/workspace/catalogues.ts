import { addRenamed, type CatalogueCounts } from '../../core/catalogue.js';
import { refusal } from '../../core/errors.js';
import { phrase, type Phrase } from '../../core/phrase.js';
import type { OnProgress } from '../../core/progress.js';
import { countCatalogue } from '../../formats/catalogue/index.js';
import type { LoadSummary } from '../../formats/index.js';
import type { InputFile } from '../../formats/load-sides.js';
import { packCounts, readCounts, storedCatalogues } from '../store/catalogues.js';
import { pack } from '../store/packing.js';
import { readSetting, writeSettings } from '../store/settings.js';
import type { Snapshot } from '../tables/snapshot.js';
import { refuseIfUpgraded } from './commands.js';
import type { Workspace } from './workspace.js';

export interface AddedCatalogue {
  message: Phrase;
  summary: LoadSummary;
}

/** The sum of a workspace's catalogues, for the concepts that its editions have now. */
export const catalogueOf = ({ sql, concepts }: Snapshot): CatalogueCounts | undefined =>
  readCounts(sql, (id) => concepts.tryId(id)?.concept?.iri);

/** How far the mappings bore out other catalogues says nothing of these. */
function forgetTrust({ sql }: Snapshot): void {
  const model = readSetting(sql, 'model');
  if (model?.catalogueTrust) writeSettings(sql, { model: { ...model, catalogueTrust: undefined } });
}

/** Keeps a file's counts. They replace those of a file with its name, or with the very same counts. */
export async function addCatalogue(
  workspace: Workspace,
  author: string,
  file: InputFile,
  { onProgress, onCommit }: { onProgress?: OnProgress; onCommit?: () => void } = {}
): Promise<AddedCatalogue> {
  const [sides, readWith] = workspace.read(
    (state) => [state.loadAlignment(), state.about.lastUpgrade] as const
  );
  const { counts, summary } = await countCatalogue(file, sides, onProgress);
  const replaced = workspace.write((state) => {
    refuseIfUpgraded(state, readWith);
    const { sql } = state;
    const packed = packCounts(addRenamed(new Map(), counts, state.idOf));
    const alike = sql.values<number>('SELECT id FROM catalogue WHERE counts = ?', packed);
    const earlier = storedCatalogues(sql).filter(
      (one) => one.summary.file === summary.file || alike.includes(one.id)
    );
    for (const { id } of earlier) sql.run('DELETE FROM catalogue WHERE id = ?', id);
    const about = pack({ author, date: new Date().toISOString(), summary });
    sql.run('INSERT INTO catalogue (about, counts) VALUES (?, ?)', about, packed);
    forgetTrust(state);
    onCommit?.();
    return earlier.map((one) => one.summary.file).join(', ');
  });
  const message = replaced
    ? phrase(
        `The counts of ${summary.file} replace those of ${replaced}.`,
        `${summary.file} 的统计已取代 ${replaced} 的统计。`
      )
    : phrase(
        `The counts of ${summary.file} are now evidence for proposals and unlikely mappings.`,
        `${summary.file} 的统计现已用作映射建议和可疑映射的依据。`
      );
  return { message, summary };
}

export function removeCatalogue(workspace: Workspace, id: number): void {
  workspace.write((state) => {
    if (!state.sql.value('DELETE FROM catalogue WHERE id = ? RETURNING id', id))
      throw refusal('That catalogue has been removed already.', '该书目已被移除。', 'missing');
    forgetTrust(state);
  });
}
