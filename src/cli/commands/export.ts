import { Option, type Command } from 'commander';
import { refusal } from '../../lib/core/errors.js';
import { phrase, type Language, type Phrase } from '../../lib/core/phrase.js';
import type { Side } from '../../lib/core/vocabulary.js';
import {
  GRAPH_FORMATS,
  graphFormatOf,
  MAPPING_FORMATS,
  mappingFormatOf,
  type Written
} from '../../lib/formats/index.js';
import {
  exportMappings,
  exportSide,
  type ExportOptions
} from '../../lib/server/workspace/exports.js';
import { isMarcFormat, MARC_FORMATS, marcFormatOf } from '../../lib/formats/marc/formats.js';
import { filterRequest, parse, type Filter } from '../../lib/decisions/requests.js';
import type { Snapshot } from '../../lib/server/tables/snapshot.js';
import { aboutSet, placeholderSides, unsettled } from '../../lib/server/workspace/mapping-set.js';
import type { Workspace } from '../../lib/server/workspace/workspace.js';
import { LAYOUTS, LISTING_FORMATS, type Layout } from '../../lib/report/listing/columns.js';
import { exportListing } from '../../lib/server/workspace/listing.js';
import {
  languageOption,
  sideOption,
  withPublishingOptions,
  type PublishingOptions
} from '../options.js';
import { chooseFormat, deliver, idsOf, type OutputOptions } from '../output.js';
import { example, t, tell } from '../terminal.js';
import { inWorkspace } from '../workspace.js';

interface Options extends OutputOptions, PublishingOptions, Omit<ExportOptions, 'filter'> {
  side?: Side;
  layout: Layout | 'records';
  language: Language;
  approved?: boolean;
  filter?: string;
}

function filterOf(query: string | undefined, approved?: boolean): Filter {
  const given = [...new URLSearchParams(query), ...(approved ? [['review', 'approved']] : [])];
  const filter = Object.fromEntries(given);
  const [twice] = given.find(([name, value]) => filter[name] !== value) ?? [];
  if (twice)
    throw refusal(`The filter ${twice} is given two values.`, `筛选条件 ${twice} 给出了两个值。`);
  return parse(filterRequest.strict(), filter);
}

const wantsMarc = ({ format, output = '' }: Options): boolean =>
  isMarcFormat(format ?? marcFormatOf(output));

function writerFor(options: Options): (workspace: Workspace) => Written | Promise<Written> {
  const { side, approved } = options;
  const filter = filterOf(options.filter, approved);
  const { layout, language, rejected } = options;
  if (layout !== 'records') {
    if (side ?? options.ascii ?? options.onlyFrom ?? options.profile)
      throw refusal(
        `--layout ${layout} takes no --side, --ascii, --only-from or --profile.`,
        `--layout ${layout} 不能与 --side、--ascii、--only-from 或 --profile 同用。`
      );
    if (options.output === undefined) options.format ??= 'csv';
    const format = chooseFormat(
      options,
      LISTING_FORMATS,
      (path) => LISTING_FORMATS.find(({ extension }) => path.toLowerCase().endsWith(extension))?.id
    );
    return async (workspace) => ({
      chunks: await exportListing(workspace, { layout, format, language, filter, rejected }),
      losses: []
    });
  }
  if ((side ?? wantsMarc(options)) && (options.ascii ?? options.onlyFrom))
    throw refusal(
      '--ascii and --only-from are for the mapping set, not for --side or MARC.',
      '--ascii 和 --only-from 用于映射集，不能与 --side 或 MARC 同用。'
    );
  if (side ?? wantsMarc(options)) {
    const formats = [...GRAPH_FORMATS, ...MARC_FORMATS];
    const format = chooseFormat(
      options,
      formats,
      (path) => marcFormatOf(path) ?? graphFormatOf(path)
    );
    if (isMarcFormat(format)) {
      return async (workspace) => {
        const { exportRecords } = await import('../../lib/server/workspace/marc-export.js');
        return exportRecords(workspace, side, format, { filter });
      };
    }
    return (workspace) => exportSide(workspace, side ?? 'source', format, { ...options, filter });
  }
  const format = chooseFormat(options, MAPPING_FORMATS, mappingFormatOf);
  return (workspace) =>
    exportMappings(workspace, format, { ...options, filter, from: options.onlyFrom });
}

