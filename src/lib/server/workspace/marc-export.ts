import { group } from 'd3-array';
import { displayName } from '../../core/concept.js';
import { refusal } from '../../core/errors.js';
import { NotationIndex } from '../../core/notation.js';
import { isMapped, pairKey, relationsOf, type Pair } from '../../core/pair.js';
import { phrase, type Phrase } from '../../core/phrase.js';
import { readFrom } from '../../core/relations.js';
import { otherSide, SIDES, type Side } from '../../core/vocabulary.js';
import { pairIdIn } from '../../decisions/draft.js';
import { keyOf } from '../../decisions/records.js';
import type { Written } from '../../formats/index.js';
import { VERSION_SLOTS } from '../../formats/mappings/about.js';
import { classFor } from '../../formats/mappings/resolver.js';
import type { MarcFormatId } from '../../formats/marc/formats.js';
import { NumberFields } from '../../formats/marc/number-fields.js';
import type { MarcRecord } from '../../formats/marc/record.js';
import { Renumbering, type Standing, type TermNumber } from '../../formats/marc/renumber.js';
import { restored } from '../../formats/marc/stored.js';
import { writeIso2709, writeMarcXml } from '../../formats/marc/write.js';
import { Remarks } from '../../formats/summary.js';
import type { Snapshot } from '../tables/snapshot.js';
import { exportedPairs, warning, type ExportOptions } from './exports.js';
import { aboutSet } from './mapping-set.js';
import type { Workspace } from './workspace.js';

const NO_NUMBER = phrase(
  'mappings to a concept without a number of the main schedule were not written',
  '目标概念没有主表类号的映射未予写出'
);
const NO_RECORD = phrase(
  'mappings of a concept that has no record were not written',
  '没有 MARC 记录的概念，其映射未予写出'
);
const NUMERALS = '一二三四五六七八九';

/** The mappings of each term, and the classes that its record's numbers were read as. */
class Standings {
  readonly losses = new Remarks();
  private readonly other: Side;
  /** The edition that the records were read against, then later ones, then earlier ones. */
  private readonly editions: { ids: ReadonlyMap<string, number>; numbers: NotationIndex }[];
  private readonly now: NotationIndex;
  /** By identity, the last number that each class had. */
  private readonly notations = new Map<number, string>();
  private readonly pairs: Map<string, Pair[]>;
  private readonly exported: Set<string>;

  constructor(
    private readonly state: Snapshot,
    private readonly side: Side,
    readWith: number,
    exported: Pair[],
    private readonly isFiltered: boolean
  ) {
    const { editionStore } = state;
    this.other = otherSide(side);
    const line = editionStore.lineOf(state.editions[this.other]);
    const order = new Set([readWith, ...line.filter((id) => id > readWith), ...line.toReversed()]);
    this.editions = Array.from(order, (id) => editionStore.load(id)).map(({ ids, vocabulary }) => ({
      ids,
      numbers: new NotationIndex(vocabulary)
    }));
    this.now = new NotationIndex(state.alignment[this.other]);
    for (const { ids, vocabulary } of line.map((id) => editionStore.load(id)))
      for (const { iri, notation, scheme } of vocabulary.concepts.values())
        if (notation && (!scheme || this.now.exact(notation)?.iri === iri))
          this.notations.set(ids.get(iri) ?? 0, notation);
    this.pairs = group([...state.alignment.pairs()].filter(isMapped), (pair) => pair[side]);
    this.exported = new Set(exported.map(({ source, target }) => pairKey(source, target)));
  }

  of(term: number): Standing | undefined {
    const { state, side, other } = this;
    const { iri, concept } = state.concepts.tryId(term) ?? {};
    if (!iri || !concept) return undefined;
    const name = displayName(concept);
    const numbers = (this.pairs.get(iri) ?? []).flatMap((pair) => this.numberOf(pair, name));
    const classOf: Standing['classOf'] = (number) => {
      const found = this.editions.flatMap(({ ids, numbers }) => {
        const one = classFor(numbers, number);
        return one ? { id: ids.get(one.iri) ?? 0, built: one.built } : [];
      });
      const { id } = found.find((one) => !one.built) ?? found.at(0) ?? {};
      if (id === undefined) return undefined;
      const stillLeads = state.idOf(other, classFor(this.now, number)?.iri ?? '') === id;
      const pair = side === 'source' ? { source: term, target: id } : { source: id, target: term };
      return { id, stillLeads, isRemoved: !!state.record('decision', keyOf(pair)) };
    };
    return {
      name,
      numbers: numbers.sort((a, b) => Number(isRelated(a)) - Number(isRelated(b))),
      isFiltered: this.isFiltered,
      classOf
    };
  }

  /** Tells of the mappings whose terms are not among these. */
  countUnrecorded(recorded: ReadonlySet<number | undefined>): void {
    for (const [iri, pairs] of this.pairs) {
      if (recorded.has(this.state.idOf(this.side, iri))) continue;
      for (const { source, target } of pairs)
        if (this.exported.has(pairKey(source, target)))
          this.losses.add(NO_RECORD, this.state.alignment.nameOf(iri, 'zh', this.side));
    }
  }

