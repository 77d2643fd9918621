import { notationKey, parseClassNumber } from '../../core/notation.js';
import { append } from '../skos/survey.js';
import { nameKey, splitNumber } from './cells.js';
import type { RowConcept } from './row-concepts.js';

/** Finds the IRIs of a table's rows by what its links call them: identifier, class number or name. */
export class RowIndex {
  private readonly byId = new Map<string, string[]>();
  private readonly byNumber = new Map<string, { iri: string; notation: string }[]>();
  private readonly byName = new Map<string, string[]>();

  get hasNumbers(): boolean {
    return this.byNumber.size > 0;
  }

  add(iri: string, { label, notation, scheme }: RowConcept, ids: string[], isNew: boolean): void {
    for (const id of ids) if (!this.byId.get(id)?.includes(iri)) append(this.byId, id, iri);
    if (isNew && label) append(this.byName, nameKey(label), iri);
    if (isNew && notation)
      append(this.byNumber, `${scheme} ${notationKey(notation)}`, { iri, notation });
  }

  named(name: string): string[] | undefined {
    return this.byName.get(nameKey(name));
  }

  find(value: string, scheme: string): string[] | undefined {
    return (
      this.byId.get(value) ??
      this.numbered(value, scheme) ??
      this.named(value) ??
      this.numbered(splitNumber(value)?.[0] ?? '', scheme)
    );
  }

  private numbered(number: string, scheme: string): string[] | undefined {
    const found = this.hasNumbers
      ? this.byNumber.get(`${scheme} ${notationKey(number)}`)
      : undefined;
    // 1.1 and 11 have one key.
    const same = found?.find(({ notation }) => notation === parseClassNumber(number).notation);
    return found && [(same ?? found[0]).iri];
  }
}
