import { caption, type Concept } from '../../core/concept.js';
import { phrase } from '../../core/phrase.js';
import { finest, relationIri, relationOf } from '../../core/relations.js';
import { NO_MATCH, type Statement } from '../../core/statement.js';
import { SIDES } from '../../core/vocabulary.js';
import { JSON_START, type Format } from '../format.js';
import type { Input } from '../input/input.js';
import { isObject, jsonValues, listOf, textOf, type JsonObject } from '../input/json.js';
import { iriFragment } from '../iri.js';
import { batched, type Written } from '../output/written.js';
import { hasHan } from '../tables/cells.js';
import { addUnused, Remarks } from '../summary.js';
import {
  conceptFor,
  iriFor,
  REJECTIONS_LEFT_OUT,
  schemeIn,
  SEMAPV,
  type MappingFile,
  type MappingSet,
  type Sides
} from '../mappings/set.js';
import { COMBINED, Combinations } from '../mappings/combinations.js';
import { addDetails, otherOf, unknownRelation } from '../mappings/values.js';

const NO_MAPPING = phrase(
  'not a JSKOS mapping: `from` or `to` is missing or names nothing',
  '不是 JSKOS 映射：缺少 from 或 to，或其中没有概念'
);
const NO_COMBINATION = phrase(
  'a combination is read only if one of the two vocabularies has all its concepts; a choice among concepts is not read',
  '只有当两部词表之一含有组配中的全部概念时才能读取；多个概念任选其一的映射不予读取'
);
const SECOND_TYPE = phrase(
  'JSKOS has no nonCloseMatch: other tools see mappingRelation, with nonCloseMatch as a second type',
  'JSKOS 没有 nonCloseMatch：其他工具会读作 mappingRelation，nonCloseMatch 写在第二个类型中'
);

/** The texts of a language map. */
const textsOf = (map: unknown): string[] =>
  isObject(map) ? Object.values(map).flatMap(listOf).map(textOf) : [];

const namesOf = (people: unknown): string =>
  listOf(people)
    .filter(isObject)
    .map(({ prefLabel, uri }) => textsOf(prefLabel)[0] ?? textOf(uri))
    .join('; ');

function membersOf(bundle: unknown): JsonObject[] | undefined {
  const members = isObject(bundle)
    ? (bundle.memberSet ?? bundle.memberList ?? bundle.memberChoice)
    : undefined;
  const sound =
    Array.isArray(members) && members.every((member) => isObject(member) && textOf(member.uri));
  return sound ? members : undefined;
}

/** The mappings of lines, of a list, or of a concordance. */
async function* recordsOf(input: Input): AsyncGenerator<[record: unknown, line?: number]> {
  for await (const [value, line] of jsonValues(input))
    for (const record of listOf(isObject(value) && value.mappings ? value.mappings : value))
      yield [record, line ?? (record === value ? 1 : undefined)];
}

async function readJskos(input: Input, sides: Sides): Promise<MappingFile> {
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
  for await (const [given, line] of recordsOf(input)) {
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
        author: namesOf(record.creator),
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
  return { statements, labels, combinations: combinations.usedBy(statements) };
}

function described(concept: Concept | undefined): JsonObject {
  const label = concept?.labels.length ? caption(concept) : '';
  const language = concept?.labels.find(({ text }) => text.endsWith(label))?.language ?? '';
  const tag = /^[a-z]{2,3}$/.test(language) ? language : hasHan(label) ? 'zh' : 'und';
  return {
    ...(concept?.notation && { notation: [concept.notation] }),
    ...(label && { prefLabel: { [tag]: label } })
  };
}

function writeJskos(set: MappingSet): Written {
  const losses = new Remarks();
  for (const { negated, relation } of set.statements) {
    if (negated) losses.add(REJECTIONS_LEFT_OUT);
    else if (relation === 'nonCloseMatch') losses.add(SECOND_TYPE);
  }
  const bundle = (iri: string): JsonObject => ({
    memberSet:
      iri === NO_MATCH
        ? []
        : [
            {
              uri: iriFor(iri),
              ...described(set.source.concepts.get(iri) ?? set.target.concepts.get(iri))
            }
          ]
  });
  const scheme = (iri: string, otherEnd: string): JsonObject | undefined => {
    const uri = schemeIn(set, iri, otherEnd);
    return uri ? { uri } : undefined;
  };
  function* lines(): Generator<string> {
    for (const statement of set.statements) {
      const { subject, relation, object, author, justification, comment } = statement;
      if (statement.negated) continue;
      const types =
        relation === 'nonCloseMatch' ? (['mappingRelation', relation] as const) : [relation];
      const mapping = {
        from: bundle(subject),
        to: bundle(object),
        type: types.map(relationIri),
        fromScheme: scheme(subject, object),
        toScheme: scheme(object, subject),
        creator: author ? [{ prefLabel: { und: author } }] : undefined,
        created: statement.date,
        justification: justification && SEMAPV + iriFragment(justification),
        mappingRelevance: statement.confidence,
        note: comment ? { und: [comment] } : undefined,
        // JSKOS leaves fields that start with an underscore to applications.
        _reviewer: statement.reviewer,
        _other: otherOf(statement) || undefined
      };
      yield `${JSON.stringify(mapping)}\n`;
    }
  }
  return { chunks: batched(lines()), losses: losses.phrases() };
}

export const jskos = {
  id: 'jskos',
  title: phrase('JSKOS', 'JSKOS'),
  extension: '.ndjson',
  otherExtensions: ['.jsonl'],
  mediaType: 'application/x-ndjson',
  reader: {
    name: 'JSKOS',
    order: 20,
    recognises: ({ head }) =>
      JSON_START.test(head) && /"(?:from|to)"\s*:\s*\{\s*"member/.test(head),
    read: async (input, sides) => ({ mappings: await readJskos(input, sides) })
  },
  writeMappings: writeJskos
} as const satisfies Format;
