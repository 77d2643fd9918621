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
import { example, language, showProgress, t, tell } from '../terminal.js';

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
    withVocabularyOptions(withReadingOptions(program.command('convert'), t('a table', '表格')))
  )
    .description(
      t('convert a vocabulary or a mapping set to another format', '把词表或映射集转换为另一种格式')
    )
    .argument(
      '<file>',
      t('RDF, a table, an outline or a mapping set', 'RDF、表格、缩进大纲或映射集')
    )
    .option(
      '-o, --output <file>',
      t('where to write; its extension picks the format', '写到哪个文件；格式由扩展名决定')
    )
    .addOption(
      new Option('--format <format>', t('the format to write', '输出的格式')).choices(
        FORMATS.map(({ id }) => id)
      )
    )
    .addOption(
      new Option(
        '--profile <profile>',
        t('rewrite as CNKOS or as pure SKOS', '改写为 CNKOS 或纯 SKOS')
      ).choices(PROFILES)
    )
    .option(
      '--source <file>',
      t(
        'the vocabulary that a mapping set maps from, to look up names',
        '映射集的源词表，用于查找名称'
      )
    )
    .option(
      '--target <file>',
      t(
        'the vocabulary mapped to, to look up names and class numbers',
        '映射集的目标词表，用于查找名称和分类号'
      )
    )
    .addHelpText(
      'after',
      example(
        'convert classes.xlsx --profile cnkos --base http://example.org/vocab/CLC_v5 -o classes.rdf',
        'convert crosswalk.csv --source terms.ttl --target classes.rdf -o crosswalk.sssom.tsv'
      )
    )
    .action(run);
}
