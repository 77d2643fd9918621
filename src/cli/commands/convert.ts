import { Option, type Command } from 'commander';
import { bySide, SIDES } from '../../lib/core/vocabulary.js';
import {
  convertFile,
  GRAPH_FORMATS,
  graphFormatOf,
  MAPPING_FORMATS,
  mappingFormatOf,
  PROFILES,
  type Profile
} from '../../lib/formats/index.js';
import { readSide, readSides } from '../../lib/formats/load-sides.js';
import {
  inputFile,
  sideFile,
  tellSummaries,
  withReadingOptions,
  withVocabularyOptions,
  type ReadingOptions
} from '../options.js';
import { chooseFormat, deliver, type OutputOptions } from '../output.js';
import { example, language, showProgress, tell } from '../terminal.js';

interface Options extends OutputOptions, ReadingOptions {
  profile?: Profile;
  source?: string;
  target?: string;
}

const FORMATS = [...new Set([...GRAPH_FORMATS, ...MAPPING_FORMATS])];

async function sidesOf(options: Options) {
  const [source, target] = SIDES.map(
    (side) => options[side] && sideFile(side, options[side], { ...options, encoding: undefined })
  );
  const read =
    source && target
      ? await readSides({ source, target }, showProgress)
      : {
          source: source ? await readSide('source', source, showProgress) : undefined,
          target: target ? await readSide('target', target, showProgress) : undefined
        };
  return bySide((side) => read[side]?.vocabulary);
}

async function run(file: string, options: Options): Promise<void> {
  const format = chooseFormat(
    options,
    FORMATS,
    (path) => mappingFormatOf(path) ?? graphFormatOf(path)
  );
  const { chunks, losses, summary } = await convertFile(file, format, {
    ...inputFile(file, options),
    ...(await sidesOf(options)),
    profile: options.profile,
    language,
    onProgress: showProgress
  });
  await deliver(chunks, options.output);
  await tellSummaries([summary], options);
  losses.forEach(tell);
}

export function convertCommand(program: Command): void {
  withVocabularyOptions(withReadingOptions(program.command('convert'), 'a table'))
    .description('convert a vocabulary or a mapping set to another format')
    .argument('<file>', 'RDF, a table, an outline or a mapping set')
    .option('-o, --output <file>', 'where to write; its extension picks the format')
    .addOption(
      new Option('--format <format>', 'the format to write').choices(FORMATS.map(({ id }) => id))
    )
    .addOption(
      new Option('--profile <profile>', 'rewrite as CNKOS or as pure SKOS').choices(PROFILES)
    )
    .option('--source <file>', 'the vocabulary that a mapping set maps from, to look up names')
    .option('--target <file>', 'the vocabulary mapped to, to look up names and class numbers')
    .addHelpText(
      'after',
      example(
        'convert classes.xlsx --profile cnkos --base http://example.org/vocab/CLC_v5 -o classes.rdf',
        'convert crosswalk.csv --source terms.ttl --target classes.rdf -o crosswalk.sssom.tsv'
      )
    )
    .action(run);
}
