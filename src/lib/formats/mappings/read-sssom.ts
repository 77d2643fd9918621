import { CKOS } from '../../core/namespaces.js';
import { phrase } from '../../core/phrase.js';
import { relationOf } from '../../core/relations.js';
import type { Slots, Statement } from '../../core/statement.js';
import type { Input } from '../input/input.js';
import { looksLikeIri } from '../iri.js';
import { LIMITS, tooLarge } from '../limits.js';
import { addUnused, excerpt, Remarks } from '../summary.js';
import { readRows } from '../tables/delimited.js';
import { ABOVE_HEADER, rowText, type Row } from '../tables/table.js';
import { Resolver } from './resolver.js';
import { conceptFor, type MappingFile, type Sides } from './set.js';
import { COLUMN, isRecordSlot, SLOTS } from './slots.js';
import {
  externalMetadata,
  parseMetadata,
  slotsOfMetadata,
  yamlLine,
  type Metadata
} from './sssom-metadata.js';
import { BUILT_IN_PREFIXES } from './sssom-prefixes.js';
import { addDetails, AS_SKOS, relationMeant, unknownRelation } from './values.js';

/** The columns that go into a statement's own fields. */
const FIELDS =
  /^(?:(?:subject|object)_(?:id|label)|predicate_(?:id|modifier)|mapping_(?:justification|date)|confidence|comment|other)$/;

const LITERAL = phrase(
  'one end is a literal that names no single concept',
  '其中一端是字面值，无法对应到唯一的概念'
);

const SHORT_END = phrase(
  'the last row stops early; check that the file is whole',
  '最后一行提前结束，请检查文件是否完整'
);

/** The values of a slot that may have several. */
const valuesIn = (text: string): string[] =>
  (text.match(/(?:\\[\\|]|[^|])+/g) ?? [])
    .map((value) => value.replace(/\\([\\|])/g, '$1').trim())
    .filter(Boolean);

class SssomRows {
  readonly file: MappingFile & { labels: Map<string, string> } = {
    statements: [],
    labels: new Map()
  };
  readonly warnings = new Remarks();
  private readonly prefixes = new Map([['ckos', CKOS], ...BUILT_IN_PREFIXES]);
  private readonly iris = new Map<string, string>();
  private readonly columns = new Map<string, number>();
  /** The columns that go into a statement's slots, with the name of each slot. */
  private further: [column: number, slot: string][] = [];
  private readonly shared: Slots;
  private width = 0;
  private row: Row = { line: 0, cells: [] };

  constructor(
    private readonly input: Input,
    private readonly metadata: Metadata,
    private readonly resolver: Resolver
  ) {
    for (const [prefix, namespace] of Object.entries(metadata.curie_map ?? {})) {
      if (typeof namespace === 'string') this.prefixes.set(prefix, namespace);
    }
    const { about, shared } = slotsOfMetadata(metadata, (curie) => this.expand(curie) ?? curie);
    [this.file.about, this.shared] = [about, shared];
  }

  get hasHeader(): boolean {
    return this.width > 0;
  }

  add(row: Row): void {
    if (row.cells.every((cell) => cell.trim() === '')) return;
    this.row = row;
    if (!this.hasHeader) return this.readHeader();
    if (row.cells[this.columns.get('predicate_id') ?? 0] === 'predicate_id') return;
    if (row.cells.slice(this.width).some((cell) => cell.trim())) {
      throw this.refuse('the row has more cells than the header', '此行的单元格比表头多');
    }
    this.readStatement();
  }

  /** For a file without a final line break, which may have been cut in its last row. */
  checkEnd(): void {
    const last = this.row.cells.length - 1;
    const required = this.columns.get('mapping_justification') ?? 0;
    const whole = /(?:Matching|Curation|Review|Reasoning|Chaining|Inversion|justification)$/;
    if (last < required || (last === required && !whole.test(this.row.cells[last].trim()))) {
      throw this.refuse(
        'the last row is incomplete; the file is cut short',
        '最后一行不全，文件不完整'
      );
    }
    if (last < this.width - 1) this.warnings.add(SHORT_END);
  }

  private refuse(en: string, zh: string): Error {
    return this.input.error(phrase(en, zh), this.row.line);
  }

  private readHeader(): void {
    const names = this.row.cells.map((cell) => cell.trim().toLowerCase().replaceAll(' ', '_'));
    if (names.filter(Boolean).length === 1) {
      return addUnused(this.input.summary, this.row.line, rowText(this.row), ABOVE_HEADER);
    }
    names.forEach((name, column) => this.columns.set(name, column));
    this.width = names.findLastIndex(Boolean) + 1;
    for (const slot of ['subject_id', 'predicate_id', 'object_id']) {
      if (this.columns.has(slot) || this.columns.has(slot.replace(/(?<=ject)_id/, '_label')))
        continue;
      throw this.refuse(`the header has no column ${slot}`, `表头缺少 ${slot} 列`);
    }
    this.further = names.flatMap((name, column): [number, string][] =>
      !name || FIELDS.test(name)
        ? []
        : [[column, isRecordSlot(name) ? name : COLUMN + this.row.cells[column].trim()]]
    );
  }

  private cell(slot: string): string {
    const column = this.columns.get(slot);
    return column === undefined ? '' : (this.row.cells[column]?.trim() ?? '');
  }

