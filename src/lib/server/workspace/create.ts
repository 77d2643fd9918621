import { pairKey } from '../../core/pair.js';
import { directionFinder } from '../../core/pairing.js';
import { phrase } from '../../core/phrase.js';
import type { OnProgress } from '../../core/progress.js';
import { SIDES } from '../../core/vocabulary.js';
import type { LoadSummary } from '../../formats/index.js';
import { checkVocabulary } from '../../reconcile/index.js';
import { loadSides, type Inputs, type LoadedSides } from '../loading.js';
import { createDatabase, refuseExisting } from '../store/database.js';
import { writeEdition } from '../store/editions.js';
import { Journal, type NewChange } from '../store/journal.js';
import { encodePair, outsideKey, type RecordKind } from '../store/records.js';
import { writeSettings } from '../store/settings.js';

const SAVING = phrase('Saving the workspace', '正在保存工作区');

function* importedRecords(
  { alignment, statedIn }: LoadedSides,
  editions: number[]
): Generator<NewChange> {
  const record = (kind: RecordKind, key: string, value: string): NewChange => ({
    kind,
    key,
    value,
    previous: null
  });
  for (const [i, side] of SIDES.entries()) yield record('edition', side, String(editions[i]));
  for (const pair of alignment.pairs()) {
    yield record('pair', pairKey(pair.source, pair.target), encodePair(pair));
  }
  for (const statement of alignment.outside) {
    const value = { ...statement, statedIn: statedIn.get(statement) };
    yield record('outside', outsideKey(statement), JSON.stringify(value));
  }
}

/** Makes a workspace from two vocabularies and their mappings. It never replaces one. */
export async function createWorkspace(
  path: string,
  inputs: Inputs,
  author: string,
  onProgress?: OnProgress
): Promise<{ pairs: number; summaries: LoadSummary[] }> {
  refuseExisting(path);
  const loaded = await loadSides(inputs, onProgress);
  const { alignment, graphs, summaries } = loaded;
  const directionOf = directionFinder(alignment);
  const files = summaries.map((summary) => summary.file);
  createDatabase(path, (database) => {
    const editions = SIDES.map((side, done) => {
      onProgress?.({ stage: SAVING, done, total: 3 });
      const [vocabulary, graph] = [alignment[side], graphs[side]];
      const findings = checkVocabulary(graph, vocabulary, side);
      return writeEdition(database, { vocabulary, graph, findings }, directionOf);
    });
    onProgress?.({ stage: SAVING, done: 2, total: 3 });
    new Journal(database).append(
      {
        kind: 'import',
        author,
        date: new Date().toISOString(),
        description: phrase(`Imported ${files.join(', ')}`, `导入 ${files.join('、')}`),
        automatic: false,
        pairs: alignment.size
      },
      importedRecords(loaded, editions)
    );
    writeSettings(database, { summaries });
  });
  return { pairs: alignment.size, summaries };
}
