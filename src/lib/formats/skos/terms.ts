import { CONCEPT_KINDS, type ConceptKind, type EntryType, type Label } from '../../core/concept.js';
import { CKOS, DCTERMS, ONT, OWL, RDF, RDFS, SKOS, SKOSXL } from '../../core/namespaces.js';
import { relationOf } from '../../core/relations.js';

const kindClass = (kind: string): string => `${kind[0].toUpperCase()}${kind.slice(1)}Concept`;

/** The class that CNKOS gives a kind of concept. */
export const classOfKind = (kind: ConceptKind): string =>
  kind === 'concept' ? `${SKOS}Concept` : CKOS + kindClass(kind);

// CNKOS chapter 5; OntoThesaurus table 3
export const CONCEPT_CLASSES: ReadonlyMap<string, ConceptKind> = new Map<string, ConceptKind>([
  ...CONCEPT_KINDS.flatMap((kind): [string, ConceptKind][] => [
    [classOfKind(kind), kind],
    [ONT + (kind === 'concept' ? 'Concept' : kindClass(kind)), kind]
  ]),
  [`${ONT}WorldRegionConcept`, 'location'],
  [`${ONT}ChinaRegionConcept`, 'location'],
  [`${ONT}WorldEraConcept`, 'time'],
  [`${ONT}ChinaEraConcept`, 'time'],
  [`${ONT}ChinaNationalityConcept`, 'nationality']
]);

// CNKOS 12.1; the first form of each is the one to write
export const ENTRY_TYPES: Record<EntryType, string[]> = {
  alternative: ['交替类目', 'y', '交替', '交替類目'],
  discontinued: ['停用类目', 't', '停用', '停用類目'],
  indicative: ['指示性类目', 'z', '指示性', '指示性類目', '说明类'],
  cross: ['交叉类目（等同）', 'c', '交叉类目(等同)', '交叉类目(等同关系)', '交叉类目', '交叉']
};

export function entryTypeOf(text: string): EntryType | undefined {
  const form = text.normalize('NFKC').trim().toLowerCase();
  const types = Object.keys(ENTRY_TYPES) as EntryType[];
  return types.find((type) => type === form || ENTRY_TYPES[type].includes(form));
}

/** CNKOS's own notes, each with the SKOS note above it (C12, C13). */
export const CKOS_NOTES = {
  crossClassNote: 'scopeNote',
  altClassNote: 'scopeNote',
  relatedClassNote: 'scopeNote',
  referenceNote: 'scopeNote',
  classGuideNote: 'scopeNote',
  combineNote: 'note',
  imitateNote: 'note',
  stopNote: 'historyNote'
} as const;

const SKOS_NOTES = [
  'note',
  'scopeNote',
  'definition',
  'example',
  'historyNote',
  'editorialNote',
  'changeNote'
];

export type Link = 'broader' | 'narrower' | 'related' | 'top' | 'parts' | 'successors' | 'regular';

/** What a property tells the workbench. */
export type Meaning =
  | { is: 'label'; kind: Label['kind']; language?: string }
  | { is: 'note'; kind: string }
  | { is: 'link'; link: Link }
  | { is: 'reference'; list: 'sameAs' | 'previous' | 'successors' }
  | { is: 'mapping' }
  | { is: 'otherNumber'; property: string }
  /** What it means in an ontology whose classes are the concepts. */
  | { is: 'ofClass'; means: Meaning }
  | { is: Simple };

type Simple =
  | 'type'
  | 'subClassOf'
  | 'notation'
  | 'span'
  | 'begin'
  | 'end'
  | 'entryType'
  | 'deprecated'
  | 'classNumber'
  | 'inScheme'
  | 'topConceptOf'
  | 'hasTopConcept'
  | 'member'
  | 'memberList'
  | 'first'
  | 'rest'
  | 'combineFrom'
  | 'facetIdentity'
  | 'value'
  | 'name'
  | 'version';

