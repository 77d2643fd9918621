import { caption } from '../../core/concept.js';
import { phrase } from '../../core/phrase.js';
import { finest, relationOf } from '../../core/relations.js';
import { NO_MATCH, slotsWhere, type Slots, type Statement } from '../../core/statement.js';
import { SIDES } from '../../core/vocabulary.js';
import type { Input } from '../input/input.js';
import { isObject, jsonValues, listOf, textOf, type JsonObject } from '../input/json.js';
import { percentDecoded, stemOf } from '../iri.js';
import { addUnused, Remarks } from '../summary.js';
import { COMBINED, Combinations } from './combinations.js';
import { conceptFor, type MappingFile, type Sides } from './set.js';
import { COLUMN, SLOTS } from './slots.js';
import { addDetails, unknownRelation } from './values.js';

const NO_MAPPING = phrase(
  'not a JSKOS mapping: `from` or `to` is missing or names nothing',
  '不是 JSKOS 映射：缺少 from 或 to，或其中没有概念'
);
const NO_COMBINATION = phrase(
  'a combination is read only if one of the two vocabularies has all its concepts; a choice among concepts is not read',
  '只有当两部词表之一含有组配中的全部概念时才能读取；多个概念任选其一的映射不予读取'
);

/** The texts of a language map. */
const textsOf = (map: unknown): string[] =>
  isObject(map) ? Object.values(map).flatMap(listOf).map(textOf) : [];

const objectsIn = (value: unknown): JsonObject[] => listOf(value).filter(isObject);
const urisOf = (value: unknown): string[] =>
  objectsIn(value)
    .map(({ uri, id }) => textOf(uri ?? id))
    .filter(Boolean);

const peopleOf = (role: string, people: unknown): Slots => ({
  [`${role}_id`]: urisOf(people),
  [`${role}_label`]: objectsIn(people)
    .map(({ prefLabel, name }) => textsOf(prefLabel)[0] ?? textOf(name))
    .filter(Boolean)
});

/** Cocoda's votes, of which each is +1 or -1, as one review. */
function reviewOf(annotations: unknown): Slots {
  const votes = objectsIn(annotations).filter(
    ({ motivation, bodyValue }) => motivation === 'assessing' && /^[+-]1$/.test(textOf(bodyValue))
  );
  if (votes.length === 0) return {};
  const agreement = votes.reduce((sum, { bodyValue }) => sum + Number(bodyValue), 0) / votes.length;
  return {
    ...peopleOf(
      'reviewer',
      votes.map(({ creator }) => creator)
    ),
    reviewer_agreement: [String(Number(agreement.toFixed(3)))]
  };
}

function aboutOf(concordance: JsonObject): Slots {
  const versionOf = (scheme: unknown): string[] =>
    objectsIn(scheme)
      .map(({ version }) => textOf(version))
      .filter(Boolean);
  const further = Object.entries(isObject(concordance._sssom) ? concordance._sssom : {});
  const isSlot = (name: string): boolean =>
    SLOTS.has(name) ||
    name.startsWith(COLUMN) ||
    /^(?:curie_map|extension_definitions)$/.test(name);
  return {
    mapping_set_id: urisOf(concordance),
    mapping_set_title: textsOf(concordance.prefLabel).slice(0, 1),
    mapping_set_description: textsOf(concordance.scopeNote).slice(0, 1),
    mapping_set_version: versionOf(concordance),
    license: urisOf(concordance.license).slice(0, 1),
    ...peopleOf('creator', concordance.creator),
    subject_source_version: versionOf(concordance.fromScheme),
    object_source_version: versionOf(concordance.toScheme),
    ...Object.fromEntries(
      further
        .filter(([name]) => isSlot(name))
        .map(([name, values]) => [name, listOf(values).map(textOf)])
    )
  };
}

function membersOf(bundle: unknown): JsonObject[] | undefined {
  const members = isObject(bundle)
    ? (bundle.memberSet ?? bundle.memberList ?? bundle.memberChoice)
    : undefined;
  const sound =
    Array.isArray(members) && members.every((member) => isObject(member) && textOf(member.uri));
  return sound ? members : undefined;
}

