import { escapeAttribute, escapeText } from './xml-escape.js';
import type { Attributes, Namespaces } from './xml.js';

const prefixOf = (name: string): string => name.slice(0, Math.max(0, name.indexOf(':')));

/** The content of an `rdf:parseType="Literal"` element, in exclusive canonical form. */
export class XmlLiteral {
  value = '';
  private readonly scopes: { namespaces: Namespaces; written: ReadonlyMap<string, string> }[];

  constructor(namespaces: Namespaces) {
    this.scopes = [{ namespaces, written: new Map([['', '']]) }];
  }

  /** Whether an element inside the literal is still open. */
  get isInside(): boolean {
    return this.scopes.length > 1;
  }

  open(name: string, attributes: Attributes): void {
    const outer = this.scopes[this.scopes.length - 1];
    const namespaces = outer.namespaces.within(attributes);
    const written = new Map(outer.written);
    const names = Object.keys(attributes).filter((key) => !/^xmlns(?::|$)/.test(key));
    const prefixes = [prefixOf(name), ...names.map(prefixOf).filter(Boolean)].sort();
    this.value += `<${name}`;
    for (const prefix of prefixes) {
      const namespace = namespaces.namespace(prefix) ?? '';
      if (prefix === 'xml' || written.get(prefix) === namespace) continue;
      written.set(prefix, namespace);
      this.value += ` xmlns${prefix && `:${prefix}`}="${escapeAttribute(namespace)}"`;
    }
    for (const key of names.sort()) this.value += ` ${key}="${escapeAttribute(attributes[key])}"`;
    this.value += '>';
    this.scopes.push({ namespaces, written });
  }

  text(text: string): void {
    this.value += escapeText(text);
  }

  close(name: string): void {
    this.scopes.pop();
    this.value += `</${name}>`;
  }
}
