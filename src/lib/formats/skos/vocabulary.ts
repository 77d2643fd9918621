import type { Concept } from '../../core/concept.js';
import type { Graph } from '../../core/graph.js';
import { CKOS, localName, MISSPELLINGS, ONT, PREFIXES } from '../../core/namespaces.js';
import { figure, phrase } from '../../core/phrase.js';
import type { Vocabulary } from '../../core/vocabulary.js';
import { addCount, emptySummary, Remarks, type LoadSummary } from '../summary.js';
import { ConceptReader, nameCompounds } from './concepts.js';
import { readSchemes } from './schemes.js';
import { Survey } from './survey.js';

/** A term of the standards as people write it: `ckos:nonCloseMatch`. */
export function shortName(iri: string): string {
  const found = Object.entries(PREFIXES).find(([, namespace]) => iri.startsWith(namespace));
  return found ? `${found[0]}:${iri.slice(found[1].length)}` : iri;
}

function report(survey: Survey, vocabulary: Vocabulary, summary: LoadSummary): void {
  const { concepts, subSchemes, title } = vocabulary;
  let labels = 0;
  let classes = 0;
  for (const concept of concepts.values()) {
    labels += concept.labels.length;
    if (concept.notation) classes++;
  }
  const others = Object.keys(subSchemes).length;
  addCount(summary, 'concepts', '概念', concepts.size);
  addCount(summary, 'with a class number', '有类号的概念', classes);
  addCount(summary, 'labels', '标签', labels);
  addCount(summary, 'sub-schemes', '附表或子体系', others);
  addCount(summary, 'collections', '集合', survey.kinds.filter((r) => r === 'collection').length);
  if (others > 0) {
    summary.inferred.push(phrase(`the main scheme is ${title}`, `主表是 ${title}`));
  }
  if (survey.untyped > 0) {
    const count = figure(survey.untyped);
    summary.inferred.push(
      phrase(
        `${count} resources without a concept type were taken for concepts by their labels and links`,
        `${count} 个未声明概念类型的资源，据其标签和链接视为概念`
      )
    );
  }
  if (survey.classes.size > 0) {
    summary.inferred.push(
      phrase(
        'it has no SKOS concepts, so its classes were taken for concepts, and rdfs:subClassOf for broader',
        '文件中没有 SKOS 概念，已将其中的类视为概念，rdfs:subClassOf 视为上位关系'
      )
    );
  }
  if (survey.foreign > 0) {
    const count = figure(survey.foreign);
    summary.inferred.push(
      phrase(
        `${count} concepts that it only maps to were taken for those of other vocabularies`,
        `${count} 个仅作为映射对象出现的概念，视为其他词表的概念`
      )
    );
  }
  if (survey.aliases.size > 0) {
    summary.inferred.push(
      phrase(
        'IRIs that differ only by a port, such as :8080, name the same concept',
        '仅端口（如 :8080）不同的 IRI 视为同一概念'
      )
    );
  }
  for (const [id, standard] of survey.standard) {
    const given = survey.terms[id];
    if (!MISSPELLINGS.has(given) && localName(given) === localName(standard)) continue;
    const [from, to] = [shortName(given), shortName(standard)];
    summary.warnings.push(phrase(`${from} was read as ${to}`, `${from} 已按 ${to} 读取`));
  }
}

/** What the workbench understands of a graph in SKOS, SKOS-XL, CNKOS or OntoThesaurus. */
export function vocabularyOf(graph: Graph, name: string, summary = emptySummary(name)): Vocabulary {
  const survey = new Survey(graph);
  const warnings = new Remarks();
  const { byId } = new ConceptReader(survey, warnings);
  const concepts = new Map<string, Concept>();
  // In the order of their descriptions, not of their first mention.
  const { cells } = survey;
  for (let at = 0; at < cells.length; at += 3) {
    const concept = at > 0 && cells[at] === cells[at - 3] ? undefined : byId[cells[at]];
    if (concept) concepts.set(concept.iri, concept);
  }
  for (const id of survey.namedByIri) if (byId[id]) concepts.set(byId[id].iri, byId[id]);
  nameCompounds(concepts, warnings);
  const cnkos = [...survey.standard.values()].some((t) => t.startsWith(CKOS) || t.startsWith(ONT));
  const vocabulary = { ...readSchemes(survey, byId, concepts, name), cnkos, concepts };
  report(survey, vocabulary, summary);
  summary.warnings.push(...warnings.phrases());
  return vocabulary;
}