  /** A row's value, or the one that the metadata gives the whole set. */
  private propagated(slot: string): string {
    const shared = this.metadata[slot];
    return this.cell(slot) || (typeof shared === 'string' ? shared : '');
  }

  private expand(curie: string): string | undefined {
    const colon = curie.indexOf(':');
    const namespace = /^https?:\/\//.test(curie)
      ? undefined
      : this.prefixes.get(curie.slice(0, Math.max(0, colon)));
    if (namespace !== undefined) return namespace + curie.slice(colon + 1);
    return looksLikeIri(curie) ? curie : undefined;
  }

  private iri(slot: string): string {
    const curie = this.cell(slot);
    let iri = this.iris.get(curie);
    if (iri !== undefined) return iri;
    if (!curie) throw this.refuse(`the row has no ${slot}`, `此行缺少 ${slot}`);
    iri = this.expand(curie);
    if (iri === undefined) {
      throw this.refuse(
        `the prefix of “${excerpt(curie)}” is not in the curie_map`,
        `“${excerpt(curie)}”的前缀不在 curie_map 中`
      );
    }
    this.iris.set(curie, (iri = conceptFor(iri)));
    return iri;
  }

  private end(
    id: string,
    label: string,
    type: string,
    side: 'source' | 'target'
  ): string | undefined {
    const text = this.cell(label);
    if (!this.cell(id) && this.propagated(type) === 'rdfs literal')
      return this.resolver.byLabel(side, text);
    const iri = this.iri(id);
    if (text) this.file.labels.set(iri, text);
    return iri;
  }

  private slots(): Slots | undefined {
    const own = this.further.flatMap(([column, name]) => {
      const [cell, slot] = [this.row.cells[column]?.trim(), SLOTS.get(name)];
      if (!cell) return [];
      const values = slot?.many ? valuesIn(cell) : [cell];
      return [
        [
          name,
          slot?.type === 'entity' ? values.map((curie) => this.expand(curie) ?? curie) : values
        ]
      ];
    });
    if (own.length === 0 && Object.keys(this.shared).length === 0) return undefined;
    const slots = { ...this.shared, ...Object.fromEntries(own) };
    // A literal end was found among the concepts, and is one of them now.
    for (const type of ['subject_type', 'object_type'])
      if (slots[type]?.[0] === 'rdfs literal') delete slots[type];
    return slots;
  }

  private readStatement(): void {
    const { row, input } = this;
    const subject = this.end('subject_id', 'subject_label', 'subject_type', 'source');
    const relation = relationMeant(this.iri('predicate_id'));
    const object = this.end('object_id', 'object_label', 'object_type', 'target');
    if (!relation || !subject || !object) {
      const reason = relation ? LITERAL : unknownRelation(this.cell('predicate_id'));
      return addUnused(input.summary, row.line, rowText(row), reason);
    }
    if (!relationOf(this.iri('predicate_id')))
      this.warnings.add(AS_SKOS, this.cell('predicate_id'));
    const statement: Statement = { subject, relation, object };
    const modifier = this.cell('predicate_modifier');
    if (/^not$/i.test(modifier)) statement.negated = true;
    else if (modifier) {
      throw this.refuse(
        'predicate_modifier is either Not or empty',
        'predicate_modifier 只能是 Not 或留空'
      );
    }
    const details = {
      slots: this.slots(),
      date: this.propagated('mapping_date'),
      justification: this.cell('mapping_justification'),
      confidence: this.cell('confidence'),
      comment: this.cell('comment'),
      other: this.cell('other')
    };
    addDetails(statement, details, (remark, value) => this.warnings.add(remark, value, row.line));
    this.file.statements.push(statement);
  }
}

export async function readSssom(input: Input, sides: Sides): Promise<MappingFile> {
  const blocks = input.lines();
  let yaml = '';
  let skipped = '';
  let table = '';
  while (!table) {
    const next = await blocks.next();
    if (next.done) break;
    const start = next.value.search(/^(?![\t ]*"?#|[\t,; ]*$)/m);
    const lines = (start < 0 ? next.value : next.value.slice(0, start)).split('\n');
    yaml += lines.map(yamlLine).join('\n');
    skipped += '\n'.repeat(lines.length - 1);
    if (start >= 0) table = next.value.slice(start);
    if (yaml.length > LIMITS.metadata) throw input.error(tooLarge(LIMITS.metadata), 1);
  }
  let ended = true;
  async function* rest(): AsyncGenerator<string> {
    ended = table.endsWith('\n');
    yield skipped + table;
    for await (const block of blocks) {
      ended = block.endsWith('\n');
      yield block;
    }
  }
  try {
    const embedded = parseMetadata(input, yaml);
    const metadata =
      embedded.curie_map && !input.options.metadata
        ? embedded
        : { ...(await externalMetadata(input)), ...embedded };
    const rows = new SssomRows(input, metadata, new Resolver(sides));
    const delimiter = /_id"? *([\t,;|])/i.exec(table)?.[1] ?? '\t';
    await readRows(input, rest(), delimiter, (row) => rows.add(row));
    if (!rows.hasHeader) {
      throw input.error(
        phrase('there is no header row after the metadata', '元数据之后没有表头行'),
        skipped.length + 1
      );
    }
    if (!ended) rows.checkEnd();
    input.summary.warnings.push(...rows.warnings.phrases());
    return rows.file;
  } finally {
    await blocks.return(undefined);
  }
}
