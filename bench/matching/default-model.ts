import { writeFile } from 'node:fs/promises';
import { installedFile } from '../../src/lib/installation.js';
import { caseFiles, loadKnown } from './cases.js';
import { curriculum, trainAfresh } from './curriculum.js';

const PASSES = 8;

/** Trains the shipped weights on the cases' known mappings and vocabularies, never their answers. */
export async function run(...folders: string[]): Promise<void> {
  const cases = [];
  for (const folder of folders) cases.push(await loadKnown(caseFiles(folder)));
  const examples = curriculum(cases);
  console.log(`Training on ${examples.length} shortlists`);
  const path = installedFile('src/lib/matching/ranking/default-model.json');
  await writeFile(path, `${JSON.stringify(trainAfresh(examples, PASSES))}\n`);
  console.log(`Wrote ${path}`);
}
