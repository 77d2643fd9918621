import { CKOS, SKOS, standardTerm } from './namespaces.js';
import { phrase, type Phrase } from './phrase.js';
import type { Side } from './vocabulary.js';

export const RELATIONS = [
  'exactMatch',
  'closeMatch',
  'broadMatch',
  'narrowMatch',
  'relatedMatch',
  'nonCloseMatch',
  'mappingRelation'
] as const;
export type Relation = (typeof RELATIONS)[number];

interface Definition {
  parent?: Relation;
  inverse?: Relation;
  namespace?: string;
  chinese: string;
  /** What `subject relation object` claims. */
  meaning: (subject: string, object: string) => Phrase;
}

// CNKOS 11.2 and 11.3
const LATTICE: Record<Relation, Definition> = {
  mappingRelation: {
    chinese: '映射关系',
    meaning: (a, b) => phrase(`${a} is mapped to ${b}`, `${a} 映射到 ${b}`)
  },
  closeMatch: {
    parent: 'mappingRelation',
    chinese: '近似映射',
    meaning: (a, b) => phrase(`${a} means nearly the same as ${b}`, `${a} 与 ${b} 含义相近`)
  },
  exactMatch: {
    parent: 'closeMatch',
    chinese: '准确映射',
    meaning: (a, b) => phrase(`${a} means the same as ${b}`, `${a} 与 ${b} 含义相同`)
  },
  nonCloseMatch: {
    parent: 'mappingRelation',
    namespace: CKOS,
    chinese: '非近似映射',
    meaning: (a, b) => phrase(`${a} corresponds indirectly to ${b}`, `${a} 与 ${b} 间接对应`)
  },
  broadMatch: {
    parent: 'nonCloseMatch',
    inverse: 'narrowMatch',
    chinese: '上位映射',
    meaning: (a, b) => phrase(`${b} is broader than ${a}`, `${b} 是 ${a} 的上位概念`)
  },
  narrowMatch: {
    parent: 'nonCloseMatch',
    inverse: 'broadMatch',
    chinese: '下位映射',
    meaning: (a, b) => phrase(`${b} is narrower than ${a}`, `${b} 是 ${a} 的下位概念`)
  },
  relatedMatch: {
    parent: 'nonCloseMatch',
    chinese: '相关映射',
    meaning: (a, b) => phrase(`${a} is related to ${b}`, `${a} 与 ${b} 相关`)
  }
};

export const isRelation = (name: string): name is Relation => Object.hasOwn(LATTICE, name);

export const inverse = (relation: Relation): Relation => LATTICE[relation].inverse ?? relation;

/** Whether `finer` lies strictly below `coarser`. */
export function refines(finer: Relation, coarser: Relation): boolean {
  const { parent } = LATTICE[finer];
  return parent !== undefined && (parent === coarser || refines(parent, coarser));
}

/** The relations that no other in the list refines, once each, in a fixed order. */
export function finest(relations: readonly Relation[]): readonly Relation[] {
  if (relations.length < 2) return relations;
  return RELATIONS.filter((r) => relations.includes(r) && !relations.some((o) => refines(o, r)));
}

const IRIS = Object.fromEntries(
  RELATIONS.map((relation) => [relation, (LATTICE[relation].namespace ?? SKOS) + relation])
);

export const relationIri = (relation: Relation): string => IRIS[relation];

const BY_IRI = new Map(RELATIONS.map((relation) => [relationIri(relation), relation]));

/** The relation that a predicate names, in any of its spellings. */
export const relationOf = (predicate: string): Relation | undefined =>
  BY_IRI.get(predicate) ?? BY_IRI.get(standardTerm(predicate));

export const relationName = (relation: Relation): Phrase =>
  phrase(relation, LATTICE[relation].chinese);

export const meaning = (subject: string, relation: Relation, object: string): Phrase =>
  LATTICE[relation].meaning(subject, object);

export const isCoarse = (relation: Relation): boolean =>
  relation === 'nonCloseMatch' || relation === 'mappingRelation';

/** A relation read from this side, as it reads from source to target, or the other way round. */
export const readFrom = (side: Side, relation: Relation): Relation =>
  side === 'source' ? relation : inverse(relation);
