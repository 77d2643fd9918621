import { displayName } from '../core/concept.js';
import { refusal } from '../core/errors.js';
import { statementsOf } from '../core/pairing.js';
import { isRelation } from '../core/relations.js';
import { SIDES } from '../core/vocabulary.js';
import { THIS_TOOL } from '../decisions/provenance.js';
import { mappingFormatOf, summaryLines, writeAtomically, writeMappings } from '../formats/index.js';
import { Matcher } from '../matching/index.js';
import { checkVocabulary, CODES, describe, describeCure, Findings } from '../reconcile/index.js';
import { buildReport, entriesOf } from '../report/report.js';
import { countCatalogues } from '../formats/catalogue/index.js';
import { loadSides, type LoadedSides } from '../formats/load-sides.js';
import type {
  InputFile,
  Mapping,
  Options,
  Proposal,
  ProposeOptions,
  ReadOptions,
  Report,
  Scheme,
  Schemes,
  WriteOptions
} from './types.js';

// Kept beside the public object, so that the model's own shapes stay free to change.
const loaded = new WeakMap<Schemes, LoadedSides>();

function loadedFor(schemes: Schemes): LoadedSides {
  const sides = loaded.get(schemes);
  if (sides) return sides;
  throw refusal('Pass the object that read() gave.', '请传入 read() 返回的对象。');
}

const fileOf = (file: InputFile) => (typeof file === 'string' ? { path: file } : file);

/** Reads two vocabularies and any mapping files, in any format that the command line reads. */
export async function read(
  source: InputFile,
  target: InputFile,
  { mappings = [], language = 'en' }: ReadOptions = {}
): Promise<Schemes> {
  const sides = await loadSides({
    source: fileOf(source),
    target: fileOf(target),
    mappings: mappings.map(fileOf)
  });
  const { alignment, summaries } = sides;
  const [from, to] = SIDES.map((side): Scheme => {
    const { iri, title, concepts } = alignment[side];
    const names = new Map<string, string>();
    for (const concept of concepts.values()) names.set(concept.iri, displayName(concept, language));
    return { iri, title, names };
  });
  const schemes: Schemes = {
    source: from,
    target: to,
    mappings: [...alignment.pairs()].flatMap(statementsOf),
    log: summaries
      .flatMap((summary) => summaryLines(summary, Infinity))
      .map((line) => line[language])
  };
  loaded.set(schemes, sides);
  return schemes;
}

/** Learns from the known mappings, and proposes for each source concept that has none, best first. */
export async function propose(
  schemes: Schemes,
  { top = 5, all = false, catalogues = [], language = 'en', onNotice }: ProposeOptions = {}
): Promise<Proposal[]> {
  if (!Number.isInteger(top) || top < 1 || top > 50)
    throw refusal('top is a whole number from 1 to 50.', 'top 须为 1 至 50 的整数。');
  const { alignment } = loadedFor(schemes);
  const { counts } = await countCatalogues(catalogues.map(fileOf), alignment);
  const matcher = new Matcher(alignment, undefined, counts);
  matcher.train();
  const notice = matcher.languageNotice();
  if (notice) onNotice?.(notice[language]);
  return [...alignment.source.concepts.keys()]
    .filter((iri) => all || alignment.isOpen('source', iri))
    .flatMap((iri) => matcher.propose(iri, { top, includeMapped: all }))
    .map(({ source, relation, target, confidence, evidence }) => ({
      subject: source,
      relation,
      object: target,
      confidence,
      justification: 'CompositeMatching',
      slots: THIS_TOOL,
      evidence: evidence.map((sentence) => sentence[language])
    }));
}

/** Finds what disagrees between the two vocabularies, and inside each. */
export async function check(schemes: Schemes, { language = 'en' }: Options = {}): Promise<Report> {
  const { alignment, graphs } = loadedFor(schemes);
  const vocabulary = SIDES.flatMap((side) => checkVocabulary(graphs[side], alignment[side], side));
  const report = buildReport(new Findings(alignment, { vocabulary }));
  const findings = Array.from(entriesOf(report), ({ finding, cure }) => ({
    code: finding.code,
    severity: CODES[finding.code].severity,
    subject: finding.subject,
    object: finding.object ?? null,
    message: describe(alignment, finding)[language],
    suggestion: cure ? describeCure(alignment, finding, cure)[language] : null
  }));
  return { summary: { ...report.summary }, findings };
}

/** Writes a mapping set, whole or not at all, and tells what the format could not hold. */
export async function write(
  schemes: Schemes,
  mappings: Iterable<Mapping>,
  path: string,
  { format = mappingFormatOf(path), profile, language = 'en' }: WriteOptions = {}
): Promise<{ losses: string[] }> {
  const {
    alignment: { source, target },
    about
  } = loadedFor(schemes);
  if (!format) {
    throw refusal(
      `${path}: the extension names no format. Give the option format.`,
      `${path}：无法由扩展名确定格式，请指定 format。`
    );
  }
  const statements = [...mappings];
  const odd = statements.find(({ relation }) => !isRelation(relation));
  if (odd)
    throw refusal(`${odd.relation} is no mapping relation.`, `${odd.relation} 不是映射关系。`);
  const set = { statements, source, target, about, keepOrder: true };
  const { chunks, losses } = await writeMappings(set, format, { profile, language });
  await writeAtomically(path, chunks);
  return { losses: losses.map((loss) => loss[language]) };
}
