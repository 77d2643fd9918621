import { Alignment } from '../../src/lib/core/alignment.js';
import type { Concept } from '../../src/lib/core/concept.js';
import { localName } from '../../src/lib/core/namespaces.js';
import { bothWays, type Pair } from '../../src/lib/core/pair.js';
import type { Relation } from '../../src/lib/core/relations.js';
import type { Statement } from '../../src/lib/core/statement.js';
import type { Vocabulary } from '../../src/lib/core/vocabulary.js';
import { Findings, type Code, type Finding } from '../../src/lib/reconcile/index.js';

export const term = (name: string): string => `http://example.org/terms#${name}`;
export const klass = (notation: string): string => `http://example.org/classes#${notation}`;

type Details = Record<string, Partial<Concept>>;

/** Lines indented by one space a level become a hierarchy. */
function outline(
  title: string,
  text: string,
  details: Details,
  make: (line: string) => Concept
): Vocabulary {
  const concepts = new Map<string, Concept>();
  const path: Concept[] = [];
  for (const line of text.split('\n').filter((one) => one.trim())) {
    const depth = line.length - line.trimStart().length;
    const made = make(line.trim());
    const concept = { ...made, ...details[made.notation ?? line.trim()] };
    const parent = path[depth - 1];
    if (parent) {
      concept.broader = [parent.iri, ...(concept.broader ?? [])];
      (parent.narrower ??= []).push(concept.iri);
    }
    path[depth] = concept;
    concepts.set(concept.iri, concept);
  }
  return { iri: `http://example.org/${title}`, title, cnkos: true, subSchemes: {}, concepts };
}

export const labelled = (text: string, ...others: string[]): Concept['labels'] => [
  { text, kind: 'pref', language: 'zh' },
  ...others.map((other) => ({ text: other, kind: 'alt' as const, language: 'zh' }))
];

export const terms = (text: string, details: Details = {}): Vocabulary =>
  outline('terms', text, details, (line) => ({
    iri: term(line),
    kind: 'concept',
    labels: labelled(line)
  }));

/** Each line is a notation, a space and a caption. */
export const classes = (text: string, details: Details = {}, iriOf = klass): Vocabulary =>
  outline('classes', text, details, (line) => {
    const [notation, ...caption] = line.split(' ');
    return { iri: iriOf(notation), kind: 'concept', notation, labels: labelled(caption.join(' ')) };
  });

export const stated = (
  name: string,
  forward: Relation[],
  notation: string,
  backward: Relation[]
): Pair => ({
  source: term(name),
  target: klass(notation),
  forward,
  backward
});

export const agreed = (name: string, relation: Relation, notation: string): Pair => ({
  source: term(name),
  target: klass(notation),
  ...bothWays(relation)
});

/** The disagreement of CNKOS examples 23 and 24. */
export const disputed = (name: string, notation: string): Pair =>
  stated(name, ['closeMatch'], notation, ['nonCloseMatch']);

export const check = (
  source: Vocabulary,
  target: Vocabulary,
  pairs: Pair[],
  outside: Statement[] = []
): Findings => new Findings(new Alignment(source, target, pairs, outside));

export const brief = ({ subject, object }: Finding): string =>
  `${localName(subject)} ${localName(object ?? '')}`.trim();

export const found = (findings: Findings, code: Code): string[] =>
  [...findings.ofCode(code)].map(brief).sort();

export function only(findings: Findings, code: Code): Finding {
  const all = [...findings.ofCode(code)];
  if (all.length !== 1) throw new Error(`${all.length} findings of ${code}`);
  return all[0];
}
