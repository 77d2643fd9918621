import { join } from 'node:path';
import { checkVocabulary, Findings } from '../../src/lib/reconcile/index.js';
import { SIDES } from '../../src/lib/core/vocabulary.js';
import { readEditionGraph } from '../../src/lib/server/store/editions.js';
import { decide } from '../../src/lib/server/workspace/decide.js';
import { withWorkspace, type Workspace } from '../../src/lib/server/workspace/workspace.js';
import { writeFullSize } from '../full-size.js';
import { inScratchFolder, milliseconds, percentile, round, timeNode } from './measure.js';

const DECISIONS = 500;

const PARSE_ONLY = `
  import { createReadStream } from 'node:fs';
  import { finished } from 'node:stream/promises';
  import { StreamParser } from 'n3';
  for (const file of process.argv.slice(1)) {
    await finished(createReadStream(file).pipe(new StreamParser()).resume());
  }`;

/** Every check from nothing, then single decisions with their warnings, disk write and new findings. */
function checkAndDecide(workspace: Workspace) {
  const { alignment, database, state } = workspace;
  const graphs = SIDES.map((side) => readEditionGraph(database, state.edition(side)));
  const check = milliseconds(() => {
    const vocabulary = SIDES.flatMap((side, i) =>
      checkVocabulary(graphs[i], alignment[side], side)
    );
    return new Findings(alignment, { vocabulary });
  });
  const conflicts = [...workspace.findings.ofCode('conflict')].slice(0, DECISIONS);
  const times = conflicts.map(({ subject: source, object: target = '' }) =>
    milliseconds(() =>
      decide(workspace, 'bench', {
        decision: { type: 'relate', source, target, relation: 'broadMatch' }
      })
    )
  );
  return { 'full check s': round(check / 1000), 'decision ms': round(percentile(times, 0.5)) };
}

/** `duizhao import` beside n3's bare parse, a full check and one decision, at shares of full size. */
export async function run(...scales: string[]): Promise<void> {
  const rows = [];
  for (const scale of scales.length ? scales.map(Number) : [0.1, 1]) {
    rows.push(
      await inScratchFolder(async (folder) => {
        const { source, target } = await writeFullSize(folder, scale);
        const path = join(folder, 'bench.sqlite');
        const n3 = timeNode('--input-type=module', '-e', PARSE_ONLY, source, target);
        const { seconds, megabytes } = timeNode('dist/cli.js', 'import', path, source, target);
        return {
          scale,
          'n3 s': round(n3.seconds),
          'import s': round(seconds),
          'import / n3': round(seconds / n3.seconds),
          'import MB': round(megabytes),
          ...(scale <= 1 && (await withWorkspace(path, checkAndDecide)))
        };
      })
    );
  }
  console.table(rows);
}
