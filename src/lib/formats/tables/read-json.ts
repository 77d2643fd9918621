import { phrase } from '../../core/phrase.js';
import type { Input } from '../input/input.js';
import { isObject, jsonValues, parseJson, type JsonObject } from '../input/json.js';
import { lineBreaks } from '../input/text.js';
import { LIMITS, tooMany } from '../limits.js';
import { addUnused } from '../summary.js';
import { isClassNumber } from './cells.js';
import { headingOf } from './headers.js';
import { cleanRow, share, type Row, type Sheet } from './table.js';

const LINE = 'line';
const TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|\{(\s*\})?|-?\d[\d.eE+-]*|\r\n?|\n/g;
const CHILDREN = /child|sub|nodes|items|narrower|子|下[级位]/i;
const BESIDE = phrase('a value beside the list of records', '记录列表之外的值');

/**
 * Parses JSON so that nothing of its text is lost: 1.10 stays "1.10", each object knows its line, and
 * its own keys start with a space, since JavaScript would sort those that are numbers.
 */
function parseAsWritten(input: Input, text: string, firstLine = 1): unknown {
  parseJson(input, text, firstLine);
  let line = firstLine;
  return JSON.parse(
    text.replace(TOKEN, (token, string?: string, colon?: string, closed?: string) => {
      const opens = token.startsWith('{') && `{"${LINE}":${line}${closed ? '}' : ','}`;
      if (colon ?? !string) line += lineBreaks(token);
      if (string) return colon ? `" ${string.slice(1)}:` : string;
      return opens || (/^[-\d]/.test(token) ? `"${token}"` : token);
    })
  );
}

const fieldsOf = (node: JsonObject): [string, unknown][] =>
  Object.entries(node).flatMap(([key, value]) =>
    key === LINE ? [] : [[key.slice(1), value] as [string, unknown]]
  );

const isScalar = (value: unknown): boolean => typeof value !== 'object' || value === null;
const isRecords = (value: unknown): value is JsonObject[] =>
  Array.isArray(value) && value.length > 0 && value.every(isObject);
const isLanguageMap = (value: unknown): value is JsonObject =>
  isObject(value) &&
  fieldsOf(value).every(([key]) => key !== 'id' && /^[a-z]{2}(?:[-_][A-Za-z]{2,4})?$/.test(key));

/** A value as a cell. A linked record is named by its identifier, its code or its name. */
function cellOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(cellOf).filter(Boolean).join('\n');
  if (!isObject(value)) return String(value ?? '');
  const fields = fieldsOf(value);
  const naming = ['id', 'notation', 'label'].map((kind) =>
    fields.find(([key]) => headingOf(key) === kind)
  );
  return cellOf((naming.find(Boolean) ?? fields[0])?.[1]);
}

/** Whether an object is one concept with its fields, and not a map from codes or names to concepts. */
function isRecord(node: JsonObject): boolean {
  const fields = fieldsOf(node);
  if (share(fields, ([key]) => isClassNumber(key) && /\d/.test(key)) > 0.5) return false;
  const isKnown = ([key, value]: [string, unknown]): boolean =>
    Boolean(headingOf(key)) && (isScalar(value) || isLanguageMap(value));
  return (
    (fields.length < 100 && fields.some(isKnown)) ||
    (fields.some(([, value]) => isScalar(value)) && fields.some(([key]) => CHILDREN.test(key)))
  );
}

/** Turns JSON records, lists and trees into one table: a row a record, a column a key. */
class Flattener {
  readonly rows: Row[] = [];
  readonly columns = new Map([['depth', 0]]);
  nested = false;
  private size = 0;

  constructor(private readonly input: Input) {}

  /** `inList` says that the value is an item of a list, and so one concept. */
  walk(value: unknown, depth: number, line: number, inList = false, key?: string): void {
    const own = isObject(value) ? Number(value[LINE]) : line;
    const keyed: [string, unknown][] =
      key === undefined ? [] : [[isClassNumber(key) ? 'key' : 'name', key]];
    if (
      isObject(value) &&
      (isRecord(value) || (inList && fieldsOf(value).some(([, one]) => isScalar(one))))
    )
      return this.addRecord(
        [...keyed.map(([, text]): [string, unknown] => ['key', text]), ...fieldsOf(value)],
        depth,
        own
      );
    if (isScalar(value))
      return this.add(
        key === undefined
          ? [['name', value]]
          : [
              ['key', key],
              ['value', value]
            ],
        depth,
        own
      );
    if (key !== undefined) this.add(keyed, depth++, own);
    if (Array.isArray(value)) for (const item of value) this.walk(item, depth, own, true);
    else
      for (const [name, item] of fieldsOf(value as JsonObject))
        this.walk(item, depth, own, false, name);
  }

