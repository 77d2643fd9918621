import { phrase } from '../../core/phrase.js';
import type { Input } from '../input/input.js';
import { isObject, jsonValues, type JsonObject } from '../input/json.js';
import {
  fieldsOf,
  isLanguageMap,
  isRecords,
  isScalar,
  LINE,
  parseAsWritten
} from '../input/json-as-written.js';
import { LIMITS, tooMany } from '../limits.js';
import { addUnused } from '../summary.js';
import { isClassNumber } from './cells.js';
import { headingOf } from './headers.js';
import { relationInCell } from './relation-words.js';
import { cleanRow, share, type Row, type Sheet } from './table.js';

const CHILDREN = /child|sub(?!j|st)|nodes|items|narrower|子|下[级位]/i;
const NO_CHILDREN =
  /map|match|syno|alias|label|name|term|note|subj|tag|keyw|rel|alt|transl|exam|ref|link|see|sour|targ|incl|excl|lang|同义|别名|映射|相关|注/i;
const BESIDE = phrase('a value beside the list of records', '记录列表之外的值');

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
  if (share(fields, ([key]) => isCode(key)) > 0.5) return false;
  const isKnown = ([key, value]: [string, unknown]): boolean =>
    Boolean(headingOf(key)) && (isScalar(value) || isLanguageMap(value));
  return (
    (fields.length < 100 && fields.some(isKnown)) ||
    (fields.some(([, value]) => isScalar(value)) && fields.some(([key]) => CHILDREN.test(key)))
  );
}

const isCode = (text: string): boolean => isClassNumber(text) && /\d/.test(text);

/** Whether a record's field holds the concepts below it, and not its synonyms, links or mappings. */
function holdsChildren([key, value]: [string, unknown], fields: [string, unknown][]): boolean {
  if (isObject(value))
    return CHILDREN.test(key) && fieldsOf(value).every(([, one]) => isObject(one));
  if (!Array.isArray(value) || value.length === 0) return false;
  const heading = headingOf(key);
  const mayBe = CHILDREN.test(key) || (!heading && !NO_CHILDREN.test(key));
  // Beside an identifier, plain values are links to records elsewhere.
  if (!isRecords(value))
    return (
      mayBe &&
      (CHILDREN.test(key) || fields.length === 2) &&
      !fields.some(
        ([name, one]) => /^(?:id|notation)$/.test(headingOf(name) ?? '') || isCode(cellOf(one))
      )
    );
  const own = fieldsOf(value[0]);
  if (own.some(([, one]) => typeof one === 'string' && relationInCell(one) && !CHILDREN.test(key)))
    return false;
  return mayBe && own.some(([name]) => headingOf(name) !== 'id');
}

/** Turns JSON records, lists and trees into one table: a row a record, a column a key. */
class Flattener {
  readonly rows: Row[] = [];
  readonly columns = new Map([['depth', 0]]);
  nested = false;
  private readonly topKeys = new Set<string>();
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
    if (key === undefined && depth === 0 && this.addCodeMaps(value, own)) return;
    if (key !== undefined) this.add(keyed, depth++, own);
    if (Array.isArray(value)) for (const item of value) this.walk(item, depth, own, true);
    else
      for (const [name, item] of fieldsOf(value as JsonObject))
        this.walk(item, depth, own, false, name);
  }

  /** Maps from codes to names under their parent's code or a heading, and lists of codes under a code. */
  private addCodeMaps(value: unknown, line: number): boolean {
    const groups = isObject(value) ? fieldsOf(value) : [];
    const isCodeMap = (map: unknown): boolean =>
      isObject(map) && fieldsOf(map).every(([key, name]) => isCode(key) && isScalar(name));
    const isCodeList = (list: unknown): boolean =>
      Array.isArray(list) && list.every((code) => typeof code === 'string' && isCode(code));
    if (groups.length > 0 && groups.every(([key, list]) => isCode(key) && isCodeList(list))) {
      for (const [key, list] of groups)
        this.add(
          [
            ['key', key],
            ['value', list]
          ],
          0,
          line
        );
      return true;
    }
    if (
      groups.length === 0 ||
      !groups.every(([key, map]) => /^[a-z_]+$|\d/.test(key) && isCodeMap(map))
    )
      return false;
    for (const [outer, map] of groups as [string, JsonObject][])
      for (const [code, name] of fieldsOf(map))
        this.add(
          [
            ['code', code],
            ['name', name],
            ['parent', isCode(outer) ? outer : '']
          ],
          0,
          Number(map[LINE])
        );
    return true;
  }

  private addRecord(given: [string, unknown][], depth: number, line: number): void {
    const fields = given.map(([key, value]): [string, unknown] => [
      this.keyAbove(key, given, depth),
      value
    ]);
    if (depth === 0) for (const [key] of fields) this.topKeys.add(key);
    const children = fields.filter((field) => holdsChildren(field, fields));
    const rest = fields.filter((field) => !children.includes(field));
    // A list of targets, each with its relation, is a row for each.
    const targets = rest.find(
      ([, value]) =>
        isRecords(value) &&
        fieldsOf(value[0]).some(([, one]) => typeof one === 'string' && relationInCell(one))
    );
    for (const target of (targets?.[1] as JsonObject[] | undefined) ?? [undefined]) {
      const own = target
        ? fieldsOf(target).map(([name, value]): [string, unknown] => [
            `${targets?.[0]}.${name}`,
            value
          ])
        : [];
      this.add([...rest.filter((field) => field !== targets), ...own], depth, line);
    }
    for (const [, list] of children) this.walk(list, depth + 1, line);
  }

  /** A level may have keys of its own: `cityCode` goes into the column of `provinceCode`. */
  private keyAbove(key: string, fields: [string, unknown][], depth: number): string {
    const endOf = (name: string) =>
      /(?:code|id|name|label|title|代码|编码|名称)$/i.exec(name)?.[0].toLowerCase();
    if (depth === 0 || this.topKeys.has(key) || !endOf(key) || /parent|pid/i.test(key)) return key;
    const alike = [...this.topKeys].filter(
      (top) => endOf(top) === endOf(key) && !fields.some(([name]) => name === top)
    );
    return alike.length === 1 ? alike[0] : key;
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
      // Several records in one cell are no code and no name, whatever each of them has.
      else put(key, isRecords(value) && !headingOf(key) ? `[${cellOf(value)} …]` : value);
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
    /child|narrower|^sub(?!j)/i.test(only[0])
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
