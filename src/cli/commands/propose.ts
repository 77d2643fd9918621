import type { Command } from 'commander';
import { figure, phrase, type Language } from '../../lib/core/phrase.js';
import { MAPPING_FORMATS, mappingFormatOf, writeMappings } from '../../lib/formats/index.js';
import { THIS_TOOL } from '../../lib/decisions/provenance.js';
import { countCatalogues } from '../../lib/formats/catalogue/index.js';
import { loadSides } from '../../lib/formats/load-sides.js';
import { MOST_THREADS, proposeAll } from '../../lib/proposing/index.js';
import { keepHeapSmall, letHeapDouble } from '../../lib/heap.js';
import {
  catalogueColumnsOption,
  catalogueFiles,
  catalogueOption,
  inputsOf,
  languageOption,
  tellSummaries,
  withReadingOptions,
  type ReadingOptions
} from '../options.js';
import { chooseFormat, deliver, idsOf, type OutputOptions } from '../output.js';
import { example, numberFrom, showProgress, t, tell } from '../terminal.js';

interface Options extends ReadingOptions, OutputOptions {
  known?: string[];
  top: number;
  language: Language;
  all?: boolean;
  evidence?: number;
  threads?: number;
}

const MOST_PROPOSALS = 50;
/** Beyond this, evidence on every row makes a file of hundreds of megabytes. */
const LARGE_SOURCE = 20_000;
/** Beyond this, memory is dearer than the time that collecting garbage takes. */
const MANY_CONCEPTS = 100_000;

async function propose(sourcePath: string, targetPath: string, options: Options): Promise<void> {
  letHeapDouble();
  const format = chooseFormat(options, MAPPING_FORMATS, mappingFormatOf);
  const inputs = inputsOf(sourcePath, targetPath, options.known ?? [], options);
  const { alignment, summaries } = await loadSides(inputs, showProgress);
  const { source, target } = alignment;
  if (source.concepts.size + target.concepts.size > MANY_CONCEPTS) keepHeapSmall();
  const catalogues = await countCatalogues(catalogueFiles(options), alignment, showProgress);
  await tellSummaries([...summaries, ...catalogues.summaries], options);
  const { top, all, language, threads } = options;
  const explain = options.evidence ?? (source.concepts.size > LARGE_SOURCE ? 1 : top);
  const proposed = await proposeAll(alignment, {
    top,
    all,
    explain,
    language,
    threads,
    catalogue: catalogues.counts,
    onProgress: showProgress
  });
  // The matcher and the helpers have made room.
  letHeapDouble();
  const statements = proposed.statements(THIS_TOOL);
  const written = await writeMappings({ statements, source, target, keepOrder: true }, format);
  await deliver(written.chunks, options.output);
  written.losses.forEach(tell);
  if (proposed.languageNotice) tell(proposed.languageNotice);
  const served = statements.filter(({ subject }, i) => subject !== statements[i - 1]?.subject);
  const [rows, concepts] = [figure(statements.length), figure(served.length)];
  tell(
    phrase(
      `Proposals: ${rows}. Source concepts with proposals: ${concepts}.`,
      `已为 ${concepts} 个源概念生成 ${rows} 条建议。`
    )
  );
}

export function proposeCommand(program: Command): void {
  withReadingOptions(program.command('propose'))
    .description(
      t(
        'propose ranked mappings for each source concept that has none yet',
        '为尚未映射的源概念生成映射建议，按把握大小排列'
      )
    )
    .argument('<source>', t('the vocabulary to map from', '源词表'))
    .argument('<target>', t('the vocabulary to map to', '目标词表'))
    .option(
      '--known <file>',
      t('mappings to learn from; may be repeated', '供学习的已有映射；可多次给出'),
      (file, files: string[] = []) => [...files, file]
    )
    .addOption(catalogueOption())
    .addOption(catalogueColumnsOption())
    .option(
      '--top <count>',
      t('the most proposals for a concept', '每个概念最多给出几条建议'),
      numberFrom(1, MOST_PROPOSALS),
      5
    )
    .option(
      '--all',
      t('also propose for concepts that are mapped already', '也为已有映射的概念生成建议')
    )
    .option(
      '--evidence <count>',
      t(
        'give the evidence for the first so many of each concept (default: all; 1 if the source has over 20,000)',
        '为每个概念的前几条建议写出依据（默认：全部；源词表超过 20,000 个概念时为 1）'
      ),
      numberFrom(0, MOST_PROPOSALS)
    )
    .option(
      '--threads <count>',
      t('the most cores to use (default: 2)', '最多使用几个处理器核心（默认：2）'),
      numberFrom(1, MOST_THREADS)
    )
    .option(
      '-o, --output <file>',
      t(
        'where to write the proposals (default: standard output)',
        '建议写到哪个文件（默认：标准输出）'
      )
    )
    .option(
      '--format <format>',
      idsOf(MAPPING_FORMATS) + t(' (default: by the extension of -o)', '（默认：按 -o 的扩展名）')
    )
    .addOption(languageOption())
    .addHelpText(
      'after',
      example('propose terms.ttl classes.ttl --known done.sssom.tsv -o proposals.sssom.tsv')
    )
    .action(propose);
}
