import { SaxesParser } from '@rubensworks/saxes';
import { phrase, type Phrase } from '../../core/phrase.js';
import type { Input } from '../input/input.js';
import { lineBreaks } from '../input/text.js';
import { ENTITY_EXPANSION, LIMITS, TOO_DEEP, TOO_LONG } from '../limits.js';
import { excerpt } from '../summary.js';
import { entitiesOf } from './entities.js';

export type Attributes = Record<string, string>;

export interface XmlListener {
  open(name: string, attributes: Attributes): void;
  text(text: string): void;
  close(name: string): void;
}

/** Thrown by a listener; it becomes an InputError at the line being read. */
export class XmlFault extends Error {
  constructor(readonly reason: Phrase) {
    super(reason.en);
  }
}

const UNENDED = phrase(
  'not well-formed XML after this tag: the file is cut short, a quote or comment is not closed, or an & is not written &amp;',
  '此标签之后的 XML 格式有误：文件不完整，引号或注释未结束，或 & 未写成 &amp;'
);

const XML = 'http://www.w3.org/XML/1998/namespace';

/** The prefixes in force at an element. It remembers the names that it has expanded. */
export class Namespaces {
  private readonly expanded = new Map<string, string>();

  constructor(
    readonly declared: ReadonlyMap<string, string> = new Map([['xml', XML]]),
    private readonly outer?: Namespaces
  ) {}

  /** The scope inside an element with these attributes. */
  within(attributes: Attributes): Namespaces {
    let declared: Map<string, string> | undefined;
    for (const name in attributes) {
      if (name[0] === 'x' && (name === 'xmlns' || name.startsWith('xmlns:'))) {
        (declared ??= new Map()).set(name.slice(6), attributes[name]);
      }
    }
    return declared ? new Namespaces(declared, this) : this;
  }

  namespace(prefix: string): string | undefined {
    return this.declared.get(prefix) ?? this.outer?.namespace(prefix);
  }

  expand(name: string): string {
    let iri = this.expanded.get(name);
    if (iri !== undefined) return iri;
    const colon = name.indexOf(':');
    const namespace = this.namespace(name.slice(0, Math.max(0, colon)));
    if (!namespace) {
      throw new XmlFault(
        phrase(`no namespace is declared for ${excerpt(name)}`, `${excerpt(name)} 的命名域未声明`)
      );
    }
    this.expanded.set(name, (iri = namespace + name.slice(colon + 1)));
    return iri;
  }
}

/** Streams a file's elements and text to a listener, and insists on a well-formed end. */
export async function readXml(input: Input, listener: XmlListener): Promise<void> {
  const parser = new SaxesParser({ xmlns: false, position: true });
  let depth = 0;
  let read = 0;
  let waiting = 0;
  let added = 0;
  let ending = false;
  let skippedLines = 0;
  let lastTagLine = 1;

  parser.on('doctype', (doctype) => {
    parser.ENTITIES = entitiesOf(
      doctype,
      (reason) => new XmlFault(reason),
      (length) => {
        added += length;
        waiting += length;
        if (waiting > LIMITS.value || added > LIMITS.packedFreely + LIMITS.entityGrowth * read) {
          throw new XmlFault(ENTITY_EXPANSION);
        }
      }
    );
  });
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > LIMITS.nesting) throw new XmlFault(TOO_DEEP);
    waiting = 0;
    lastTagLine = parser.line;
    listener.open(name, attributes as Attributes);
  });
  parser.on('text', (text) => listener.text(text));
  parser.on('cdata', (text) => listener.text(text));
  parser.on('closetag', ({ name }) => {
    depth--;
    listener.close(name);
  });
  parser.on('error', ({ message }) => {
    const cause = excerpt(message.replace(/^\d+:\d+: |\.$/g, ''));
    // The parser reads on from a bare & to the next semicolon, however far away that is.
    if (cause.includes('entity name') || (ending && parser.line > lastTagLine + 1)) {
      throw input.error(UNENDED, skippedLines + lastTagLine);
    }
    throw new XmlFault(
      ending
        ? phrase(`the file is cut short (${cause})`, `文件不完整（${cause}）`)
        : phrase(`not well-formed XML: ${cause}`, `XML 格式有误：${cause}`)
    );
  });

  try {
    for await (const chunk of input.text()) {
      // Editors leave empty lines before the declaration, which XML forbids.
      const text = read === 0 ? chunk.trimStart() : chunk;
      skippedLines += lineBreaks(chunk.slice(0, chunk.length - text.length));
      read += text.length;
      waiting += text.length;
      parser.write(text);
      if (waiting > LIMITS.value) throw input.error(TOO_LONG, skippedLines + lastTagLine);
    }
    ending = true;
    if (!input.cut) parser.close();
  } catch (error) {
    throw error instanceof XmlFault ? input.error(error.reason, skippedLines + parser.line) : error;
  }
}
