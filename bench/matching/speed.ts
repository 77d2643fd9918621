import { cpus } from 'node:os';
import { join } from 'node:path';
import type { Alignment } from '../../src/lib/core/alignment.js';
import { SIDES } from '../../src/lib/core/vocabulary.js';
import { Matcher } from '../../src/lib/matching/index.js';
import { seeded, shuffled } from '../../src/lib/matching/random.js';
import { installedFile } from '../../src/lib/installation.js';
import { writeFullSize } from '../full-size.js';
import {
  inScratchFolder,
  milliseconds,
  percentile,
  round,
  timeNode
} from '../workspace/measure.js';
import { allPairs } from './baseline.js';
import { caseFiles, loadKnown, type CaseFiles } from './cases.js';
import { writeEnlarged } from './enlarged.js';

const SAMPLE = 300;

/** The whole built command with its defaults, and all pairs on a sample of the same terms. */
async function race(files: CaseFiles, scratch: string) {
  const { source, target, known } = files;
  const words = ['propose', source, target, ...(known ? ['--known', known] : [])];
  const output = join(scratch, 'out.sssom.tsv');
  const { seconds, megabytes } = timeNode(installedFile('dist', 'cli.js'), ...words, '-o', output);
  const alignment = await loadKnown(files);
  const open = [...alignment.source.concepts.values()].filter(({ iri }) =>
    alignment.isOpen('source', iri)
  );
  const sample = shuffled(open, seeded(1)).slice(0, SAMPLE);
  const nearest = allPairs(alignment.target);
  sample.slice(0, 20).forEach(nearest);
  const baseline =
    (milliseconds(() => sample.forEach(nearest)) / sample.length / 1000) * open.length;
  return {
    'open terms': open.length,
    classes: alignment.target.concepts.size,
    seconds: round(seconds),
    'peak MB': Math.round(megabytes),
    'all pairs, seconds': round(baseline),
    'times faster': round(baseline / seconds)
  };
}

/** What a specialist waits for in an open workspace, in milliseconds. */
function latencies(alignment: Alignment) {
  const start = performance.now();
  const matcher = new Matcher(alignment);
  console.log(`Indexed in ${Math.round(performance.now() - start)} ms`);
  return SIDES.map((side) => {
    const [first, ...times] = shuffled(alignment[side].concepts.keys(), seeded(1))
      .slice(0, SAMPLE)
      .map((iri) => milliseconds(() => matcher.propose(iri, { side, top: 10 })));
    return {
      'ms for one concept of the': side,
      first: round(first),
      median: round(percentile(times, 0.5)),
      '95%': round(percentile(times, 0.95))
    };
  });
}

/** With a case, against its real target; without, on made-up data. */
export const run = (folder?: string): Promise<void> =>
  inScratchFolder(async (scratch) => {
    const files = folder === undefined ? undefined : caseFiles(folder);
    const rows = files ? [await race(files, scratch)] : [];
    for (const scale of [0.1, 1]) {
      const sized = files
        ? {
            ...files,
            source: await writeEnlarged(scratch, await loadKnown(files), 180_000 * scale)
          }
        : await writeFullSize(scratch, scale, { mappings: 'known', classScale: 1 });
      rows.push(await race(sized, scratch));
    }
    console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
    console.table(rows);
    console.table(latencies(await loadKnown(files ?? (await writeFullSize(scratch)))));
  });
