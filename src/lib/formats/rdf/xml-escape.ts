const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#x9;',
  '\n': '&#xA;',
  '\r': '&#xD;'
};

// eslint-disable-next-line no-control-regex -- XML 1.0 has no way to write these
const OUTSIDE_XML = /[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g;

export const fitsXml = (text: string): boolean => text.search(OUTSIDE_XML) < 0;

export const forXml = (text: string): string => text.replace(OUTSIDE_XML, '\ufffd');

export const escapeText = (text: string): string =>
  forXml(text).replace(/[&<>\r]/g, (character) => ESCAPES[character]);

export const escapeAttribute = (text: string): string =>
  text.replace(/[&<"\t\n\r]/g, (character) => ESCAPES[character]);