/** The mappings of lines, of a list, or of a concordance, whose schemes they share. */
async function* recordsOf(
  input: Input,
  concordances: JsonObject[]
): AsyncGenerator<[record: unknown, line?: number]> {
  if (!input.head) return;
  for await (const [value, line] of jsonValues(input)) {
    for (const item of listOf(value)) {
      if (!isObject(item) || !item.mappings) {
        yield [item, line ?? (item === value ? 1 : undefined)];
        continue;
      }
      concordances.push(item);
      const { fromScheme, toScheme } = item;
      for (const record of listOf(item.mappings))
        yield [isObject(record) ? { fromScheme, toScheme, ...record } : record, line];
    }
  }
}

export async function readJskos(input: Input, sides: Sides): Promise<MappingFile> {
  const { summary } = input;
  const statements: Statement[] = [];
  const labels = new Map<string, string>();
  const warnings = new Remarks();
  const inferred = new Remarks();
  const combinations = new Combinations(sides);
  function concept(members: JsonObject[], bundle: unknown): string | undefined {
    const [member] = members;
    if (!member) return NO_MATCH;
    if (members.length > 1) {
      const iris = members.map(({ uri }) => conceptFor(textOf(uri)));
      const isChoice = isObject(bundle) && bundle.memberChoice;
      const [compound] = isChoice ? [] : SIDES.flatMap((side) => combinations.of(side, iris) ?? []);
      if (!compound) return undefined;
      labels.set(compound.iri, caption(compound));
      inferred.add(COMBINED, caption(compound));
      return compound.iri;
    }
    const iri = conceptFor(textOf(member.uri));
    const label = [textOf(listOf(member.notation)[0]), textsOf(member.prefLabel)[0]]
      .filter(Boolean)
      .join(' ');
    if (label) labels.set(iri, label);
    return iri;
  }
  /** A scheme is kept unless a writer would name it anyway. */
  function schemeOf(scheme: unknown, iri: string): string[] {
    const own =
      [sides.source, sides.target].find((side) => side?.concepts.has(iri))?.iri ?? stemOf(iri);
    return urisOf(scheme).filter(
      (uri) =>
        iri === NO_MATCH ||
        (![own, stemOf(iri)].includes(uri) && `${uri}#` !== own && percentDecoded(uri) !== own)
    );
  }
  const concordances: JsonObject[] = [];
  for await (const [given, line] of recordsOf(input, concordances)) {
    const record = isObject(given) ? given : {};
    const [from, to] = [membersOf(record.from), membersOf(record.to)];
    const types = listOf(record.type).map(textOf);
    const [relation] = types.length
      ? finest(types.flatMap((type) => relationOf(type) ?? []))
      : (['mappingRelation'] as const);
    const [subject, object] = [from && concept(from, record.from), to && concept(to, record.to)];
    if (!from || !to || from.length + to.length === 0)
      addUnused(summary, line, JSON.stringify(given), NO_MAPPING);
    else if (!subject || !object) {
      addUnused(
        summary,
        line,
        [from, to].map((end) => end.map(({ uri }) => uri).join(' + ')).join(' → '),
        NO_COMBINATION
      );
    } else if (!relation)
      addUnused(summary, line, JSON.stringify(given), unknownRelation(types[0]));
    else {
      const details = {
        slots: slotsWhere(
          {
            ...peopleOf('author', record.creator),
            ...reviewOf(record.annotations),
            record_id: urisOf(record),
            subject_source: schemeOf(record.fromScheme, subject),
            object_source: schemeOf(record.toScheme, object)
          },
          () => true
        ),
        reviewer: textOf(record._reviewer),
        date: textOf(record.created),
        justification: textOf(record.justification),
        confidence: textOf(record.mappingRelevance),
        comment: textsOf(record.note).join('\n'),
        other: textOf(record._other)
      };
      const statement = { subject, relation, object };
      statements.push(
        addDetails(statement, details, (remark, value) => warnings.add(remark, value))
      );
    }
  }
  const [first] = summary.unused;
  if (statements.length === 0 && first?.reason === NO_MAPPING)
    throw input.error(NO_MAPPING, first.line);
  summary.warnings.push(...warnings.phrases());
  summary.inferred.push(...inferred.phrases());
  return {
    statements,
    labels,
    about: concordances.map(aboutOf).at(0),
    combinations: combinations.usedBy(statements)
  };
}