function beforePublishing(state: Snapshot, { side, filter, approved }: Options): Phrase[] {
  const lines = unsettled(state, filterOf(filter, approved)).map(({ text, filter: own }) => {
    const query = new URLSearchParams(
      Object.entries(own).map(([name, value]) => [name, String(value)])
    );
    return phrase(`${text.en} (--filter '${query}')`, `${text.zh}（--filter '${query}'）`);
  });
  if (!side && !aboutSet(state).license?.length)
    lines.push(
      phrase(
        'The set has no licence (describe --license).',
        '映射集没有许可协议（describe --license）。'
      )
    );
  for (const one of placeholderSides(state)) {
    const { title } = state.alignment[one];
    lines.push(
      phrase(
        `The IRIs of ${title} are still under example.org (describe --${one}-base).`,
        `${title} 的 IRI 仍在 example.org 之下（describe --${one}-base）。`
      )
    );
  }
  return lines;
}

export function exportCommand(program: Command): void {
  withPublishingOptions(program.command('export'))
    .description(
      t(
        'write the mapping set, a table for people, or one whole vocabulary with its direction of the mappings',
        '导出映射集、对应表，或一部完整的词表及由它出发的映射'
      )
    )
    .argument('<workspace>', t('the workspace', '工作区'))
    .option(
      '-o, --output <file>',
      t('where to write (default: standard output)', '写到哪个文件（默认：标准输出）')
    )
    .option(
      '--format <format>',
      t(
        `${idsOf(MAPPING_FORMATS)}; with --side ${idsOf([...GRAPH_FORMATS, ...MARC_FORMATS])}; with --layout ${idsOf(LISTING_FORMATS)}`,
        `${idsOf(MAPPING_FORMATS)}；与 --side 同用时 ${idsOf([...GRAPH_FORMATS, ...MARC_FORMATS])}；与 --layout 同用时 ${idsOf(LISTING_FORMATS)}`
      )
    )
    .addOption(
      new Option(
        '--layout <layout>',
        t(
          'a mapping set of records, or a table for people',
          '映射集（records），或供人阅读的对应表'
        )
      )
        .choices(['records', ...LAYOUTS])
        .default('records')
    )
    .addOption(languageOption())
    .addOption(sideOption(t('write that vocabulary', '导出该词表')))
    .addOption(
      new Option(
        '--profile <profile>',
        t('skos leaves no CNKOS terms', '选 skos 则不含 CNKOS 扩展词汇')
      ).choices(['cnkos', 'skos'])
    )
    .option('--approved', t('only the mappings that a reviewer approved', '只导出审核通过的映射'))
    .option(
      '--filter <query>',
      t(
        'only the pairs that fit, as in the address of the Mappings screen',
        '只导出符合条件的映射，条件的写法同“映射列表”页的网址'
      )
    )
    .option(
      '--rejected',
      t('rejections too, where the format can deny a pair', '包含已否决的映射（格式支持时）')
    )
    .addHelpText(
      'after',
      example(
        'export cct.sqlite -o cct.sssom.tsv',
        'export cct.sqlite --layout by-class --language zh -o by-class.xlsx',
        'export cct.sqlite --side target -o CCT_CLC.rdf',
        'export cct.sqlite --side source -o terms.iso',
        "export cct.sqlite --filter 'relation=broadMatch&origin=decided' -o broad.xlsx"
      )
    )
    .action(async (path: string, options: Options) => {
      const write = writerFor(options);
      await inWorkspace(path, async (workspace) => {
        const { chunks, losses, account = [] } = await write(workspace);
        await deliver(chunks, options.output);
        [...account, ...losses].forEach(tell);
        if (options.layout === 'records' && !wantsMarc(options))
          workspace.read((state) => beforePublishing(state, options)).forEach(tell);
      });
    });
}
