import { SKOS, SKOSXL } from '../../core/namespaces.js';
import { isLiteral } from '../../core/term.js';
import type { Finding } from '../finding.js';
import type { VocabularyCheck } from './check.js';
import { plainLiteral, tagOf } from './literals.js';

const KINDS = ['prefLabel', 'altLabel', 'hiddenLabel'];

/** `labels` holds a kind and a term in turn. */
function* clashes(subject: string, labels: number[], terms: readonly string[]): Iterable<Finding> {
  const kinds = new Map<string, number>();
  for (let i = 0; i < labels.length; i += 2) {
    const label = plainLiteral(terms[labels[i + 1]]);
    kinds.set(label, (kinds.get(label) ?? 0) | (1 << labels[i]));
  }
  const preferred: string[] = [];
  for (const [label, bits] of kinds) {
    if (bits & 1 && isLiteral(label)) preferred.push(label);
    if ((bits & (bits - 1)) === 0) continue;
    const detail = `${isLiteral(label) ? 'S13' : 'S58'} ${label}`;
    const values = [label, ...KINDS.filter((_, kind) => bits & (1 << kind))];
    yield { code: 'label-clash', subject, detail, values };
  }
  if (preferred.length < 2) return;
  for (const tag of new Set(preferred.map(tagOf))) {
    const values = preferred.filter((label) => tagOf(label) === tag);
    if (values.length > 1) yield { code: 'label-clash', subject, detail: `S14 ${tag}`, values };
  }
}

export const labelClash: VocabularyCheck = function* ({ triples }) {
  const labels = new Map<number, number[]>();
  const add = (subject: number, kind: number, label: number): void => {
    const known = labels.get(subject);
    if (known) known.push(kind, label);
    else labels.set(subject, [kind, label]);
  };
  const forms = triples.objects(`${SKOSXL}literalForm`);
  KINDS.forEach((name, kind) => {
    triples.each(SKOS + name, (subject, label) => add(subject, kind, label));
    // S55 to S57: a label resource counts as its literal form.
    triples.each(SKOSXL + name, (subject, label) => {
      for (const form of forms.get(label) ?? [label]) add(subject, kind, form);
    });
  });
  for (const [subject, own] of labels) {
    if (own.length > 2) yield* clashes(triples.terms[subject], own, triples.terms);
  }
};
