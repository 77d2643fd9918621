import { Graph } from '../../core/graph.js';
import { CKOS, localName, ONT, RDF, SKOS, SKOSXL } from '../../core/namespaces.js';
import { phrase, type Phrase } from '../../core/phrase.js';
import { isBlank, isLiteral, literal, parseLiteral, type Term } from '../../core/term.js';
import type { Profile } from '../registry.js';
import { nameInIri } from '../iri.js';
import { Remarks } from '../summary.js';
import { impliedLinks, isInLine } from './implied-links.js';
import { isConceptKind, Survey } from './survey.js';
import { CKOS_NOTES, classOfKind, CONCEPT_CLASSES, meaningOf } from './terms.js';
import { shortName, vocabularyOf } from './vocabulary.js';

const TYPE = `${RDF}type`;

export interface Profiled {
  graph: Graph;
  losses: Phrase[];
}

const COARSER = phrase(
  'terms that the profile does not have were written as broader ones',
  '该规范没有的词汇已改用上位词汇'
);
const LEFT_OUT = phrase(
  'properties that SKOS has nothing for were left out',
  'SKOS 中没有替代词汇的属性未写出'
);
const AS_NOTES = phrase(
  'class numbers were written as notes; as mappings they need the classification',
  '分类号已写成注释；要写成映射，须给出分类法'
);
const UNUSED_ENTRY = phrase(
  'entry terms that no concept uses were left out',
  '未被任何概念使用的入口词未写出'
);
const NO_CLASS = phrase(
  'notes name classes that are not in the file, and so give no link',
  '注释中提到的类目不在文件中，未生成链接'
);

// CNKOS table 3; a term that is not here has no replacement.
const IN_SKOS = new Map<string, string>([
  [`${CKOS}Auxiliary`, 'ConceptScheme'],
  [`${CKOS}nonCloseMatch`, 'mappingRelation'],
  [`${CKOS}notationSpan`, 'notation'],
  ...Object.entries(CKOS_NOTES).map(([note, parent]): [string, string] => [CKOS + note, parent]),
  ...['cross', 'reference', 'imitate', 'use'].map((kind): [string, string] => [
    `${CKOS}${kind}ClassEntry`,
    'related'
  ]),
  ...[...CONCEPT_CLASSES.keys()]
    .filter((type) => type.startsWith(CKOS))
    .map((type): [string, string] => [type, 'Concept'])
]);

const NUMBER_NOTES = new Map([
  [`${ONT}CLC`, '中图法分类号'],
  [`${ONT}LCCAS`, '科图法分类号']
]);

