import { SaxesParser } from '@rubensworks/saxes';
import { phrase, type Phrase } from '../../core/phrase.js';
import type { Input } from '../input/input.js';
import { lineBreaks } from '../input/text.js';
import { LIMITS, TOO_LONG } from '../limits.js';
import { excerpt } from '../summary.js';
import { SUBFIELD, type Field, type MarcRecord, type RecordListener } from './record.js';

const UNCLOSED = phrase('it is cut short', '记录不完整');
const UNOPENED = phrase('its opening tag is missing', '缺少起始标签');
const UNENDED = phrase(
  'the file ends before its last closing tag, so records may be missing',
  '文件在最后的结束标签之前就已结束，可能缺少记录'
);

// A comment or CDATA section that is not yet whole matches to the end of the text.
const BOUNDARY =
  /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<(\/?)(?:[\w.-]+:)?record(?:\s[^<>]*)?>/g;
const HAS_FIELDS = /<(?:[\w.-]+:)?(?:leader|controlfield|datafield)\b/;
const ID = /tag\s*=\s*["']001["']\s*>([^<]{1,60})</;

const withoutComments = (xml: string): string => xml.replace(/<!--[^]*?-->/g, '');

/** One record element. Names are taken without their namespace, as libraries use several. */
function parse(xml: string): MarcRecord | Phrase {
  const record: MarcRecord = { leader: '', fields: [] };
  const parser = new SaxesParser({ xmlns: false, position: false });
  let [text, packed] = ['', ''];
  let field: Field | undefined;
  let fault: Phrase | undefined;
  parser.on('error', ({ message }) => {
    const cause = excerpt(message.replace(/\.$/, ''));
    fault ??= phrase(`not well-formed XML: ${cause}`, `XML 格式有误：${cause}`);
  });
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('opentag', ({ name, attributes }) => {
    const { tag = '', ind1, ind2, code = '' } = attributes as Partial<Record<string, string>>;
    const element = name.slice(name.indexOf(':') + 1);
    text = '';
    if (element === 'controlfield' || element === 'datafield') {
      const indicators = (ind1?.[0] ?? ' ') + (ind2?.[0] ?? ' ');
      record.fields.push((field = { tag, data: element === 'datafield' ? indicators : '' }));
      if (!/^[\dA-Za-z]{3}$/.test(tag))
        fault ??= phrase(`“${excerpt(tag)}” is no field tag`, `“${excerpt(tag)}”不是字段号`);
    } else if (element === 'subfield') {
      if (field && code.length === 1) field.data += SUBFIELD + code;
      else fault ??= phrase('a subfield lacks its code or its field', '有子字段缺少代码或所属字段');
    }
  });
  parser.on('closetag', ({ name }) => {
    const element = name.slice(name.indexOf(':') + 1);
    if (element === 'leader') record.leader = text;
    else if (element === 'recordData') packed = text.trim();
    else if (field && (element === 'subfield' || element === 'controlfield')) field.data += text;
    if (element === 'controlfield' || element === 'datafield') field = undefined;
  });
  parser.write(xml).close();
  // SRU may send a record as escaped text.
  if (!fault && record.fields.length === 0 && packed.startsWith('<')) return parse(packed);
  return fault ?? (record.fields.length > 0 ? record : phrase('it has no fields', '没有任何字段'));
}

/** Streams the records of a MARCXML file. Each is parsed by itself, so that a fault costs only one. */
export async function readMarcXml(input: Input, listener: RecordListener): Promise<void> {
  /** What follows the last tag of a record, and the line on which that starts. */
  let [rest, line] = ['', 1];
  let isOpen = false;
  let number = 0;

  function tell(read: MarcRecord | Phrase, xml: string): void {
    const place = { number: ++number, line };
    if ('leader' in read) listener.record(read, place);
    else listener.damaged(read, place, ID.exec(xml)?.[1]);
  }

  for await (const chunk of input.text()) {
    const text = rest + chunk;
    let from = 0;
    for (const { 0: tag, 1: slash, index } of text.matchAll(BOUNDARY)) {
      if (slash === undefined || (index === 0 && isOpen)) continue;
      const end = slash ? index + tag.length : index;
      const xml = text.slice(from, end);
      if (slash && isOpen) tell(parse(xml), xml);
      else if (HAS_FIELDS.test(withoutComments(xml))) tell(isOpen ? UNCLOSED : UNOPENED, xml);
      line += lineBreaks(xml);
      [from, isOpen] = [end, !slash];
    }
    rest = text.slice(from);
    if (rest.length > LIMITS.value) throw input.error(TOO_LONG, line);
  }
  if (input.cut) return;
  if (isOpen) return tell(UNCLOSED, rest);
  const root = /<([\w.:-]+)/.exec(withoutComments(input.head))?.[1] ?? '';
  if (!/(?:^|:)record$/.test(root) && !rest.includes(`</${root}`))
    input.summary.warnings.push(UNENDED);
}