  private addRecord(fields: [string, unknown][], depth: number, line: number): void {
    const keys = new Set(fields.map(([key]) => key));
    const holdsChildren = ([key, value]: [string, unknown]): boolean => {
      if (!Array.isArray(value) || value.length === 0) return false;
      if (!isRecords(value))
        return (
          CHILDREN.test(key) &&
          !fields.some(([name]) => ['id', 'notation'].includes(headingOf(name) ?? ''))
        );
      const heading = headingOf(key);
      // Under "narrower", bare identifiers are links to records elsewhere.
      if (heading)
        return (
          heading === 'narrower' && fieldsOf(value[0]).some(([name]) => headingOf(name) !== 'id')
        );
      return CHILDREN.test(key) || share(fieldsOf(value[0]), ([name]) => keys.has(name)) > 0.5;
    };
    const children = fields.filter(holdsChildren);
    this.add(
      fields.filter((field) => !children.includes(field)),
      depth,
      line
    );
    for (const [, list] of children) this.walk(list, depth + 1, line);
  }

  private add(fields: [string, unknown][], depth: number, line: number): void {
    const cells = [String(depth)];
    const put = (key: string, value: unknown): void => {
      const [cell, name] = [cellOf(value), key === 'depth' ? 'depth ' : key];
      if (!cell) return;
      if (!this.columns.has(name)) this.columns.set(name, this.columns.size);
      if (this.columns.size > LIMITS.columns)
        throw this.input.error(tooMany(LIMITS.columns, phrase('keys', '键名')), line);
      cells[this.columns.get(name) ?? 0] = cell;
    };
    for (const [key, value] of fields) {
      if (isLanguageMap(value))
        for (const [tag, text] of fieldsOf(value)) put(`${key}@${tag.replace('_', '-')}`, text);
      else if (isObject(value) && !headingOf(key))
        for (const [name, inner] of fieldsOf(value)) put(`${key}.${name}`, inner);
      else put(key, value);
    }
    if ((this.size += cells.length) > LIMITS.cells)
      throw this.input.error(tooMany(LIMITS.cells, phrase('cells', '单元格')));
    this.nested ||= depth > 0;
    this.rows.push({ line, cells: Array.from(cells, (cell) => cell ?? '') });
  }
}

/** The list inside an envelope such as `{"status": 200, "data": [...]}`, or else the value itself. */
function unwrapped(value: unknown, input: Input): unknown {
  if (!isObject(value)) return value;
  const fields = fieldsOf(value);
  const inner = fields.filter(([, one]) =>
    Array.isArray(one) ? !one.every(isScalar) : !isScalar(one)
  );
  const lists = inner.filter(([, one]) => Array.isArray(one));
  const [only, ...more] = lists.length > 0 ? lists : inner;
  if (
    !only ||
    more.length > 0 ||
    !/^[A-Za-z_]{3,}$/.test(only[0]) ||
    /child|narrower/i.test(only[0])
  )
    return value;
  if (!Array.isArray(only[1]) && !/^(?:data|results?)$/i.test(only[0])) return value;
  for (const [key, one] of fields)
    if (one !== only[1])
      addUnused(input.summary, Number(value[LINE]), `${key}: ${cellOf(one)}`, BESIDE);
  return unwrapped(only[1], input);
}

/** Undefined for a document that turns out to be JSON-LD. */
export async function readJson(input: Input): Promise<Sheet[] | undefined> {
  const flattener = new Flattener(input);
  const plain: Row[] = [];
  for await (const [given, line] of jsonValues(input, parseAsWritten)) {
    if (isObject(given) && ' @context' in given) return undefined;
    if (line) input.summary.format = 'JSON Lines';
    const value = line ? [given] : unwrapped(given, input);
    // Lists of lists are a table already.
    if (Array.isArray(value) && value.every((row) => Array.isArray(row) && row.every(isScalar)))
      value.forEach((row: unknown[], at) =>
        plain.push(...[cleanRow(line ?? at + 1, row.map(cellOf)) ?? []].flat())
      );
    else flattener.walk(value, 0, line ?? 1, false);
  }
  const { rows, columns, nested } = flattener;
  if (rows.length === 0) return [{ rows: plain }];
  const table = [{ line: 1, cells: [...columns.keys()] }, ...rows, ...plain];
  return [
    {
      rows: table.flatMap(({ line, cells }) => cleanRow(line, cells.slice(nested ? 0 : 1)) ?? []),
      records: nested ? 'nested' : 'flat'
    }
  ];
}
