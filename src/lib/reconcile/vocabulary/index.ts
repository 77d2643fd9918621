import { Alignment } from '../../core/alignment.js';
import type { Graph } from '../../core/graph.js';
import type { Statement } from '../../core/statement.js';
import type { Side, Vocabulary } from '../../core/vocabulary.js';
import type { Finding } from '../finding.js';
import { Findings } from '../findings.js';
import type { VocabularyCheck } from './check.js';
import { classClash } from './class-clash.js';
import { duplicateNotation } from './duplicate-notation.js';
import { cycles, relatedAncestors } from './hierarchy.js';
import { labelClash } from './label-clash.js';
import { onePinyin, ontRelations } from './ont-constraint.js';
import { Triples } from './triples.js';
import { typesOf } from './types.js';
import { xlLiteralForm } from './xl-literal-form.js';

const CHECKS: VocabularyCheck[] = [
  relatedAncestors,
  cycles,
  labelClash,
  xlLiteralForm,
  classClash,
  duplicateNotation,
  ontRelations,
  onePinyin
];

/** The findings that concern one vocabulary, whatever it is mapped to. */
export function checkVocabulary(
  graph: Graph,
  vocabulary: Vocabulary,
  side: Side = 'source'
): Finding[] {
  const triples = new Triples(graph);
  const given = { vocabulary, triples, types: typesOf(triples) };
  return CHECKS.flatMap((check) => [...check(given)]).map((finding) => ({ ...finding, side }));
}

/** Checks one file, with the clashes among the mappings that it states. The target side is empty. */
export function checkAlone(
  graph: Graph,
  vocabulary: Vocabulary,
  statements: Iterable<Statement>
): Findings {
  const nothing = { iri: '', title: '', cnkos: false, subSchemes: {}, concepts: new Map() };
  const alignment = new Alignment(vocabulary, nothing, [], [...statements]);
  return new Findings(alignment, { vocabulary: checkVocabulary(graph, vocabulary) });
}
