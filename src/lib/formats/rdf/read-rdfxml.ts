import { resolve } from 'relative-to-absolute-iri';
import type { Graph } from '../../core/graph.js';
import { RDF, XSD } from '../../core/namespaces.js';
import { phrase } from '../../core/phrase.js';
import { literal, type Term } from '../../core/term.js';
import type { Input } from '../input/input.js';
import { hasScheme } from '../iri.js';
import { excerpt } from '../summary.js';
import { GraphBuilder } from './builder.js';
import { XmlLiteral } from './xml-literal.js';
import { Namespaces, readXml, XmlFault, type Attributes, type XmlListener } from './xml.js';

const TYPE = `${RDF}type`;
const ROOT = `${RDF}RDF`;
const DESCRIPTION = `${RDF}Description`;
const ITEM = `${RDF}li`;

// RDF/XML 7.2.2 to 7.2.7
const SYNTAX = ['about', 'ID', 'nodeID', 'resource', 'datatype', 'parseType'] as const;
type Syntax = Partial<Record<(typeof SYNTAX)[number], string>>;
const SYNTAX_BY_IRI = new Map(SYNTAX.map((name) => [RDF + name, name]));
const RESERVED = new Set(
  [...SYNTAX, 'RDF', 'aboutEach', 'aboutEachPrefix', 'bagID'].map((name) => RDF + name)
);

const REPEATED_ID = phrase(
  'an rdf:ID is used more than once; its descriptions were merged',
  '同一 rdf:ID 出现多次，其描述已合并'
);
const UNQUALIFIED = phrase(
  'attributes without a namespace were left out',
  '没有命名域的属性未予读取'
);

interface Element {
  name: string;
  /** What may come inside: node elements, property elements, one value, a list, or nothing. */
  holds: 'nodes' | 'properties' | 'value' | 'list' | 'nothing';
  namespaces: Namespaces;
  base: string;
  language: string;
  subject: Term;
  predicate: Term;
  syntax: Syntax;
  /** Attributes that are no syntax, as predicate and text. */
  properties?: [Term, string][];
  text: string;
  /** Counts rdf:li. */
  items: number;
}

const fault = (en: string, zh: string): XmlFault =>
  new XmlFault(phrase(`not valid RDF/XML: ${en}`, `RDF/XML 有误：${zh}`));

const misplaced = (name: string): XmlFault =>
  fault(`${excerpt(name)} is not allowed here`, `此处不能使用 ${excerpt(name)}`);

/** The RDF/XML grammar, but for one thing: rdf:ID takes any name, as OntoThesaurus needs. */
class Grammar implements XmlListener {
  private readonly ancestors: Element[] = [];
  private readonly ids = new Set<Term>();
  private readonly names = new Map<string, Term>();
  private current: Element;
  private xmlLiteral?: XmlLiteral;

  constructor(
    private readonly builder: GraphBuilder,
    base: string
  ) {
    this.current = Grammar.element('', new Namespaces(), base, '');
  }

  private static element(
    name: string,
    namespaces: Namespaces,
    base: string,
    language: string
  ): Element {
    return {
      name,
      holds: 'nodes',
      namespaces,
      base,
      language,
      subject: '',
      predicate: '',
      syntax: {},
      properties: undefined,
      text: '',
      items: 0
    };
  }

  open(name: string, attributes: Attributes): void {
    if (this.xmlLiteral) return this.xmlLiteral.open(name, attributes);
    const parent = this.current;
    const element = Grammar.element(
      name,
      parent.namespaces.within(attributes),
      parent.base,
      parent.language
    );
    for (const key in attributes) this.attribute(element, key, attributes[key]);
    const iri = this.nameIri(name, element);
    if (this.ancestors.push(parent) === 1) {
      element.namespaces.declared.forEach((value, prefix) => this.builder.prefix(prefix, value));
    }
    this.current = element;
    if (iri === ROOT && this.ancestors.length === 1) return;
    if (RESERVED.has(iri) || parent.holds === 'nothing') throw misplaced(name);
    if (parent.holds === 'properties') this.property(element, iri, parent);
    else this.node(element, iri, parent);
  }

  text(text: string): void {
    const { current } = this;
    if (this.xmlLiteral) this.xmlLiteral.text(text);
    else if (current.holds === 'value') current.text += text;
    else this.forbidText(current.name, text);
  }

  close(name: string): void {
    if (this.xmlLiteral?.isInside) return this.xmlLiteral.close(name);
    const element = this.current;
    if (this.xmlLiteral) {
      this.state(element, literal(this.xmlLiteral.value, '', `${RDF}XMLLiteral`));
      this.xmlLiteral = undefined;
    } else if (element.holds === 'value') {
      const { text, language, syntax } = element;
      const datatype = syntax.datatype === undefined ? '' : this.iri(syntax.datatype, element);
      const kept = datatype === `${XSD}string` ? '' : datatype;
      this.state(element, literal(text, datatype ? '' : language, kept));
    } else if (element.holds === 'list') this.state(element, `${RDF}nil`);
    this.current = this.ancestors.pop() ?? element;
  }

  private forbidText(name: string, text: string): void {
    if (text.trim() === '') return;
    throw fault(
      `${name} cannot hold the text “${excerpt(text)}”`,
      `${name} 中不能有文本“${excerpt(text)}”`
    );
  }

