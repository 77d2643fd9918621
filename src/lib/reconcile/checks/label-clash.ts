import { SKOS, SKOSXL } from '../../core/namespaces.js';
import { phrase } from '../../core/phrase.js';
import { isLiteral } from '../../core/term.js';
import { notOne, plainLiteral, shownTerms, tagOf } from '../vocabulary/literals.js';
import { joined, quoted } from '../wording.js';
import type { Check, Facts } from './check.js';

const KINDS = ['prefLabel', 'altLabel', 'hiddenLabel'];
const KIND_NAMES = [
  phrase('a preferred label', '正式名称'),
  phrase('an alternative label', '入口词'),
  phrase('a hidden label', '隐藏名称')
];

/** `labels` holds a kind and a term in turn. */
function* clashes(subject: string, labels: number[], terms: readonly string[]): Iterable<Facts> {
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
    yield { subject, detail, values };
  }
  if (preferred.length < 2) return;
  for (const tag of new Set(preferred.map(tagOf))) {
    const values = preferred.filter((label) => tagOf(label) === tag);
    if (values.length > 1) yield { subject, detail: `S14 ${tag}`, values };
  }
}

export const labelClash: Check<'label-clash'> = {
  code: 'label-clash',
  severity: 'error',
  rule: 'S13, S14, S58',
  title: phrase('Label clash', '名称冲突'),
  explanation: phrase(
    'A concept has one preferred label in each language, and one text is only one of preferred, alternative and hidden.',
    '一个概念在每种语言中只能有一个正式名称；同一文字不能同时用作正式名称、入口词或隐藏名称。'
  ),
  *inVocabulary({ triples }) {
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
  },
  describe(alignment, { subject, side, detail = '', values = [] }) {
    const name = quoted(alignment, subject, side);
    if (detail.startsWith('S14')) {
      return notOne(name, values, phrase('preferred label in one language', '同一语言的正式名称'));
    }
    const text = shownTerms(values.slice(0, 1));
    const kinds = joined(
      values.slice(1).map((kind) => KIND_NAMES[KINDS.indexOf(kind)]),
      ' and ',
      '和'
    );
    return phrase(
      `${name.en} has ${text.en} as ${kinds.en}.`,
      `${name.zh}把${text.zh}同时用作${kinds.zh}。`
    );
  }
};
