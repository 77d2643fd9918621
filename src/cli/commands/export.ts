import { Option, type Command } from 'commander';
import { refusal } from '../../lib/core/errors.js';
import { phrase, type Phrase } from '../../lib/core/phrase.js';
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
import { filterRequest, parse, type Filter } from '../../lib/decisions/requests.js';
import type { Snapshot } from '../../lib/server/tables/snapshot.js';
import { aboutSet, placeholderSides, unsettled } from '../../lib/server/workspace/mapping-set.js';
import type { Workspace } from '../../lib/server/workspace/workspace.js';
import { sideOption, withPublishingOptions, type PublishingOptions } from '../options.js';
import { chooseFormat, deliver, type OutputOptions } from '../output.js';
import { example, tell } from '../terminal.js';
import { inWorkspace } from '../workspace.js';

interface Options extends OutputOptions, PublishingOptions, Omit<ExportOptions, 'filter'> {
  side?: Side;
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

function writerFor(options: Options): (workspace: Workspace) => Written | Promise<Written> {
  const { side, approved } = options;
  const filter = filterOf(options.filter, approved);
  if (side && (options.ascii ?? options.onlyFrom))
    throw refusal(
      '--ascii and --only-from are for the mapping set, not for --side.',
      '--ascii 和 --only-from 用于映射集，不能与 --side 同用。'
    );
  if (side) {
    const format = chooseFormat(options, GRAPH_FORMATS, graphFormatOf);
    return (workspace) => exportSide(workspace, side, format, { ...options, filter });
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
      'write the mapping set, or one whole vocabulary with its direction of the mappings'
    )
    .argument('<workspace>', 'the workspace')
    .option('-o, --output <file>', 'where to write (default: standard output)')
    .option(
      '--format <format>',
      `${MAPPING_FORMATS.map(({ id }) => id).join(', ')}; with --side ${GRAPH_FORMATS.map(({ id }) => id).join(', ')}`
    )
    .addOption(sideOption('write that vocabulary'))
    .addOption(
      new Option('--profile <profile>', 'skos leaves no CNKOS terms').choices(['cnkos', 'skos'])
    )
    .option('--approved', 'only the mappings that a reviewer approved')
    .option('--filter <query>', 'only the pairs that fit, as in the address of the Mappings screen')
    .option('--rejected', 'rejections too, where the format can deny a pair')
    .addHelpText(
      'after',
      example(
        'export cct.sqlite -o cct.sssom.tsv',
        'export cct.sqlite --side target -o CCT_CLC.rdf',
        "export cct.sqlite --filter 'relation=broadMatch&origin=decided' -o broad.xlsx"
      )
    )
    .action(async (path: string, options: Options) => {
      const write = writerFor(options);
      await inWorkspace(path, async (workspace) => {
        const { chunks, losses } = await write(workspace);
        await deliver(chunks, options.output);
        losses.forEach(tell);
        workspace.read((state) => beforePublishing(state, options)).forEach(tell);
      });
    });
}
