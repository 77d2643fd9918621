import { prefLabel, type Concept, type Label } from '../../core/concept.js';
import { isBlank, isLiteral, parseLiteral } from '../../core/term.js';
import type { Vocabulary } from '../../core/vocabulary.js';
import { nameInIri, stemOf } from '../iri.js';
import { labelOf } from './concepts.js';
import type { Id, Survey } from './survey.js';

export const AUXILIARY_NAME = /复分|仿分|附表|辅助表|地区表|时代表|民族表|Auxi?$|\d[A-Z]\w*Table$/;
// The National Library gathers its 说明类 in a scheme of this name.
const INDICATIVE_NAME = /illustrativeEntry$/;

interface Scheme {
  id: Id;
  iri: string;
  labels: Label[];
  auxiliary: boolean;
  members: Set<Concept>;
  /** Whether any concept names it by skos:inScheme. */
  claimed: boolean;
}

const titleOf = ({ iri, labels }: Scheme): string =>
  labels.length ? prefLabel({ iri, labels, kind: 'concept' }) : nameInIri(iri);

function findSchemes(survey: Survey, byId: (Concept | undefined)[]): Scheme[] {
  const { kinds, terms } = survey;
  const combined = new Set([...survey.all('combineFrom').values()].flat());
  const found = new Map<Id, Scheme>();
  kinds.forEach((kind, id) => {
    if (kind !== 'scheme' && kind !== 'auxiliary' && kind !== 'collection') return;
    const auxiliary =
      kind === 'auxiliary' || combined.has(id) || survey.all('facetIdentity').has(id);
    found.set(id, {
      id,
      iri: terms[id],
      labels: [],
      auxiliary,
      members: new Set(),
      claimed: false
    });
  });
  const join = (scheme: Scheme | undefined, member: Id): void => {
    if (byId[member]) scheme?.members.add(byId[member]);
  };
  survey.forEach((subject, meaning, object) => {
    if (meaning.is === 'inScheme' || meaning.is === 'topConceptOf') {
      const scheme = found.get(object);
      join(scheme, subject);
      if (scheme && meaning.is === 'inScheme') scheme.claimed = true;
    } else if (meaning.is === 'hasTopConcept') join(found.get(subject), object);
    else if (meaning.is === 'name' || (meaning.is === 'label' && meaning.kind === 'pref')) {
      const labels = found.get(subject)?.labels;
      if (labels) for (const form of survey.literals(object)) labels.push(labelOf(form, 'pref'));
    }
  });
  return [...found.values()].filter((scheme) => {
    scheme.auxiliary ||= AUXILIARY_NAME.test(titleOf(scheme)) || AUXILIARY_NAME.test(scheme.iri);
    if (kinds[scheme.id] !== 'collection') return true;
    // CNKOS 4.1: of collections, only auxiliary tables are schemes of their own.
    for (const member of survey.members(scheme.id)) join(scheme, member);
    return scheme.auxiliary;
  });
}

/** Concepts that name no scheme are in their parent's. Returns those that are left over. */
function inherit(schemes: Scheme[], concepts: Map<string, Concept>): Concept[] {
  const placed = new Set<Concept>();
  for (const { members } of schemes) for (const member of members) placed.add(member);
  if (placed.size === concepts.size) return [];
  for (const { members } of schemes) {
    for (const member of members) {
      for (const iri of member.narrower ?? []) {
        const child = concepts.get(iri);
        if (!child || placed.has(child)) continue;
        placed.add(child);
        members.add(child);
      }
    }
  }
  return [...concepts.values()].filter((concept) => !placed.has(concept));
}

/** The namespace that most of the concepts share, without its closing mark. */
export function commonNamespace(concepts: Iterable<Concept>): string {
  const counts = new Map<string, number>();
  for (const { iri } of concepts) {
    const stem = isBlank(iri) ? '' : stemOf(iri);
    counts.set(stem, (counts.get(stem) ?? 0) + Number(stem !== ''));
  }
  return ([...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? '').replace(/[#/]$/, '');
}

function mainScheme(schemes: Scheme[], loose: Concept[]): Scheme | undefined {
  const bySize = schemes.toSorted((a, b) => b.members.size - a.members.size);
  const whole = bySize.filter((scheme) => !scheme.auxiliary);
  if (loose.length === 0) return whole.find((scheme) => scheme.members.size > 0) ?? bySize[0];
  if (whole.length < 2 || whole[0].members.size >= loose.length) return whole[0];
  // CNKOS 4.4: the classes of the main table leave out skos:inScheme.
  const namespace = commonNamespace(loose);
  return (
    whole.find((scheme) => scheme.iri.replace(/[#/]$/, '') === namespace) ??
    whole.find((scheme) => !scheme.claimed) ??
    whole[0]
  );
}

/** Finds the main scheme, and marks the concepts of the others with theirs. */
export function readSchemes(
  survey: Survey,
  byId: (Concept | undefined)[],
  concepts: Map<string, Concept>,
  name: string
): Pick<Vocabulary, 'iri' | 'title' | 'version' | 'subSchemes' | 'facets'> {
  const schemes = findSchemes(survey, byId);
  const main = mainScheme(schemes, inherit(schemes, concepts));
  const subSchemes: Record<string, string> = {};
  const facets: Record<string, string> = {};
  for (const scheme of schemes) {
    if (scheme === main) continue;
    const [facet] = survey.objects(scheme.id, 'facetIdentity').flatMap((id) => survey.literals(id));
    if (facet) facets[scheme.iri] = parseLiteral(facet).text.trim();
    for (const concept of scheme.members) {
      if (INDICATIVE_NAME.test(scheme.iri)) concept.entryType ??= 'indicative';
      else if (concept.scheme === undefined && (scheme.auxiliary || !main?.members.has(concept))) {
        concept.scheme = scheme.iri;
        subSchemes[scheme.iri] ??= titleOf(scheme);
      }
    }
  }
  const headers = [main?.id ?? -1, survey.kinds.indexOf('ontology')];
  const [title, version] = (['name', 'version'] as const).map((is) => {
    const texts = headers.flatMap((id) => survey.objects(id, is)).map((id) => survey.terms[id]);
    return texts.filter(isLiteral).map((term) => parseLiteral(term).text.trim())[0];
  });
  return {
    iri: main && !isBlank(main.iri) ? main.iri : commonNamespace(concepts.values()),
    title: main?.labels.length
      ? titleOf(main)
      : title || name.replace(/^.*[\\/]|(?:\.\w+)?(?:\.gz)?$/g, ''),
    ...(version && { version }),
    subSchemes,
    ...(Object.keys(subSchemes).length > 0 && { facets })
  };
}
