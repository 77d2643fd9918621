import { prefLabel, type Concept, type Label } from '../../core/concept.js';
import { parseClassNumber, spacedNotation, spanEnds } from '../../core/notation.js';
import { phrase } from '../../core/phrase.js';
import { isBlank, isLiteral, parseLiteral, type Term } from '../../core/term.js';
import { nameInIri } from '../iri.js';
import type { Remarks } from '../summary.js';
import { isConceptKind, type Id, type Survey } from './survey.js';
import { entryTypeOf, labelLanguage, type Link, type Meaning } from './terms.js';

const INVERSES: Partial<Record<Link, Link>> = {
  broader: 'narrower',
  narrower: 'broader',
  related: 'related'
};
const LISTS = [
  'broader',
  'narrower',
  'related',
  'top',
  'parts',
  'successors',
  'regular',
  'combineFrom',
  'sameAs',
  'previous',
  'classNumbers'
] as const;

const LOOSE_LINK = phrase(
  'links to something that is no concept of this file are kept but not shown',
  '指向本文件概念以外资源的链接予以保留，但不显示'
);
const UNKNOWN_TYPE = phrase('unknown class entry types', '无法识别的类目类型');
const NO_LABEL = phrase('concepts with neither label nor class number', '既无标签也无类号的概念');

const languages = new Map<string, string>();

export function labelOf(term: Term, kind: Label['kind'], otherwise = ''): Label {
  const { text, language: given } = parseLiteral(term);
  const tag = given || otherwise;
  let language = languages.get(tag);
  if (language === undefined) languages.set(tag, (language = labelLanguage(tag)));
  return { text: text.trim(), kind, language };
}

// A list made by its first item takes no room for sixteen more, as one grown from empty does.
function add(concept: Concept, list: (typeof LISTS)[number], value: string): void {
  if (concept[list]) concept[list].push(value);
  else concept[list] = [value];
}

function addLabel(concept: Concept, label: Label): void {
  if (!label.text) return;
  if (concept.labels.length === 0) concept.labels = [label];
  else concept.labels.push(label);
}

function distinct<T extends { text: string }>(list: T[], key: (item: T) => string): T[] {
  if (list.length < 2 || !mayRepeat(list.map(({ text }) => text))) return list;
  return [...new Map(list.map((item) => [key(item), item])).values()];
}

const mayRepeat = (list: string[]): boolean =>
  list.length > 8 || list.some((item, at) => list.indexOf(item) < at);

function setNotation(concept: Concept, text: string, isSpan: boolean): void {
  const { notation, entryType } = parseClassNumber(text);
  if (!notation || (concept.notation !== undefined && !isSpan)) return;
  concept.notation = text.includes(' ') ? spacedNotation(text) : notation;
  if (isSpan || spanEnds(notation)) concept.span = true;
  if (entryType) concept.entryType ??= entryType;
}

/** Reads the concepts of a surveyed graph, by the index of their IRI. */
export class ConceptReader {
  readonly byId: (Concept | undefined)[];
  private readonly ends = new Map<Concept, { begin?: string; end?: string }>();

  constructor(
    private readonly survey: Survey,
    private readonly warnings: Remarks
  ) {
    const { kinds, terms } = survey;
    this.byId = kinds.map((kind, id) =>
      isConceptKind(kind) ? { iri: terms[id], kind, labels: [] } : undefined
    );
    survey.forEach((subject, meaning, object) => {
      const concept = this.byId[subject];
      if (concept) this.read(concept, meaning, object);
    });
    for (const [concept, { begin, end }] of this.ends) {
      if (begin && end && !concept.notation) setNotation(concept, `${begin}/${end}`, true);
    }
    this.byId.forEach((concept, id) => concept && this.finish(concept, id));
  }

