import { existsSync } from 'node:fs';
import { DuizhaoError } from '../src/lib/core/errors.js';

interface Benchmark {
  /** The name, then the arguments. */
  usage: string;
  about: string;
  load: () => Promise<{ run(...args: string[]): Promise<void> }>;
}

const BENCHMARKS: Benchmark[] = [
  {
    usage: 'quality CASE...',
    about: 'proposals against the answers, beside edit distance',
    load: () => import('./matching/quality.js')
  },
  {
    usage: 'signals CASE...',
    about: 'what each signal adds, inside the known mappings',
    load: () => import('./matching/signals.js')
  },
  {
    usage: 'queue CASE',
    about: 'how fast each order of the queue teaches, with a simulated specialist',
    load: () => import('./matching/queue.js')
  },
  {
    usage: 'speed [CASE]',
    about: 'the propose command at full size, beside all pairs',
    load: () => import('./matching/speed.js')
  },
  {
    usage: 'default-model CASE...',
    about: 'trains the shipped weights again',
    load: () => import('./matching/default-model.js')
  },
  {
    usage: 'relations DATA',
    about: 'the model of relations against the relations of experts',
    load: () => import('./relations/quality.js')
  },
  {
    usage: 'relation-weights DATA',
    about: 'trains its shipped weights again',
    load: () => import('./relations/shipped-weights.js')
  },
  {
    usage: 'outliers CASE',
    about: 'how many misplaced mappings are found',
    load: () => import('./matching/outliers.js')
  },
  {
    usage: 'scale [SCALE]...',
    about: 'importing, opening, deciding, waits and memory, beside n3',
    load: () => import('./workspace/scale.js')
  },
  {
    usage: 'readers [CONCEPTS]',
    about: 'importing one classification from each kind of file, beside Turtle',
    load: () => import('./workspace/readers.js')
  },
  {
    usage: 'marc FOLDER',
    about: 'real MARC records against their Turtle, and through yaz-marcdump',
    load: () => import('./marc/real-records.js')
  },
  {
    usage: 'marc-speed [TERMS]',
    about: 'importing MARC beside Turtle, and counting a catalogue',
    load: () => import('./marc/speed.js')
  },
  {
    usage: 'catalogue CASE',
    about: 'what a simulated catalogue adds to proposals',
    load: () => import('./marc/simulated-catalogue.js')
  },
  {
    usage: 'built-numbers DATA',
    about: 'the rules for built numbers, on the classes that the CLC lists; --list for the cases',
    load: () => import('./built-numbers.js')
  },
  {
    usage: 'latency [SCALE]...',
    about: 'from a key in the browser to the next item',
    load: () => import('./workspace/latency.js')
  },
  {
    usage: 'team [PART]...',
    about: 'kills, clients, schemas, openrefine: nothing lost, and the services in use',
    load: () => import('./team/index.js')
  }
];

const named = (name: string) => BENCHMARKS.find(({ usage }) => usage.split(' ')[0] === name);

const words = process.argv.slice(2);
if (!named(words[0]) && existsSync(words[0] ?? '')) words.unshift('quality');
const [name, ...args] = words;
const benchmark = named(name);
const needsArgument = /^\S+ [A-Z]/.test(benchmark?.usage ?? '');

if (!benchmark || (needsArgument && !args.length)) {
  console.error(
    'npm run bench -- NAME [ARGUMENTS]      a case folder alone is measured for quality\n'
  );
  for (const { usage, about } of BENCHMARKS) console.error(`  ${usage.padEnd(24)}${about}`);
  if (name) process.exitCode = 2;
} else {
  try {
    await (await benchmark.load()).run(...args);
  } catch (error) {
    if (!(error instanceof DuizhaoError)) throw error;
    console.error(error.message);
    process.exitCode = 2;
  }
}
