import { RDF, XSD } from '../../core/namespaces.js';
import { literal, type Term, type Triple } from '../../core/term.js';
import { isObject, listOf } from '../input/json.js';
import { hasScheme } from '../iri.js';
import type { GraphBuilder } from './builder.js';

interface Definition {
  iri: string;
  /** `@id`, or a datatype. */
  type?: string;
  language?: string;
  byLanguage?: boolean;
  isPrefix?: boolean;
}

const ALIASED = ['@id', '@type', '@value', '@language', '@graph'];

/** Thrown at anything that needs the full JSON-LD algorithm. */
const NOT_PLAIN = new Error('not plain JSON-LD');

function text(value: unknown): string {
  if (typeof value !== 'string') throw NOT_PLAIN;
  return value;
}

/**
 * Reads the plain JSON-LD that vocabulary tools write, many times faster than the full parser: one
 * context of prefixes and terms, absolute IRIs, and text values. It declines everything else.
 */
export class PlainJsonLd {
  private readonly definitions = new Map<string, Definition>();
  private language = '';

  private constructor(private readonly builder: GraphBuilder) {}

  static of(context: unknown, builder: GraphBuilder): PlainJsonLd | undefined {
    const reader = new PlainJsonLd(builder);
    return reader.attempt(() => reader.define(context ?? {})) ? reader : undefined;
  }

  keyword(key: string): string {
    return this.definitions.get(key)?.iri ?? key;
  }

  /** Adds a node's triples and returns true, or adds none. */
  read(node: unknown): boolean {
    const triples: Triple[] = [];
    if (!this.attempt(() => this.node(node, triples))) return false;
    for (const [subject, predicate, object] of triples)
      this.builder.add(subject, predicate, object);
    return true;
  }

  private attempt(work: () => unknown): boolean {
    try {
      work();
      return true;
    } catch (error) {
      if (error !== NOT_PLAIN) throw error;
      return false;
    }
  }

  private define(context: unknown): void {
    if (!isObject(context)) throw NOT_PLAIN;
    for (const [name, value] of Object.entries(context)) {
      if (typeof value === 'string' && /[#/]$/.test(value) && /^[^@:/]+$/.test(name)) {
        this.definitions.set(name, { iri: value, isPrefix: true });
      }
    }
    for (const [name, value] of Object.entries(context)) {
      if (name === '@language') this.language = this.builder.language(text(value));
      else if (name.startsWith('@')) throw NOT_PLAIN;
      else if (this.definitions.get(name)?.isPrefix) {
        if (this.expand(text(value)) !== value) throw NOT_PLAIN;
      } else this.definitions.set(name, this.definition(name, value));
    }
  }

  private definition(name: string, value: unknown): Definition {
    if (!isObject(value))
      return { iri: ALIASED.includes(text(value)) ? text(value) : this.expand(text(value)) };
    const {
      '@id': id = name,
      '@type': type,
      '@language': language,
      '@container': container,
      ...rest
    } = value;
    if (
      Object.keys(rest).length > 0 ||
      ![undefined, '@set', '@language'].includes(container as string)
    )
      throw NOT_PLAIN;
    return {
      iri: this.expand(text(id)),
      type: type === undefined || type === '@id' ? type : this.expand(text(type)),
      language: language === undefined ? undefined : this.builder.language(text(language ?? '')),
      byLanguage: container === '@language'
    };
  }

  private expand(name: string): Term {
    if (name.startsWith('_:')) return this.builder.blank(name.slice(2));
    if (!hasScheme(name) && !/^[\w-]+:/.test(name)) throw NOT_PLAIN;
    const colon = name.indexOf(':');
    const prefix = name.startsWith('//', colon + 1)
      ? undefined
      : this.definitions.get(name.slice(0, colon));
    if (prefix ? !prefix.isPrefix : !hasScheme(name)) throw NOT_PLAIN;
    return this.builder.iri(prefix ? prefix.iri + name.slice(colon + 1) : name);
  }

  private term(name: string): Term {
    const iri = this.definitions.get(name)?.iri ?? this.expand(name);
    if (!hasScheme(iri)) throw NOT_PLAIN;
    return iri;
  }

  private node(node: unknown, triples: Triple[]): Term {
    if (!isObject(node)) throw NOT_PLAIN;
    const keys = Object.keys(node);
    const idKey = keys.find((key) => this.keyword(key) === '@id');
    const subject = idKey === undefined ? this.builder.blank() : this.expand(text(node[idKey]));
    for (const key of keys) {
      if (key === idKey) continue;
      const isType = this.keyword(key) === '@type';
      const predicate = isType ? `${RDF}type` : this.term(key);
      const definition = this.definitions.get(key);
      const given = node[key];
      if (definition?.byLanguage && isObject(given)) {
        for (const [tag, values] of Object.entries(given)) {
          if (tag.startsWith('@')) throw NOT_PLAIN;
          for (const value of listOf(values))
            triples.push([subject, predicate, literal(text(value), this.builder.language(tag))]);
        }
        continue;
      }
      for (const value of listOf(given)) {
        triples.push([
          subject,
          predicate,
          isType ? this.term(text(value)) : this.value(value, definition, triples)
        ]);
      }
    }
    return subject;
  }

  private value(value: unknown, definition: Definition | undefined, triples: Triple[]): Term {
    const typed = (content: string, datatype: string): Term =>
      literal(content, '', datatype === `${XSD}string` ? '' : datatype);
    if (!isObject(value)) {
      const { type, language = this.language } = definition ?? {};
      if (type === '@id') return this.expand(text(value));
      return type ? typed(text(value), type) : literal(text(value), language);
    }
    if (!Object.keys(value).some((key) => this.keyword(key) === '@value'))
      return this.node(value, triples);
    const fields = Object.fromEntries(
      Object.entries(value).map(([key, field]) => [this.keyword(key), text(field)])
    );
    const { '@value': content, '@language': tag, '@type': type, ...rest } = fields;
    if (Object.keys(rest).length > 0 || (tag && type)) throw NOT_PLAIN;
    return type
      ? typed(content, this.term(type))
      : literal(content, this.builder.language(tag ?? ''));
  }
}
