import { Option, type Command } from 'commander';
import {
  convertFile,
  GRAPH_FORMATS,
  graphFormatOf,
  MAPPING_FORMATS,
  mappingFormatOf,
  PROFILES,
  type Profile
} from '../../lib/formats/index.js';
import {
  inputFile,
  withPublishingOptions,
  type PublishingOptions,
  tellSummaries,
  withReadingOptions,
  withVocabularyOptions,
  type ReadingOptions
} from '../options.js';
import { chooseFormat, deliver, type OutputOptions } from '../output.js';
import { sidesOf } from '../sides.js';
import { example, language, showProgress, tell } from '../terminal.js';

interface Options extends OutputOptions, ReadingOptions, PublishingOptions {
  profile?: Profile;
  source?: string;
  target?: string;
}

const FORMATS = [...new Set([...GRAPH_FORMATS, ...MAPPING_FORMATS])];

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
    ascii: options.ascii,
    from: options.onlyFrom,
    language,
    onProgress: showProgress
  });
  await deliver(chunks, options.output);
  await tellSummaries([summary], options);
  losses.forEach(tell);
}

export function convertCommand(program: Command): void {
  withPublishingOptions(
    withVocabularyOptions(withReadingOptions(program.command('convert'), 'a table'))
  )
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