  private attribute(element: Element, name: string, value: string): void {
    if (name === 'xml:lang') element.language = this.builder.language(value);
    else if (name === 'xml:base') element.base = this.iri(value, element);
    else if (!/^xml/i.test(name)) {
      // RDF/XML 6.1.4: old files leave the prefix off the syntax attributes.
      const qualified = name.includes(':');
      const iri = qualified ? element.namespaces.expand(name) : RDF + name;
      const syntax = SYNTAX_BY_IRI.get(iri);
      if (syntax) element.syntax[syntax] = value;
      else if (RESERVED.has(iri) || iri === ITEM || iri === DESCRIPTION) throw misplaced(name);
      else if (!qualified && iri !== TYPE) this.builder.remarks.add(UNQUALIFIED, name);
      else (element.properties ??= []).push([this.iri(iri, element), value]);
    }
  }

  private iri(reference: string, { base }: Element): Term {
    if (hasScheme(reference)) return this.builder.iri(reference.trimEnd());
    try {
      return this.builder.iri(resolve(reference.trim(), base));
    } catch {
      throw fault(`“${excerpt(reference)}” is no IRI`, `“${excerpt(reference)}”不是 IRI`);
    }
  }

  private nameIri(name: string, element: Element): Term {
    const expanded = element.namespaces.expand(name);
    let iri = this.names.get(expanded);
    if (iri === undefined) this.names.set(expanded, (iri = this.iri(expanded, element)));
    return iri;
  }

  private identified(id: string, element: Element): Term {
    const iri = this.iri(`#${id.trim()}`, element);
    if (this.ids.has(iri)) this.builder.remarks.add(REPEATED_ID, id);
    this.ids.add(iri);
    return iri;
  }

  private node(element: Element, type: Term, parent: Element): void {
    const { about, ID, nodeID, resource, parseType } = element.syntax;
    if (type === ITEM) throw misplaced(element.name);
    if (resource !== undefined) throw misplaced('rdf:resource');
    if (parseType !== undefined) throw misplaced('rdf:parseType');
    if (Number(about !== undefined) + Number(ID !== undefined) + Number(nodeID !== undefined) > 1) {
      throw fault(
        'give one of rdf:about, rdf:ID and rdf:nodeID',
        'rdf:about、rdf:ID 和 rdf:nodeID 只能用其一'
      );
    }
    let subject: Term;
    if (about !== undefined) subject = this.iri(about, element);
    else subject = ID === undefined ? this.builder.blank(nodeID) : this.identified(ID, element);
    element.subject = subject;
    element.holds = 'properties';
    if (parent.holds === 'value') {
      this.forbidText(parent.name, parent.text);
      this.state(parent, subject);
      parent.holds = 'nothing';
    } else if (parent.holds === 'list') {
      const cell = this.builder.blank();
      this.state(parent, cell);
      this.builder.add(cell, `${RDF}first`, subject);
      Object.assign(parent, { subject: cell, predicate: `${RDF}rest`, syntax: {} });
    }
    if (type !== DESCRIPTION) this.builder.add(subject, TYPE, type);
    this.describe(subject, element);
  }

  private property(element: Element, iri: Term, parent: Element): void {
    const { about, nodeID, resource, parseType } = element.syntax;
    if (iri === DESCRIPTION) throw misplaced(element.name);
    if (about !== undefined) throw misplaced('rdf:about');
    if (resource !== undefined && nodeID !== undefined) throw misplaced('rdf:nodeID');
    element.subject = parent.subject;
    element.predicate = iri === ITEM ? `${RDF}_${++parent.items}` : iri;
    if (resource !== undefined || nodeID !== undefined || element.properties) {
      if (parseType !== undefined) throw misplaced('rdf:parseType');
      const object =
        resource === undefined ? this.builder.blank(nodeID) : this.iri(resource, element);
      this.state(element, object);
      this.describe(object, element);
      element.holds = 'nothing';
    } else if (parseType === undefined) element.holds = 'value';
    else if (parseType === 'Collection') element.holds = 'list';
    else if (parseType === 'Resource') {
      const object = this.builder.blank();
      this.state(element, object);
      element.subject = object;
      element.holds = 'properties';
    } else this.xmlLiteral = new XmlLiteral(element.namespaces);
  }

  private describe(subject: Term, element: Element): void {
    for (const [predicate, text] of element.properties ?? []) {
      const object = predicate === TYPE ? this.iri(text, element) : literal(text, element.language);
      this.builder.add(subject, predicate, object);
    }
  }

  /** The triple of a property element, reified when it has an rdf:ID (7.3). */
  private state(element: Element, object: Term): void {
    const { subject, predicate, syntax } = element;
    this.builder.add(subject, predicate, object);
    if (syntax.ID === undefined) return;
    const statement = this.identified(syntax.ID, element);
    this.builder.add(statement, TYPE, `${RDF}Statement`);
    this.builder.add(statement, `${RDF}subject`, subject);
    this.builder.add(statement, `${RDF}predicate`, predicate);
    this.builder.add(statement, `${RDF}object`, object);
  }
}

export async function readRdfXml(input: Input): Promise<Graph> {
  if (/^(?:<\?xml[^>]*>\s*)?<(?:!doctype\s+)?html/i.test(input.head)) {
    throw input.error(phrase('this is a web page, not data', '这是网页，不是数据文件'));
  }
  const builder = new GraphBuilder(input);
  await readXml(input, new Grammar(builder, input.base));
  return builder.finish();
}
