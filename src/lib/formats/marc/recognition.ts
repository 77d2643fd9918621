/** A leader: the record's length, its status and type, the sizes of its codes, and where its data starts. */
export const LEADER = /\d{5}[a-z][a-z ].{3}22\d{5}.{3}45/;

/** Also by the separators, so that a damaged first record does not hide the others. */
export function isIso2709(start: Buffer): boolean {
  const text = start.toString('latin1');
  // eslint-disable-next-line no-control-regex -- a directory's end, and a subfield's start
  return text.search(LEADER) === 0 || (/\d{12}\x1e/.test(text) && text.includes('\x1f'));
}

/** In any namespace, and inside an SRU or OAI-PMH reply. */
export const isMarcXml = (head: string): boolean =>
  head.startsWith('<') &&
  !/^(?:\s*<[?!][^<>]*>)*\s*<(?:\w+:)?RDF\b/.test(head) &&
  /(?:<|&lt;)(?:[\w.-]+:)?(?:controlfield|datafield)\s[^<>]*tag\s*=|<(?:[\w.-]+:)?collection\s[^<>]*(?:MARC21|marcxchange)/.test(
    head
  );
