import { join } from 'node:path';
import type { Alignment } from '../../src/lib/core/alignment.js';
import { caption, type Concept } from '../../src/lib/core/concept.js';
import { CKOS, SKOS } from '../../src/lib/core/namespaces.js';
import { seeded } from '../../src/lib/matching/random.js';
import { writeLines } from '../full-size.js';

/**
 * Writes a case's source again with `open` unmapped terms. Those that the case lacks are made of
 * the start of a caption and the end of a real term, so they reach the whole schedule.
 */
export function writeEnlarged(folder: string, alignment: Alignment, open: number): Promise<string> {
  const { source, target } = alignment;
  const terms = [...source.concepts.values()];
  const classes = [...target.concepts.values()];
  const random = seeded(open);
  const any = (concepts: Concept[]) => [
    ...caption(concepts[Math.floor(random() * concepts.length)])
  ];
  const line = (iri: string, label: string): string =>
    `<${iri}> a ${label.includes('\\') ? 'ckos:CompoundConcept' : 'skos:Concept'} ; ` +
    `skos:prefLabel ${JSON.stringify(label)}@zh ; skos:inScheme <${source.iri}> .\n`;
  function* lines(): Iterable<string> {
    yield `@prefix skos: <${SKOS}> .\n@prefix ckos: <${CKOS}> .\n<${source.iri}> a skos:ConceptScheme .\n`;
    let count = 0;
    for (const term of terms) {
      if (!alignment.isOpen('source', term.iri) || count++ < open)
        yield line(term.iri, caption(term));
    }
    for (; count < open; count++) {
      const [start, end] = [any(classes).slice(0, 2 + 3 * random()), any(terms)];
      yield line(`${source.iri}#made${count}`, [...start, ...end.slice(end.length / 2)].join(''));
    }
  }
  return writeLines(join(folder, `source-${open}.ttl`), lines());
}