/** A graph in the standard spellings, with OntoThesaurus turned into CNKOS by its table 3. */
function inCnkos(graph: Graph, losses: Remarks): Graph {
  const survey = new Survey(graph);
  const { terms, cells, standard, kinds } = survey;
  const result = new Graph();
  graph.prefixes.forEach((namespace, prefix) => result.prefixes.set(prefix, namespace));
  const entryTerms = new Set<number>();
  const labelled = new Set<number>();
  survey.forEach((subject, meaning, object, predicate) => {
    if (standard.get(predicate) === `${ONT}hasNTerm` && !isConceptKind(kinds[object]))
      entryTerms.add(object);
    if (meaning.is === 'label' && meaning.kind === 'pref') labelled.add(subject);
  });
  const namesOf = (id: number): Term[] => {
    const given = survey.literals(id);
    return given.length || isBlank(terms[id]) ? given : [literal(nameInIri(terms[id]))];
  };
  const tagged = (term: Term, tag: string): Term =>
    literal(parseLiteral(term).text, parseLiteral(term).language || tag);

  for (let at = 0; at < cells.length; at += 3) {
    const [subject, id] = [terms[cells[at]], cells[at + 2]];
    const predicate = standard.get(cells[at + 1]) ?? terms[cells[at + 1]];
    const object =
      (predicate === TYPE ? standard.get(id) : undefined) ?? terms[survey.aliases.get(id) ?? id];
    const meaning = predicate.startsWith(ONT) ? meaningOf(predicate) : undefined;
    const kind = predicate === TYPE ? CONCEPT_CLASSES.get(object) : undefined;
    const coarser = (from: string, to: string): string => {
      if (localName(from) !== localName(to))
        losses.add(COARSER, `${shortName(from)} → ${shortName(to)}`);
      return to;
    };
    if (kind) result.add(subject, TYPE, coarser(object, classOfKind(kind)));
    else if (predicate === TYPE && object === `${ONT}NTerm`) {
      if (!entryTerms.has(cells[at])) losses.add(UNUSED_ENTRY, nameInIri(subject));
    } else if (meaning?.is === 'label') {
      for (const name of namesOf(id))
        result.add(subject, `${SKOS}altLabel`, tagged(name, meaning.language ?? ''));
    } else if (meaning?.is === 'note') result.add(subject, SKOS + meaning.kind, object);
    else if (meaning?.is === 'link') {
      result.add(
        subject,
        coarser(predicate, meaning.link === 'top' ? `${CKOS}topConcept` : SKOS + meaning.link),
        object
      );
    } else result.add(subject, predicate, object);
  }
  for (const id of survey.namedByIri) {
    const kind = kinds[id];
    if (isConceptKind(kind)) result.add(terms[id], TYPE, classOfKind(kind));
    if (!labelled.has(id))
      for (const name of namesOf(id)) result.add(terms[id], `${SKOS}prefLabel`, tagged(name, 'zh'));
  }
  // S55 to S57
  survey.forEach((subject, meaning, object, predicate) => {
    if (meaning.is !== 'label' || !standard.get(predicate)?.startsWith(SKOSXL)) return;
    for (const form of survey.literals(object))
      result.add(terms[subject], `${SKOS}${meaning.kind}Label`, form);
  });
  return result;
}

function inSkos(graph: Graph, losses: Remarks): Graph {
  const vocabulary = vocabularyOf(graph, '');
  const result = new Graph();
  graph.prefixes.forEach((namespace, prefix) => result.prefixes.set(prefix, namespace));
  function replaced(term: Term): Term | undefined {
    if (!term.startsWith(CKOS) && !term.startsWith(ONT)) return term;
    const name = IN_SKOS.get(term);
    if (name) losses.add(COARSER, `${shortName(term)} → skos:${name}`);
    else losses.add(LEFT_OUT, shortName(term));
    return name && SKOS + name;
  }
  graph.forEach((subject, given, value) => {
    const scheme = NUMBER_NOTES.get(given);
    if (scheme && isLiteral(value)) {
      losses.add(AS_NOTES);
      return result.add(
        subject,
        `${SKOS}note`,
        literal(`${scheme}：${parseLiteral(value).text}`, 'zh')
      );
    }
    // Table 3 makes these links optional, and S27 forbids them within a hierarchy.
    if (IN_SKOS.get(given) === 'related' && isInLine(vocabulary, subject, value))
      return losses.add(LEFT_OUT, shortName(given));
    const [predicate, object] = [replaced(given), replaced(value)];
    if (predicate && object) result.add(subject, predicate, object);
  });
  return result;
}

/** The graph as pure SKOS or as CNKOS, and what that cost. */
export function withProfile(graph: Graph, profile: Profile): Profiled {
  const losses = new Remarks();
  let result = inCnkos(graph, losses);
  if (profile === 'skos') result = inSkos(result, losses);
  else {
    const links = impliedLinks(vocabularyOf(result, ''), (text) => losses.add(NO_CLASS, text));
    for (const triple of links) result.add(...triple);
  }
  return { graph: result, losses: losses.phrases() };
}

export const applyProfile = (graph: Graph, profile: Profile): Graph =>
  withProfile(graph, profile).graph;
