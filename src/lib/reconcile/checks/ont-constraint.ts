import { namespaceOf, ONT } from '../../core/namespaces.js';
import { phrase, type Phrase } from '../../core/phrase.js';
import { notOne, plainLiteral } from '../vocabulary/literals.js';
import { TYPES } from '../vocabulary/types.js';
import { joined, quoted } from '../wording.js';
import type { Check, CheckedVocabulary, Facts } from './check.js';

const HIERARCHICAL = /^(broader|narrower)(Generic|Instance|Part)?$/;

// O14 to O35: each of these is the inverse of the other
const ASSOCIATIVE = [
  ['cause_Effect', 'effect_Cause'],
  ['process_Agent', 'agent_Process'],
  ['process_CounterAgent', 'counterAgent_Process'],
  ['action_Product', 'product_Action'],
  ['action_Property', 'property_Action'],
  ['action_Target', 'target_Action'],
  ['conOrObj_Property', 'property_ConOrObj'],
  ['conOrObj_Origins', 'origins_ConOrObj'],
  ['conOrObj_Measure', 'measure_ConOrObj'],
  ['rMaterial_Product', 'product_RMaterial'],
  ['discOrField_ObjOrPrac', 'objOrPrac_DiscOrField']
];

const INVERSES = new Map<string, string>([
  ['related', 'related'],
  ...ASSOCIATIVE.flatMap(([a, b]) => [[a, b] as const, [b, a] as const]),
  ...['', 'Generic', 'Instance', 'Part'].flatMap((kind) => [
    [`broader${kind}`, `narrower${kind}`] as const,
    [`narrower${kind}`, `broader${kind}`] as const
  ]),
  ['hasNTerm', '^hasNTerm'],
  ['topConcept', '^topConcept']
]);

const parentOf = (name: string): string | undefined =>
  name.includes('_') ? 'related' : HIERARCHICAL.exec(name)?.[1];

/** The rule that two different properties between the same two concepts break, if any. */
function broken(one: string, other: string): string | undefined {
  if (INVERSES.get(one) === other || INVERSES.get(other) === one) return 'asymmetric';
  // Chapter 5 exempts topConcept, and a sub-property implies its parent anyway.
  if (one.endsWith('topConcept') || other.endsWith('topConcept')) return undefined;
  return parentOf(one) === other || parentOf(other) === one ? undefined : 'disjoint';
}

function* ontRelations({ triples }: CheckedVocabulary): Iterable<Facts> {
  const { terms } = triples;
  const between = new Map<number, string[]>();
  for (const [name, inverse] of INVERSES) {
    triples.each(ONT + name, (subject, object) => {
      const key = Math.min(subject, object) * terms.length + Math.max(subject, object);
      const read = subject <= object ? name : inverse;
      const known = between.get(key);
      if (!known) between.set(key, [read]);
      else if (!known.includes(read)) known.push(read);
    });
  }
  for (const [key, values] of between) {
    const [subject, object] = [terms[Math.floor(key / terms.length)], terms[key % terms.length]];
    if (subject === object) {
      yield { subject, detail: 'irreflexive', values };
    } else if (values.length > 1) {
      const rules = values.flatMap((one, i) => values.slice(0, i).map((o) => broken(one, o)));
      for (const detail of new Set(rules)) {
        if (detail) yield { subject, object, detail, values };
      }
    }
  }
}

// O1. A concept that is only referred to has its pinyin wherever it is described.
function* onePinyin({ triples, types }: CheckedVocabulary): Iterable<Facts> {
  const described = new Set<number>();
  for (const predicate of triples.predicates()) {
    if (namespaceOf(predicate) !== ONT) continue;
    triples.each(predicate, (subject) => {
      if (types[subject] & TYPES.descriptor) described.add(subject);
    });
  }
  const pinyin = triples.objects(`${ONT}pinYin`);
  for (const id of described) {
    const values = new Set([...(pinyin.get(id) ?? [])].map((o) => plainLiteral(triples.terms[o])));
    if (values.size === 1) continue;
    yield {
      subject: triples.terms[id],
      detail: 'pinyin',
      values: [...values]
    };
  }
}

function ontFault({ detail, values = [] }: Facts, a: Phrase, b: Phrase): Phrase {
  if (detail === 'pinyin') return notOne(a, values, phrase('pinyin', '汉语拼音'));
  const properties = joined(
    values.map((value) =>
      value.startsWith('^')
        ? phrase(`the inverse of ont:${value.slice(1)}`, `ont:${value.slice(1)} 的逆关系`)
        : phrase(`ont:${value}`, `ont:${value}`)
    ),
    ' and '
  );
  if (detail === 'irreflexive') {
    return phrase(
      `${a.en} is linked to itself by ${properties.en}.`,
      `${a.zh}通过 ${properties.zh} 指向自身。`
    );
  }
  const why =
    detail === 'asymmetric'
      ? phrase('so a one-way relation runs both ways', '单向的关系成了双向')
      : phrase('which exclude each other (O36)', '这些关系不能并存（O36）');
  return phrase(
    `${a.en} is linked to ${b.en} by ${properties.en}, ${why.en}.`,
    `${a.zh}到${b.zh}同时有 ${properties.zh}，${why.zh}。`
  );
}

export const ontConstraint: Check<'ont-constraint'> = {
  code: 'ont-constraint',
  severity: 'error',
  rule: 'O1, O8–O36',
  title: phrase('OntoThesaurus constraint', '违反 OntoThesaurus 约束'),
  explanation: phrase(
    'Two concepts have one relation at most, none links a concept to itself, only ont:related runs both ways, and a concept has one pinyin.',
    '两个概念之间至多有一种关系，概念不能指向自身，只有参见关系是双向的；每个概念只有一个汉语拼音。'
  ),
  inVocabulary: (given) => [...ontRelations(given), ...onePinyin(given)],
  describe(alignment, facts) {
    const { subject, object = subject, side } = facts;
    return ontFault(facts, quoted(alignment, subject, side), quoted(alignment, object, side));
  }
};
