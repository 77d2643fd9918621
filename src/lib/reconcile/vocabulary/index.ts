import { Alignment } from '../../core/alignment.js';
import type { Graph } from '../../core/graph.js';
import type { Statement } from '../../core/statement.js';
import type { Side, Vocabulary } from '../../core/vocabulary.js';
import { CHECKS } from '../checks/index.js';
import type { Finding } from '../finding.js';
import { Findings } from '../findings.js';
import { Triples } from './triples.js';
import { typesOf } from './types.js';

/** The findings that concern one vocabulary, whatever it is mapped to. */
export function checkVocabulary(
  graph: Graph,
  vocabulary: Vocabulary,
  side: Side = 'source'
): Finding[] {
  const triples = new Triples(graph);
  const given = { vocabulary, triples, types: typesOf(triples) };
  return CHECKS.flatMap(({ code, inVocabulary }) =>
    Array.from(inVocabulary?.(given) ?? [], (facts) => ({ code, ...facts, side }))
  );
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