  private read(concept: Concept, meaning: Meaning, object: Id): void {
    const { survey } = this;
    const term = survey.terms[object];
    switch (meaning.is) {
      case 'label': {
        const literals = survey.literals(object);
        for (const form of literals)
          addLabel(concept, labelOf(form, meaning.kind, meaning.language));
        if (literals.length === 0 && meaning.language && !isBlank(term)) {
          addLabel(concept, { text: nameInIri(term), kind: meaning.kind, language: 'zh' });
        }
        return;
      }
      case 'note':
        for (const form of survey.literals(object)) {
          const text = parseLiteral(form).text.trim();
          if (text) (concept.notes ??= []).push({ kind: meaning.kind, text });
        }
        return;
      case 'otherNumber':
        if (isLiteral(term))
          ((concept.otherNumbers ??= {})[meaning.property] ??= []).push(
            parseLiteral(term).text.trim()
          );
        return;
      case 'subClassOf':
        // A restriction, or owl:Thing, is no broader concept.
        if (survey.classes.size > 0 && survey.classes.has(object) && term !== concept.iri)
          this.link(concept, 'broader', object);
        return;
      case 'ofClass':
        if (survey.classes.size > 0) this.read(concept, meaning.means, object);
        return;
      case 'link':
        return this.link(concept, meaning.link, object);
      case 'reference':
        if (!isLiteral(term)) add(concept, meaning.list, term);
        return;
      case 'combineFrom':
        if (!isLiteral(term)) add(concept, 'combineFrom', term);
        return;
      default:
        if (isLiteral(term)) this.readText(concept, meaning.is, term);
    }
  }

  private readText(concept: Concept, is: Meaning['is'], term: Term): void {
    const text = parseLiteral(term).text.trim();
    if (!text) return;
    if (is === 'notation' || is === 'span') setNotation(concept, text, is === 'span');
    else if (is === 'classNumber') add(concept, 'classNumbers', text);
    else if (is === 'begin' || is === 'end') {
      this.ends.set(concept, { ...this.ends.get(concept), [is]: text });
    } else if (is === 'deprecated') {
      if (/^(?:true|1)$/i.test(text)) concept.entryType = 'discontinued';
    } else if (is === 'entryType') {
      const type = entryTypeOf(text);
      if (type) concept.entryType = type;
      else this.warnings.add(UNKNOWN_TYPE, text);
    }
  }

  private link(concept: Concept, link: Link, object: Id): void {
    const { aliases, kinds, terms } = this.survey;
    // CNKOS 12.3: the members of a node label's collection are the narrower concepts.
    const isFacet = link === 'narrower' && kinds[object] === 'collection';
    for (const id of isFacet ? this.survey.members(object) : [object]) {
      const other = this.byId[id] ?? this.byId[aliases.get(id) ?? id];
      if (!other) {
        this.warnings.add(LOOSE_LINK, terms[id]);
        continue;
      }
      add(concept, link, other.iri);
      const inverse = INVERSES[link];
      if (inverse) add(other, inverse, concept.iri);
    }
  }

  private finish(concept: Concept, id: Id): void {
    if (!concept.labels.some((label) => label.kind === 'pref')) {
      const names = this.survey.objects(id, 'name').flatMap((name) => this.survey.literals(name));
      const labels = names.map((name) => labelOf(name, 'pref')).filter((label) => label.text);
      if (labels.length === 0 && this.survey.namedByIri.has(id) && !isBlank(concept.iri)) {
        labels.push({ text: nameInIri(concept.iri), kind: 'pref', language: 'zh' });
      }
      // Ontologies often name a class only by its IRI.
      const own = this.survey.classes.has(id) && labels.length === 0 && nameInIri(concept.iri);
      if (own && /\p{L}{3}|\p{Script=Han}/u.test(own) && !/\d{4}/.test(own))
        labels.push({
          text: own.replaceAll('_', ' ').replace(/(?<=[a-z])(?=[A-Z])/g, ' '),
          kind: 'pref',
          language: ''
        });
      concept.labels = [...labels, ...concept.labels];
    }
    concept.labels = distinct(concept.labels, (l) => `${l.kind} ${l.language} ${l.text}`);
    if (concept.notes) concept.notes = distinct(concept.notes, (n) => `${n.kind} ${n.text}`);
    for (const list of LISTS) {
      const values = concept[list];
      if (values && values.length > 1 && mayRepeat(values)) concept[list] = [...new Set(values)];
    }
    if (concept.parts && concept.kind === 'concept') concept.kind = 'compound';
  }
}

/** Names a compound that has no label after its parts (CNKOS 11.4), and reports what stays nameless. */
export function nameCompounds(concepts: Map<string, Concept>, warnings: Remarks): void {
  for (const concept of concepts.values()) {
    if (concept.labels.length > 0 || concept.notation) continue;
    const parts = concept.parts?.flatMap((iri) => concepts.get(iri) ?? []) ?? [];
    if (parts.length === 0) {
      warnings.add(NO_LABEL, concept.iri);
      continue;
    }
    const text = parts.map((part) => prefLabel(part).slice(0, 200)).join('-');
    concept.labels = [{ text, kind: 'pref', language: parts[0].labels[0]?.language ?? '' }];
  }
}
