import { displayName } from '../../core/concept.js';
import { NotationIndex } from '../../core/notation.js';
import { pairKey } from '../../core/pair.js';
import { phrase } from '../../core/phrase.js';
import type { Relation } from '../../core/relations.js';
import type { Statement } from '../../core/statement.js';
import type { Vocabulary } from '../../core/vocabulary.js';
import { addCount, addUnused, Remarks, type LoadSummary } from '../summary.js';
import { classFor } from './resolver.js';
import { iriFor } from './set.js';
import { numberProperty, numbersOf } from './term-numbers.js';

export const BUILT_NUMBER = phrase(
  'numbers that are no class were mapped to the longest class that they start with',
  '不是现有类目的类号已归入最接近的上位类'
);

/**
 * The mappings that terms state as class numbers: closeMatch unless chosen otherwise, by OntoThesaurus table 3. Where
 * `stated` already maps the term to that class, the number adds nothing.
 */
export function classNumberStatements(
  terms: Vocabulary,
  classes: Vocabulary,
  summary: LoadSummary,
  stated: Iterable<Statement> = [],
  bare: Relation = 'closeMatch'
): Statement[] {
  const numbered = [...terms.concepts.values()].filter(
    (concept) => concept.classNumbers ?? concept.otherNumbers
  );
  if (numbered.length === 0) return [];
  const index = new NotationIndex(classes);
  const property = numberProperty(terms, classes);
  const mapped = new Set<string>();
  for (const { subject, object } of stated) mapped.add(pairKey(subject, object));
  const missing = phrase(`${classes.title} has no such class`, `${classes.title} 中没有这个类目`);
  const header = ['IRI [subject]', '[subject]', '[relation]', '[object]'];
  const inferred = new Remarks();
  const statements: Statement[] = [];
  for (const term of numbered) {
    for (const [number, relation] of numbersOf(term, property, bare)) {
      const found = classFor(index, number);
      if (!found) {
        addUnused(summary, undefined, `${displayName(term)} | ${number}`, missing, {
          header,
          cells: [iriFor(term.iri), displayName(term), relation, number]
        });
        continue;
      }
      const { iri: object, givenNumber, built } = found;
      if (mapped.has(pairKey(term.iri, object))) continue;
      mapped.add(pairKey(term.iri, object));
      if (built)
        inferred.add(BUILT_NUMBER, `${number} → ${classes.concepts.get(object)?.notation}`);
      statements.push({
        subject: term.iri,
        relation,
        object,
        file: summary.file,
        ...(givenNumber && { givenNumber })
      });
    }
  }
  addCount(summary, 'mappings from class numbers', '由分类号得到的映射', statements.length);
  if (statements.length > 0)
    summary.inferred.push(
      phrase(
        `the class numbers of its terms were read as ${bare} (--bare-relation)`,
        `主题词的分类号已按 ${bare} 读取（--bare-relation）`
      )
    );
  summary.inferred.push(...inferred.phrases());
  return statements;
}
