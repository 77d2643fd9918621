import { writeFile } from 'node:fs/promises';
import { installedFile } from '../../src/lib/installation.js';
import { caseFiles, loadKnown } from './cases.js';
import { curriculum, dictionaryExamples } from './curriculum.js';
import { freshModel } from './fresh-model.js';

/** Trains the shipped weights on the cases' known mappings and vocabularies, never their answers. */
export async function run(...folders: string[]): Promise<void> {
  const byCase = [];
  for (const folder of folders) byCase.push(curriculum(await loadKnown(caseFiles(folder))));
  const common = dictionaryExamples();
  console.log(`Training on ${[...byCase, common].flat().length} shortlists`);
  const path = installedFile('src/lib/matching/ranking/default-model.json');
  await writeFile(path, `${JSON.stringify(freshModel(byCase, common))}\n`);
  console.log(`Wrote ${path}`);
}
