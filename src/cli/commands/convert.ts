import { Option, type Command } from 'commander';
import {
  convertFile,
  GRAPH_FORMATS,
  graphFormatOf,
  MAPPING_FORMATS,
  mappingFormatOf,
  PROFILES,
  readVocabulary,
  summaryLines,
  type Profile
} from '../../lib/formats/index.js';
import { chooseFormat, deliver, type OutputOptions } from '../output.js';
import { example, language, showProgress, tell } from '../terminal.js';

interface Options extends OutputOptions {
  profile?: Profile;
  base?: string;
  columns?: string;
  encoding?: string;
  source?: string;
  target?: string;
  allUnused?: boolean;
}

const FORMATS = [...new Set([...GRAPH_FORMATS, ...MAPPING_FORMATS])];

async function readSide(path: string | undefined, blankPrefix: string) {
  if (path === undefined) return undefined;
  return (await readVocabulary(path, { blankPrefix, onProgress: showProgress })).vocabulary;
}

async function run(file: string, options: Options): Promise<void> {
  const format = chooseFormat(
    options,
    FORMATS,
    (path) => mappingFormatOf(path) ?? graphFormatOf(path)
  );
  const { profile, base, columns, encoding } = options;
  const { chunks, losses, summary } = await convertFile(file, format, {
    profile,
    base,
    columns,
    encoding,
    language,
    source: await readSide(options.source, 's'),
    target: await readSide(options.target, 't'),
    onProgress: showProgress
  });
  await deliver(chunks, options.output);
  summaryLines(summary, options.allUnused ? Infinity : undefined).forEach(tell);
  losses.forEach(tell);
}

export function convertCommand(program: Command): void {
  program
    .command('convert')
    .description('convert a vocabulary or a mapping set to another format')
    .argument('<file>', 'RDF, a table, an outline or a mapping set')
    .option('-o, --output <file>', 'where to write; its extension picks the format')
    .addOption(
      new Option('--format <format>', 'the format to write').choices(FORMATS.map(({ id }) => id))
    )
    .addOption(
      new Option('--profile <profile>', 'rewrite as CNKOS or as pure SKOS').choices(PROFILES)
    )
    .option('--base <iri>', "the scheme's IRI, under which a table's concepts get theirs")
    .option('--columns <roles>', 'the role of each column, such as id,label,notation,broader')
    .option('--encoding <name>', 'the encoding of the file, such as gb18030 or big5')
    .option('--source <file>', 'the vocabulary that a mapping set maps from, to look up names')
    .option('--target <file>', 'the vocabulary mapped to, to look up names and class numbers')
    .option('--all-unused', 'list every row that was not used, not just the first ten')
    .addHelpText(
      'after',
      example(
        'convert classes.xlsx --profile cnkos --base http://example.org/vocab/CLC_v5 -o classes.rdf',
        'convert crosswalk.csv --source terms.ttl --target classes.rdf -o crosswalk.sssom.tsv'
      )
    )
    .action(run);
}