  private numberOf(pair: Pair, name: string): TermNumber[] {
    const { state, side, other } = this;
    const id = state.idOf(other, pair[other]) ?? 0;
    const number = pair.givenNumber ?? this.notations.get(id);
    const isHeldBack = !this.exported.has(pairKey(pair.source, pair.target));
    if (!number && !isHeldBack)
      this.losses.add(NO_NUMBER, `${name} → ${state.alignment.nameOf(pair[other], 'zh', other)}`);
    const isSet = state.record('number', keyOf(pairIdIn(state, pair))) !== undefined;
    // In a conflict, the term's own direction is what its record says.
    const [own] = side === 'source' ? pair.forward : pair.backward;
    const relation = own ?? readFrom(side, relationsOf(pair)[0]);
    return number
      ? [{ id, number, isBuilt: !!pair.givenNumber, isSet, relation, main: pair.main, isHeldBack }]
      : [];
  }
}

const isRelated = ({ relation }: TermNumber): boolean => relation === 'relatedMatch';

/** The classification's edition as a number: by its version, or else that of all the records' numbers. */
function editionOf(
  state: Snapshot,
  classes: Side,
  readWith: number,
  fields: NumberFields
): string | undefined {
  const [version = ''] = aboutSet(state)[VERSION_SLOTS[classes]] ?? [];
  const [, digits, numeral] = /^\D*?(?:(\d{1,2})|([一二三四五六七八九])版)\D*$/.exec(version) ?? [];
  if (digits ?? numeral) return digits ?? String(NUMERALS.indexOf(numeral) + 1);
  const [only, ...others] = fields.editions();
  const isSame = state.editionStore.sameAs(state.editions[classes]).includes(readWith);
  return isSame && others.length === 0 ? only : undefined;
}

function editionRemark(edition: string | undefined, title: string): Phrase {
  return edition
    ? phrase(
        `New numbers are marked as edition ${edition}. The version of ${title} in the details of the mapping set changes that.`,
        `新增的分类号标为第 ${edition} 版。可在映射集信息中修改 ${title} 的版本。`
      )
    : phrase(
        `New numbers name no edition. To mark them, give the version of ${title}, such as 5, in the details of the mapping set.`,
        `新增的分类号未标版次。如需标明，请在映射集信息中填写 ${title} 的版本，如 5。`
      );
}

const awaitingReview = (pairs: Pair[]): Phrase[] =>
  warning(pairs.filter(({ outdated }) => outdated).length, (count) =>
    phrase(
      `Pairs that await review because a new edition changed or removed one of their concepts: ${count}. MARC cannot mark them, and a class that is gone keeps its last number.`,
      `有 ${count} 对映射因新版改动或删除了其中的概念而待复核。MARC 无法标出它们，已删除的类目仍用其原类号。`
    )
  );

function renumbered(
  state: Snapshot,
  side: Side,
  options: ExportOptions
): { records: MarcRecord[]; separator: string; account: Phrase[]; losses: Phrase[] } {
  const { editionStore, editions } = state;
  const [other, { title }] = [otherSide(side), state.about[side]];
  const kept = editionStore.records(editions[side]);
  if (!kept?.areTerms)
    throw refusal(
      `${title} did not come as MARC authority records, so there are none to write.`,
      `${title} 不是以 MARC 规范记录导入的，没有可写出的记录。`
    );
  const exported = exportedPairs(state, options);
  const file = state.files.standing().findLast((one) => one.side === side);
  const readWith = (file?.editions ?? editions)[other];
  const { ids, vocabulary } = editionStore.load(kept.edition);
  const given = kept.records.map(restored);
  const fields = new NumberFields(given, vocabulary, editionStore.load(readWith).vocabulary, {
    fields: kept.fields,
    bare: file?.numberRelation
  });
  const edition = editionOf(state, other, readWith, fields);
  const renumbering = new Renumbering(fields.form(edition));
  const isFiltered = Object.values(options.filter ?? {}).some((value) => value !== undefined);
  const standings = new Standings(state, side, readWith, exported, isFiltered);
  const terms = kept.records.map(([iri]) => ids.get(iri));
  const records = given.map((record, at) => {
    const standing = terms[at] && standings.of(terms[at]);
    return standing ? renumbering.apply(record, fields.of(record), standing) : record;
  });
  standings.countUnrecorded(new Set(terms));
  const account = renumbering.account(records.length);
  if (renumbering.hasAdded) account.push(editionRemark(edition, state.about[other].title));
  const losses = [
    ...renumbering.losses(),
    ...standings.losses.phrases(),
    ...awaitingReview(exported),
    ...warning(kept.damaged, (count) =>
      phrase(
        `Records that could not be read are not in this file: ${count}.`,
        `有 ${count} 条记录导入时无法读取，不在此文件中。`
      )
    )
  ];
  return { records, separator: kept.separator, account, losses };
}

const sideOfRecords = ({ editionStore, editions }: Snapshot): Side =>
  SIDES.find((side) => editionStore.aboutRecords(editions[side])?.areTerms) ?? 'source';

/**
 * A side's records as they came, but for the class numbers, which are those of its mappings now.
 * Without a side, the one that came as authority records.
 */
export function exportRecords(
  workspace: Workspace,
  side: Side | undefined,
  format: MarcFormatId,
  options: ExportOptions = {}
): Written {
  const { records, separator, account, losses } = workspace.read((state) =>
    renumbered(state, side ?? sideOfRecords(state), options)
  );
  const written = format === 'marcxml' ? writeMarcXml(records) : writeIso2709(records, separator);
  return { chunks: written.chunks, account, losses: [...losses, ...written.losses] };
}
