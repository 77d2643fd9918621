import { namespaceOf, ONT } from '../../core/namespaces.js';
import { plainLiteral } from './literals.js';
import type { VocabularyCheck } from './check.js';
import { TYPES } from './types.js';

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

export const ontRelations: VocabularyCheck = function* ({ triples }) {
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
      yield { code: 'ont-constraint', subject, detail: 'irreflexive', values };
    } else if (values.length > 1) {
      const rules = values.flatMap((one, i) => values.slice(0, i).map((o) => broken(one, o)));
      for (const detail of new Set(rules)) {
        if (detail) yield { code: 'ont-constraint', subject, object, detail, values };
      }
    }
  }
};

// O1. A concept that is only referred to has its pinyin wherever it is described.
export const onePinyin: VocabularyCheck = function* ({ triples, types }) {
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
      code: 'ont-constraint',
      subject: triples.terms[id],
      detail: 'pinyin',
      values: [...values]
    };
  }
};
