import { parseClassNumber } from '../../core/notation.js';
import { phrase, type Phrase } from '../../core/phrase.js';
import type { Input } from '../input/input.js';
import { iriFragment, legalIri, looksLikeIri } from '../iri.js';
import type { Remarks } from '../summary.js';
import { nameKey } from './cells.js';
import type { Table } from './layout.js';
import type { RowConcept } from './row-concepts.js';

const SHARED_NUMBER = phrase(
  'a class number comes again with another caption; both classes were kept',
  '同一类号再次出现但类名不同，两个类目均已保留'
);
const REPEATED = phrase(
  'rows that repeat a concept were merged with the first',
  '重复同一概念的行已与首次出现的行合并'
);

const plain = (name: string): string => name.normalize('NFKC').replace(/\s+/g, ' ');

/** Whether a table's levels are a strict tree, in which a name means something else in each place. */
const isStrictTree = ({ records, kinds, headings }: Table): boolean =>
  records === 'nested' || (kinds.includes('path') && !headings.includes('path'));

const pathTo = ({ parent }: RowConcept): string =>
  parent ? `${pathTo(parent)}\n${parent.label}` : '';

/** Where a concept without number or identifier stands, if that tells it from its namesakes. */
const placeOf = (concept: RowConcept): string =>
  isStrictTree(concept.table) ||
  /^(?:其[他它]|others?\b|general$|miscellaneous$|综合$|总论$)/i.test(concept.label)
    ? pathTo(concept)
    : '';

/** Codes that only their cells show do not displace the identifiers or distinct names that a header names. */
function mintsByNumber({ by, records, headings, kinds, profile }: Table): boolean {
  if (
    by !== 'header' ||
    records ||
    !kinds.includes('notation') ||
    headings[kinds.indexOf('notation')]
  )
    return true;
  const { counts, values } = profile.column(kinds.indexOf('label'));
  return !kinds.includes('id') && counts.size < values.length;
}

export const namespaceUnder = (base: string): string => (/#|\/$/.test(base) ? base : `${base}#`);

/** For the summary of a file that was given no base. */
export function mintedUnder(base: string, input: Input): Phrase {
  const [namespace, flag] = [namespaceUnder(base), input.flag('base')];
  return phrase(
    `IRIs were minted under ${namespace}; give your own before you publish them${flag.en}`,
    `IRI 已在 ${namespace} 下生成；发布前请指定自己的 IRI${flag.zh}`
  );
}

/** Mints IRIs by CNKOS 1.5.2: the scheme's IRI, `#`, and the class number or the term. */
export class Minter {
  readonly scheme: string;
  readonly namespace: string;
  /** The number and name of the concept that has each IRI. */
  private readonly owners = new Map<string, string>();

  constructor(
    base: string,
    private readonly inferred: Remarks,
    private readonly warnings: Remarks
  ) {
    this.scheme = base.replace(/[#/]$/, '');
    this.namespace = namespaceUnder(base);
  }

  named(name: string): string {
    return this.namespace + iriFragment(plain(name));
  }

  /** The same concept gets the same IRI again; a different one never does. */
  iriOf(concept: RowConcept): string {
    const { id, notation, label, scheme, row, passing, table } = concept;
    if (looksLikeIri(id)) return legalIri(id);
    const byNumber = !!notation && (mintsByNumber(table) || !(id || label));
    // CNKOS 12.1.4: the slash of a span becomes a hyphen.
    const stem =
      (scheme && `${scheme}_`) + (byNumber ? notation.replaceAll('/', '-') : id || label);
    const place = notation || id ? '' : placeOf(concept);
    const identity = notation
      ? `${notation} ${parseClassNumber(nameKey(label.replace(/[①-⑳]/g, ''))).notation}`
      : place;
    for (let attempt = 0; ; attempt++) {
      const iri = this.named(
        attempt === 0
          ? stem
          : `${stem}-${(place && concept.parent?.label) || label}${attempt > 1 ? attempt : ''}`
      );
      const owner = this.owners.get(iri);
      if (owner === undefined) {
        const shared = attempt > 0 && this.owners.get(this.named(stem))?.startsWith(`${notation} `);
        if (shared) this.warnings.add(SHARED_NUMBER, `${notation} ${label}`, row.line);
        this.owners.set(iri, identity);
        return iri;
      }
      if (owner === identity || (owner.startsWith(`${notation} `) && !label)) {
        if (!passing) this.inferred.add(REPEATED, `${notation} ${label}`, row.line);
        return iri;
      }
    }
  }
}
