import { refusal } from '../../src/lib/core/errors.js';
import { figure } from '../../src/lib/core/phrase.js';
import { scratchFolder } from '../../test/support/schemes.js';
import { decideTogether } from './clients.js';
import { killRepeatedly } from './kills.js';
import { reconcileInOpenRefine } from './openrefine.js';
import { validateReplies } from './schemas.js';

const PARTS: Record<string, (folder: string) => Promise<void>> = {
  async kills(folder) {
    console.table(await killRepeatedly(folder, { kills: 100, scale: 0.02, seed: 1 }));
    console.log('No confirmed action was lost, and none was half saved.');
  },
  async clients(folder) {
    const { pairs, confirmed, runs } = await decideTogether(folder, {
      clients: 20,
      decisions: 10_000,
      scale: 1
    });
    console.table(
      runs.map((run) =>
        Object.fromEntries(Object.entries(run).map(([name, value]) => [name, Math.round(value)]))
      )
    );
    const ratio = (runs[1].perSecond / runs[0].perSecond).toFixed(2);
    console.log(`Together they decide at ${ratio} times the rate of one alone.`);
    console.log(
      `${figure(pairs)} pairs; ${figure(confirmed)} decisions confirmed, all in the file; no error.`
    );
  },
  schemas: validateReplies,
  openrefine: reconcileInOpenRefine
};

export async function run(...asked: string[]): Promise<void> {
  const all = Object.keys(PARTS);
  if (asked.some((name) => !all.includes(name)))
    throw refusal(`Choose from ${all.join(', ')}.`, `可选：${all.join('、')}。`);
  for (const name of asked.length > 0 ? asked : all) {
    console.log(`\n## ${name}`);
    const folder = scratchFolder();
    await PARTS[name](folder.path).finally(folder.remove);
  }
}
