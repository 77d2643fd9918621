import { notationKey, parseClassNumber } from '../../core/notation.js';
import { phrase } from '../../core/phrase.js';
import { iriFragment, legalIri, looksLikeIri } from '../iri.js';
import { append } from '../skos/survey.js';
import type { Remarks } from '../summary.js';
import { nameKey } from '../tables/cells.js';
import type { Entry, EntryFact } from './entries.js';
import { leaveOut } from './read-records.js';

const NO_ID = phrase(
  'records without a control number got their IRIs from their class numbers or headings',
  '没有控制号的记录已据类号或标目生成 IRI'
);
const SHARED_ID = phrase(
  'a control number or URI comes again in another record; both were kept',
  '同一控制号或 URI 在另一条记录中再次出现，两条均已保留'
);
const NAMELESS = phrase('has no heading and no class number', '没有标目，也没有类号');

/** An entry that is a concept. */
export interface Described extends Entry {
  iri: string;
  heading?: EntryFact;
  number?: EntryFact;
}

export const factOf = ({ facts }: Entry, kind: EntryFact['kind']): EntryFact | undefined =>
  facts.find((fact) => fact.kind === kind);

/** A control number apart from the body that gave it: `(DLC)sh 85001`. */
export function splitId(id: string): [agency: string | undefined, number: string] {
  const [, agency, number] = /^(?:\(([^()]+)\))?(.*)$/s.exec(id) ?? [];
  return [agency, number.replaceAll(' ', '')];
}

const numberKey = ({ scheme = '', text }: EntryFact): string => `${scheme} ${notationKey(text)}`;

/** The concepts of a side's records, found by whatever their links call them. */
export class EntryIndex {
  readonly concepts: Described[] = [];
  private readonly byIri = new Map<string, Described>();
  private readonly byId = new Map<string, Described[]>();
  private readonly byName = new Map<string, Described[]>();
  private readonly byNumber = new Map<string, Described[]>();
  /** Whether any IRI was made here. */
  hasMinted = false;

  constructor(
    private readonly namespace: string,
    private readonly warnings: Remarks
  ) {}

  minted(name: string): string {
    return this.namespace + iriFragment(name);
  }

  add(entry: Entry): void {
    const [heading, number] = [factOf(entry, 'label'), factOf(entry, 'class')];
    const id = factOf(entry, 'id')?.text;
    if (!heading && !number) return leaveOut(entry.input, entry.place, id ?? '', NAMELESS);
    const uri = entry.facts.find(
      ({ kind, text, scheme }) =>
        kind === 'uri' && looksLikeIri(text) && (scheme ?? 'uri') === 'uri'
    )?.text;
    const name = number?.text ?? heading?.text ?? '';
    const own = id
      ? splitId(id)[1]
      : number
        ? parseClassNumber(name).notation.replaceAll('/', '-')
        : name;
    const first = uri ? legalIri(uri) : this.minted(own);
    let iri = first;
    for (let count = 2, earlier; (earlier = this.byIri.get(iri)); iri = `${first}-${count++}`) {
      if (earlier.stored[2] !== entry.stored[2]) continue;
      // It is written back with the same class numbers as the first.
      entry.stored[0] = iri;
      const { number } = earlier.place;
      return leaveOut(
        entry.input,
        entry.place,
        name,
        phrase(`repeats record ${number}`, `与第 ${number} 条重复`)
      );
    }
    if (iri !== first) this.warnings.add(SHARED_ID, `${id ?? ''} ${name}`);
    if (!uri && !id) this.warnings.add(NO_ID, name);
    this.hasMinted ||= !uri;
    const concept: Described = Object.assign(entry, { iri, heading, number });
    entry.stored[0] = iri;
    this.concepts.push(concept);
    this.byIri.set(iri, concept);
    if (id) append(this.byId, own, concept);
    if (heading) append(this.byName, nameKey(heading.text), concept);
    if (number) append(this.byNumber, numberKey(number), concept);
  }

  /** Of namesakes, the one that is in use; and then the one of the same kind of heading. */
  named(text: string, tag = ''): Described[] {
    let found = this.byName.get(nameKey(text)) ?? [];
    for (const fits of [
      (one: Described) => !one.isDiscontinued,
      (one: Described) => one.heading?.tag.slice(1) === tag.slice(1)
    ])
      if (found.length > 1 && found.some(fits)) found = found.filter(fits);
    return found;
  }

  /** The concepts that a link may mean: by its URI or control number, or else by its words. */
  linked(link: EntryFact): Described[] {
    for (const id of link.ids ?? []) {
      const [agency, number] = splitId(id);
      const found = looksLikeIri(id)
        ? [this.byIri.get(legalIri(id)) ?? []].flat()
        : this.byId.get(number)?.filter((one) => !agency || !one.agency || agency === one.agency);
      if (found?.length === 1) return found;
    }
    if (!link.isNumber) return this.named(link.text, link.tag);
    const found = this.byNumber.get(numberKey(link)) ?? [];
    // Dots count in some schedules: 1.1 is not 11.
    const exact = found.filter(({ number }) => number?.text === link.text);
    return exact.length > 0 || /^[\d.]+$/.test(link.text) ? exact : found;
  }
}
