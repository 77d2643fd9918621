import { phrase, type Phrase } from '../../core/phrase.js';

const AS_TABLE = phrase(
  'save its table as an Excel workbook or CSV',
  '请将其中的表格另存为 Excel 或 CSV'
);
const AS_SKOS = phrase(
  'export it as SKOS in Turtle or RDF/XML, or as a table',
  '请导出为 Turtle 或 RDF/XML 格式的 SKOS，或导出为表格'
);
const AS_MARC = phrase('export it as ISO 2709 or MARCXML', '请导出为 ISO 2709 或 MARCXML');
const UNPACK = phrase('unpack it first', '请先解压');

export const notRead = (name: Phrase, advice = AS_TABLE): Phrase =>
  phrase(
    `this is ${name.en}, which is not read; ${advice.en}`,
    `这是${name.zh}，无法读取；${advice.zh}`
  );

const xml = (root: string): RegExp =>
  new RegExp(`^(?:\\s*<[?!][^<>]*>)*\\s*<(?:\\w+:)?${root}`, 'i');

// Each pattern is tried on the file's first bytes, taken as Latin-1.
const FORMATS: [RegExp, en: string, zh: string, advice?: Phrase][] = [
  [/^%PDF-/, 'a PDF document', ' PDF 文档'],
  [/^\{\\rtf/, 'an RTF document', ' RTF 文档'],
  [/^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a)/, 'a picture', '图片'],
  [/^(?:Rar!|7z\xbc\xaf|BZh\d1AY|\xfd7zXZ)/, 'an archive', '压缩包', UNPACK],
  [/^SQLite format 3/, 'a database or a workspace', '数据库或工作区'],
  [/^.{4}Standard (?:Jet|ACE) DB/s, 'an Access database', ' Access 数据库'],
  [/^=LDR {2}/, 'MARC as text', '文本形式的 MARC 文件', AS_MARC],
  [xml('ClaML\\b'), 'ClaML', ' ClaML', AS_SKOS],
  [xml('Ontology\\s[^<>]*ontologyIRI'), 'OWL/XML', ' OWL/XML', AS_SKOS],
  [/^(?:Prefix|Ontology)\(/, 'OWL in functional syntax', ' OWL 函数式语法', AS_SKOS],
  [/^(?:Prefix|Ontology): .*</, 'OWL in Manchester syntax', ' OWL 曼彻斯特语法', AS_SKOS],
  [/^format-version: 1\.\d|^\[Term\]\s+id: /, 'an OBO ontology', ' OBO 本体', AS_SKOS],
  [/^(?:INSERT INTO|CREATE TABLE|DROP TABLE) [`"\w]/m, 'an SQL script', ' SQL 脚本']
];

/** Why a file cannot be read, when its first bytes show a format that has no reader. */
export function otherFormat(start: Buffer): Phrase | undefined {
  const text = start.toString('latin1', 0, 4096).replace(/^\xef\xbb\xbf/, '');
  const found = FORMATS.find(([pattern]) => pattern.test(text));
  return found && notRead(phrase(found[1], found[2]), found[3]);
}
