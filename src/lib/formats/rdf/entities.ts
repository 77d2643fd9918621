import { phrase, type Phrase } from '../../core/phrase.js';
import { ENTITY_EXPANSION, LIMITS } from '../limits.js';

const PREDEFINED = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const DECLARATION =
  /<!--[^]*?(?:-->|$)|<!ENTITY\s+([^\s%<]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g;

const withCharacters = (text: string): string =>
  text.replace(
    /&#(?:x([0-9a-f]{1,6})|(\d{1,7}));/gi,
    (reference, hex?: string, decimal?: string) => {
      const code = hex ? parseInt(hex, 16) : Number(decimal);
      return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : reference;
    }
  );

/**
 * The entities that a DOCTYPE declares, each expanded when first used. `onUse` hears the length of
 * every use. External entities are refused and never read.
 */
export function entitiesOf(
  doctype: string,
  refuse: (reason: Phrase) => Error,
  onUse: (length: number) => void
): Record<string, string> {
  const declared = new Map<string, string | undefined>();
  for (const [, name, double, single] of doctype.matchAll(DECLARATION)) {
    if (name && !declared.has(name)) declared.set(name, double ?? single);
  }
  const expanded = new Map(Object.entries(PREDEFINED));

  function expand(name: string, depth: number): string {
    const known = expanded.get(name);
    if (known !== undefined) return known;
    const value = declared.get(name);
    if (value === undefined || value.includes('<')) {
      throw refuse(
        phrase(
          `the entity &${name}; is external, undeclared or holds markup, and is not read`,
          `实体 &${name}; 是外部实体、未声明或含有标记，不予读取`
        )
      );
    }
    if (depth > LIMITS.nesting) throw refuse(ENTITY_EXPANSION);
    let length = value.length;
    const text = withCharacters(value).replace(/&([^\s&;]+);/g, (reference, inner: string) => {
      const part = inner.startsWith('#') ? withCharacters(reference) : expand(inner, depth + 1);
      length += part.length;
      if (length > LIMITS.entity) throw refuse(ENTITY_EXPANSION);
      return part;
    });
    if (length > LIMITS.entity) throw refuse(ENTITY_EXPANSION);
    onUse(text.length);
    expanded.set(name, text);
    return text;
  }

  const entities: Record<string, string> = Object.assign(Object.create(null), PREDEFINED);
  for (const name of declared.keys()) {
    Object.defineProperty(entities, name, {
      get() {
        const text = expand(name, 0);
        onUse(text.length);
        return text;
      }
    });
  }
  return entities;
}
