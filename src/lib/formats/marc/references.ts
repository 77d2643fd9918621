import { greatest, group } from 'd3-array';
import { NotationIndex } from '../../core/notation.js';
import { figure, phrase, type Phrase } from '../../core/phrase.js';
import { relationName } from '../../core/relations.js';
import type { Statement } from '../../core/statement.js';
import type { Vocabulary } from '../../core/vocabulary.js';
import { defaultBase, iriFragment, legalIri, looksLikeIri, nameInIri } from '../iri.js';
import { classFor, Resolver, type Found } from '../mappings/resolver.js';
import { schemeNamed } from '../mappings/term-numbers.js';
import { addUnused, Remarks, type LoadSummary } from '../summary.js';
import type { EntryFact } from './entries.js';
import { splitId } from './entry-index.js';
import { listedNumbers } from './listed-numbers.js';

/** How a field names a concept of another vocabulary. */
export type Reference = Pick<EntryFact, 'text' | 'ids' | 'scheme' | 'isNumber'>;

export interface StatedReference extends Omit<EntryFact, 'kind' | 'tag'> {
  subject: string;
  /** The subject's name. */
  name: string;
}

/** Where well-known schemes publish their identifiers, by MARC's code for the scheme or its agency. */
const PUBLISHED: Partial<Record<string, (id: string, edition?: string) => string>> = {
  gnd: (id) => `http://d-nb.info/gnd/${id}`,
  'de-588': (id) => `http://d-nb.info/gnd/${id}`,
  lccn: (id) => `http://id.loc.gov/authorities/${id.startsWith('s') ? 'subjects' : 'names'}/${id}`,
  lcsh: (id) => `http://id.loc.gov/authorities/subjects/${id}`,
  viaf: (id) => `http://viaf.org/viaf/${id}`,
  isni: (id) => `http://isni.org/${id.replace(/(\w{4})(?=\w)/g, '$1-')}`,
  orcid: (id) => `https://orcid.org/${id}`,
  wikidata: (id) => `http://www.wikidata.org/entity/${id}`,
  ddc: (id, edition = '') =>
    `http://dewey.info/class/${id}/${/^\d+/.test(edition) ? `e${parseInt(edition)}/` : ''}`
};

export const isPublished = (scheme = ''): boolean => Object.hasOwn(PUBLISHED, scheme);

/** An IRI for a concept that is on neither side, if the field gives more than its name. */
function outsideIri({
  text,
  ids = [],
  scheme,
  isNumber,
  edition
}: StatedReference): string | undefined {
  const uri = ids.find(looksLikeIri);
  if (uri) return legalIri(uri);
  const [agency, id] = isNumber ? [undefined, text.replaceAll(' ', '')] : splitId(ids[0] ?? '');
  const home = [agency?.toLowerCase(), scheme].find(isPublished) ?? scheme ?? agency;
  if (!id || !home) return undefined;
  return isPublished(home)
    ? PUBLISHED[home]?.(iriFragment(id), edition)
    : `${defaultBase(`${home}.marc`)}#${iriFragment(id)}`;
}

/** The other side, as MARC fields name its concepts. */
export class OtherSide {
  /** Of the well-known classification that it is named like. */
  readonly code?: string;
  private readonly resolver: Resolver;
  private readonly numbers: NotationIndex;

  constructor(readonly vocabulary: Vocabulary) {
    this.code = schemeNamed(`${vocabulary.iri} ${vocabulary.title}`);
    this.resolver = new Resolver({ target: vocabulary });
    this.numbers = new NotationIndex({ ...vocabulary, find: undefined });
  }

  /** An identifier and a name that lead to different concepts lead to none. */
  find({ text, ids = [], isNumber }: Reference): Found | undefined {
    const candidates = (cell: string) => this.resolver.candidates('target', cell);
    const [identified] = ids.flatMap((id) => {
      const [, number] = splitId(id);
      return looksLikeIri(id)
        ? candidates(id)
        : candidates(number).filter((iri) => nameInIri(iri) === number);
    });
    if (isNumber) return identified ? { iri: identified, by: 'iri' } : classFor(this.numbers, text);
    const named = text ? candidates(text) : [];
    if (!identified) return named.length === 1 ? { iri: named[0], by: 'label' } : undefined;
    return named.length === 0 || named.includes(identified)
      ? { iri: identified, by: 'iri' }
      : undefined;
  }

