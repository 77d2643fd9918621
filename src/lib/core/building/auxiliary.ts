import { caption, type Concept } from '../concept.js';
import { fold } from '../fold.js';
import { notationKey } from '../notation.js';
import type { ConceptIndex, Vocabulary } from '../vocabulary.js';
import { plainMarks } from './writing.js';

export type TableKind =
  | 'general'
  | 'worldRegions'
  | 'chinaRegions'
  | 'worldEras'
  | 'chinaEras'
  | 'worldPeoples'
  | 'chinaPeoples'
  | 'common';

/** What stands before and after an entry's number to say which table it is from. */
export type Marks = readonly [open: string, close: string];

export interface AuxiliaryTable {
  iri: string;
  title: string;
  /** Which of the CLC's eight it is, by its name. */
  kind?: TableKind;
  marks?: Marks;
  /** The marks are its ckos:facetIdentity, and not those of the CLC's custom. */
  declared: boolean;
  /** A ckos:facetIdentity that is a digit, such as the 0 of CNKOS 10.2. */
  lead: string;
}

// China's regions and peoples are written under China's own 2 in the world's tables.
const CUSTOMS: [TableKind, name: RegExp, Marks, under?: string][] = [
  ['general', /总论复分|general ?(?:table|subdivision)/, ['-', '']],
  ['worldRegions', /世界地区|world ?region/, ['(', ')']],
  ['chinaRegions', /中国地区|china ?region/, ['(', ')'], '2'],
  ['worldEras', /(?:国际|世界)时代|world ?era/, ['=', '']],
  ['chinaEras', /中国时代|china ?era/, ['=', '']],
  ['worldPeoples', /世界种族|世界民族/, ['"', '"']],
  ['chinaPeoples', /中国民族|china ?nationality/, ['"', '"'], '2'],
  ['common', /通用时间|通用地点/, ['<', '>']]
];

export function auxiliaryTables({ subSchemes, facets }: Vocabulary): AuxiliaryTable[] {
  return Object.entries(subSchemes).map(([iri, title]) => {
    const name = fold(`${title} ${iri.replace(/^.*[#/]/, '')}`);
    const [kind, , custom, under = ''] = CUSTOMS.find(([, test]) => test.test(name)) ?? [];
    const facet = plainMarks((facets?.[iri] ?? '').normalize('NFKC')).replace(/\s/g, '');
    const lead = /^\d+$/.test(facet) ? facet : '';
    const own = /^([^\p{L}\p{N}])([^\p{L}\p{N}]?)$/u.exec(facet);
    const [open, close] = own?.slice(1) ?? custom ?? [];
    const marks: Marks | undefined = open ? [open + under, close] : undefined;
    return { iri, title, kind, marks, declared: !!own, lead };
  });
}

/** An entry's number without its marks and dots. */
export const digitsOf = ({ notation = '' }: Concept): string =>
  notationKey(notation).replace(/[^\dA-Z]/g, '');

const SUFFIX = /(?<=..)(?:省|市|(?:回族|壮族|维吾尔)?自治区|(?<=[东西南北])地区|时期|时代)$/;

/** What a term or a caption may call an entry: 教材 or 课本 for 教材、课本, and 上海 for 上海市. */
export function entryNames(entry: Concept): string[] {
  const names = fold(caption(entry))
    .replace(/\([^()]*\)|[[\]]/g, '')
    .split(/[、,]|(?<=..)及(?=..)/)
    .map((name) => name.trim());
  return [...new Set(names.flatMap((name) => [name, name.replace(SUFFIX, '')]))].filter(
    ({ length }) => length > 1
  );
}

export const BY_ENTRY: ConceptIndex = {
  name: 'entry',
  keysOf: (concept) =>
    concept.scheme && concept.notation
      ? [`#${digitsOf(concept)}`, ...entryNames(concept).map((name) => `=${name}`)]
      : []
};

/** A folded caption, in which 近现代 names both its eras. */
export const captionText = (concept: Concept): string =>
  fold(caption(concept)).replace(/近、?现代/g, '近代、现代');

/** Whether a class's caption speaks of this entry. A general subdivision is worded freely. */
export function speaksOf(concept: Concept, entry: Concept, { kind }: AuxiliaryTable): boolean {
  const text = captionText(concept);
  return entryNames(entry).some((name) => {
    if (kind !== 'general' || !/\p{sc=Han}/u.test(name)) return text.includes(name);
    if (name === '历史') return text.includes('史');
    return [...name.slice(1)].some((_, at) => text.includes(name.slice(at, at + 2)));
  });
}

/** The tables that a note divides by (CNKOS 10.2); `later` ones only after another, as 再依 says. */
export function tablesInNote<Table extends { title: string }>(
  note: string,
  tables: Table[]
): { table: Table; later: boolean }[] {
  const clauses = note.normalize('NFKC').matchAll(/(再)?[依按]([^。;,]{1,40}?表)[^。;,]{0,8}?分/g);
  return [...clauses].flatMap(([, again, name]) => {
    const table = tables.find(({ title }) => {
      const bare = title.replace(/^.{1,3}[、.]\s*/, '');
      return bare && name.includes(bare);
    });
    return table ? { table, later: !!again } : [];
  });
}