const SIMPLE: [string, Simple][] = [
  [`${RDF}type`, 'type'],
  [`${RDFS}subClassOf`, 'subClassOf'],
  [`${SKOS}notation`, 'notation'],
  [`${CKOS}notationSpan`, 'span'],
  [`${CKOS}notationBegin`, 'begin'],
  [`${CKOS}notationEnd`, 'end'],
  [`${CKOS}classEntryType`, 'entryType'],
  [`${OWL}deprecated`, 'deprecated'],
  [`${ONT}CLC`, 'classNumber'],
  [`${SKOS}inScheme`, 'inScheme'],
  [`${SKOS}topConceptOf`, 'topConceptOf'],
  [`${SKOS}hasTopConcept`, 'hasTopConcept'],
  [`${SKOS}member`, 'member'],
  [`${SKOS}memberList`, 'memberList'],
  [`${RDF}first`, 'first'],
  [`${RDF}rest`, 'rest'],
  [`${CKOS}combineFrom`, 'combineFrom'],
  [`${CKOS}facetIdentity`, 'facetIdentity'],
  [`${SKOSXL}literalForm`, 'value'],
  [`${RDF}value`, 'value'],
  [`${RDFS}label`, 'name'],
  [`${DCTERMS}title`, 'name'],
  ['http://purl.org/dc/elements/1.1/title', 'name'],
  [`${OWL}versionInfo`, 'version']
];

const LINKS: [string, Link][] = [
  [`${SKOS}broader`, 'broader'],
  [`${SKOS}narrower`, 'narrower'],
  [`${SKOS}related`, 'related'],
  [`${CKOS}crossClassEntry`, 'related'],
  [`${CKOS}topConcept`, 'top'],
  [`${ONT}topConcept`, 'top'],
  [`${CKOS}coordinationOf`, 'parts'],
  [`${CKOS}useClassEntry`, 'successors'],
  [`${CKOS}altClassEntryOf`, 'regular']
];

const OBO = 'http://www.geneontology.org/formats/oboInOwl#';

const MEANINGS = new Map<string, Meaning>([
  [`${ONT}hasNTerm`, { is: 'label', kind: 'alt', language: 'zh' }],
  [`${ONT}pinYin`, { is: 'label', kind: 'alt', language: 'zh-pinyin' }],
  [`${ONT}engCounterpart`, { is: 'label', kind: 'alt', language: 'en' }],
  [`${ONT}scopeNote`, { is: 'note', kind: 'scopeNote' }],
  [`${DCTERMS}isReplacedBy`, { is: 'reference', list: 'successors' }],
  [`${RDFS}comment`, { is: 'ofClass', means: { is: 'note', kind: 'note' } }],
  [
    'http://purl.obolibrary.org/obo/IAO_0000115',
    { is: 'ofClass', means: { is: 'note', kind: 'definition' } }
  ],
  [`${OBO}hasExactSynonym`, { is: 'ofClass', means: { is: 'label', kind: 'alt' } }],
  [`${OWL}sameAs`, { is: 'reference', list: 'sameAs' }],
  [`${CKOS}previousMatch`, { is: 'reference', list: 'previous' }]
]);
for (const [iri, is] of SIMPLE) MEANINGS.set(iri, { is });
for (const property of [`${ONT}LCCAS`, ...['DDC', 'UDC', 'LCC'].map((name) => DCTERMS + name)])
  MEANINGS.set(property, { is: 'otherNumber', property });
for (const [iri, link] of LINKS) MEANINGS.set(iri, { is: 'link', link });
for (const kind of SKOS_NOTES) MEANINGS.set(SKOS + kind, { is: 'note', kind });
for (const kind of Object.keys(CKOS_NOTES)) MEANINGS.set(CKOS + kind, { is: 'note', kind });
for (const kind of ['pref', 'alt', 'hidden'] as const) {
  // S55 to S57
  for (const namespace of [SKOS, SKOSXL])
    MEANINGS.set(`${namespace}${kind}Label`, { is: 'label', kind });
}

/** The meaning of a property in its standard spelling. */
export function meaningOf(property: string): Meaning | undefined {
  const known = MEANINGS.get(property) ?? (relationOf(property) && { is: 'mapping' as const });
  if (known || !property.startsWith(ONT)) return known;
  // O8 to O35: the kinds of related are all named like cause_Effect.
  const name = property.slice(ONT.length);
  if (name.startsWith('broader')) return { is: 'link', link: 'broader' };
  if (name.startsWith('narrower')) return { is: 'link', link: 'narrower' };
  return /^related$|^[a-z]\w+_[A-Z]/.test(name) ? { is: 'link', link: 'related' } : undefined;
}

/** A label's language: the primary subtag, or `pinyin`. */
export function labelLanguage(tag: string): string {
  if (/pinyin|^zh-latn/i.test(tag)) return 'pinyin';
  const primary = tag.split('-')[0].toLowerCase();
  return /^(?:chi|zho|cmn|cn)$/.test(primary) ? 'zh' : primary === 'eng' ? 'en' : primary;
}