  /**
   * The references that speak of this side, by scheme. A scheme is this one by its name, or else
   * because most of its references name concepts here. Class numbers look alike in many schemes, so
   * only one can be meant without being named.
   */
  meantAmong<One extends Reference>(references: One[]): One[][] {
    const schemes = bySchemeOf(references);
    const named = schemes.filter(([{ scheme }]) => this.isNamed(scheme));
    const fitting = schemes.filter(
      (own) => this.isNamed(own[0].scheme) === undefined && this.fits(own)
    );
    const numbers = fitting.filter(([{ isNumber }]) => isNumber);
    const likeliest = named.some(([{ isNumber }]) => isNumber)
      ? undefined
      : (numbers.find(([{ scheme }]) => scheme === 'clc') ??
        greatest(numbers, ({ length }) => length));
    return [...named, ...fitting.filter((own) => !own[0].isNumber || own === likeliest)];
  }

  /** Undefined when the names say nothing either way. */
  private isNamed(scheme = ''): boolean | undefined {
    const theirs = schemeNamed(scheme);
    if (this.code && theirs) return this.code === theirs;
    const { iri, title } = this.vocabulary;
    const words: string[] = `${iri} ${title}`.toLowerCase().match(/[a-z\d]+/g) ?? [];
    return words.includes(scheme.toLowerCase()) || undefined;
  }

  /** Names alone prove nothing for a scheme that has identifiers. */
  private fits(references: Reference[]): boolean {
    const [{ scheme, isNumber }] = references;
    const fitting = references.filter((one) => {
      const first = isNumber && listedNumbers(one).at(0)?.number;
      const found = this.find(first ? { ...one, text: first } : one);
      if (!found || found.undotted || (found.built && scheme !== 'clc')) return false;
      return found.by !== 'label' || !scheme || !one.ids?.length;
    });
    return fitting.length > (scheme || isNumber ? references.length / 2 : 0);
  }
}

/** A scheme's numbers and its terms are judged apart. */
const bySchemeOf = <One extends Reference>(references: One[]): One[][] => [
  ...group(
    references,
    ({ scheme = '', isNumber }) => `${scheme.toLowerCase()} ${isNumber}`
  ).values()
];

const UNKNOWN_RELATION = phrase(
  'a $4 that is no mapping relation was read as mappingRelation',
  '不是映射关系的 $4 已按 mappingRelation 读取'
);
const ONLY_NAMED = phrase(
  'mappings that give only a name, in a vocabulary that is not the other side, were not used',
  '只给出名称、且不属于另一侧词表的映射未予采用'
);

function meant(references: StatedReference[], title: string): Phrase {
  const [{ scheme }] = references;
  const count = figure(references.length);
  return phrase(
    `the fields that map to ${scheme ?? 'an unnamed vocabulary'} were read as mappings to ${title}: ${count}`,
    `映射到${scheme ? ` ${scheme} ` : '未注明词表'}的字段已按到 ${title} 的映射读取：${count} 个`
  );
}

/** The mappings that records state. Those into the other side get its IRIs. */
export function statementsOfReferences(
  references: StatedReference[],
  summary: LoadSummary,
  vocabulary?: Vocabulary
): Statement[] {
  const other = vocabulary && new OtherSide(vocabulary);
  const warnings = new Remarks();
  const statements: Statement[] = [];
  const header = ['IRI [subject]', '[subject]', '[relation]', '[object]'];
  const title = vocabulary?.title ?? '';
  const missing = phrase(
    `it names no single concept of ${title}`,
    `在 ${title} 中找不到唯一对应的概念`
  );
  const schemes = other?.meantAmong(references) ?? [];
  summary.inferred.push(...schemes.map((own) => meant(own, title)));
  const inward = new Set(schemes.flat());
  for (const reference of references) {
    const isMeant = inward.has(reference);
    const { subject, name, text, ids = [], relation = 'closeMatch', unknownRelation } = reference;
    const found = isMeant ? other?.find(reference) : undefined;
    const object = isMeant ? found?.iri : outsideIri(reference);
    if (unknownRelation) warnings.add(UNKNOWN_RELATION, unknownRelation);
    if (object) statements.push({ subject, relation, object, givenNumber: found?.givenNumber });
    else if (!isMeant) warnings.add(ONLY_NAMED, `${name} → ${text}`);
    else {
      const cells = [subject, name, relationName(relation).en, text || ids[0]];
      addUnused(summary, undefined, `${name} | ${cells[3]}`, missing, { header, cells });
    }
  }
  summary.warnings.push(...warnings.phrases());
  return statements;
}
