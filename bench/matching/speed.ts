import { spawnSync } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Alignment } from '../../src/lib/core/alignment.js';
import { DuizhaoError } from '../../src/lib/core/errors.js';
import { phrase } from '../../src/lib/core/phrase.js';
import { SIDES } from '../../src/lib/core/vocabulary.js';
import { Matcher } from '../../src/lib/matching/index.js';
import { seeded, shuffled } from '../../src/lib/matching/random.js';
import { installedFile } from '../../src/lib/server/installation.js';
import { writeFullSize } from '../full-size.js';
import { allPairs } from './baseline.js';
import { caseFiles, loadKnown, type CaseFiles } from './cases.js';
import { writeEnlarged } from './enlarged.js';

const SAMPLE = 300;
const REPORT_MEMORY = `data:text/javascript,process.on('exit',()=>console.log(process.resourceUsage().maxRSS))`;

const rounded = (value: number): number => Number(value.toPrecision(3));

function milliseconds(work: () => void): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The whole built command with its defaults, and all pairs on a sample of the same terms. */
async function race(files: CaseFiles, scratch: string) {
  const { source, target, known } = files;
  const words = ['propose', source, target, ...(known ? ['--known', known] : [])];
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [
      '--import',
      REPORT_MEMORY,
      installedFile('dist', 'cli.js'),
      ...words,
      '-o',
      join(scratch, 'out.sssom.tsv')
    ],
    { encoding: 'utf8' }
  );
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) {
    throw new DuizhaoError(
      phrase(`propose failed; is it built?\n${stderr}`, `propose 失败；是否已构建？\n${stderr}`)
    );
  }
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
    seconds: rounded(seconds),
    'peak MB': Math.round(Math.max(...stdout.trim().split('\n').map(Number)) / 1024),
    'all pairs, seconds': rounded(baseline),
    'times faster': rounded(baseline / seconds)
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
    times.sort((a, b) => a - b);
    const at = (share: number) => rounded(times[Math.floor(share * times.length)]);
    return {
      'ms for one concept of the': side,
      first: rounded(first),
      median: at(0.5),
      '95%': at(0.95)
    };
  });
}

/** With a case, against its real target; without, on made-up data. */
export async function run(folder?: string): Promise<void> {
  const scratch = await mkdtemp(join(tmpdir(), 'duizhao-bench-'));
  try {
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
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}
