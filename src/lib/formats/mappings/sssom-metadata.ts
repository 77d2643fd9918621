import { existsSync } from 'node:fs';
import { parseDocument } from 'yaml';
import { phrase } from '../../core/phrase.js';
import type { Slots } from '../../core/statement.js';
import { Input } from '../input/input.js';
import { isObject, listOf } from '../input/json.js';
import { excerpt } from '../summary.js';
import { COLUMN, SLOTS } from './slots.js';

export type Metadata = Record<string, unknown>;

export function parseMetadata(input: Input, yaml: string): Metadata {
  const refuse = (cause: string, line?: number): Error =>
    input.error(
      phrase(`the metadata is not valid YAML: ${cause}`, `元数据不是有效的 YAML：${cause}`),
      line
    );
  const document = parseDocument(yaml, { schema: 'failsafe', uniqueKeys: false });
  const [error] = document.errors;
  if (error) throw refuse(excerpt(error.message.split(' at line')[0]), error.linePos?.[0].line);
  try {
    const value: unknown = document.toJS();
    return typeof value === 'object' ? { ...value } : {};
  } catch (cause) {
    throw refuse(excerpt((cause as Error).message));
  }
}

/** The metadata that was given with the table, or that lies beside it. */
export async function externalMetadata({ path, options }: Input): Promise<Metadata> {
  const stem = path.replace(/(?:\.sssom)?\.\w+(?:\.gz)?$/, '');
  const beside =
    options.metadata?.path ??
    [`${stem}.sssom.yml`, `${stem}.sssom.yaml`].find((name) => existsSync(name));
  if (!beside) return {};
  const input = await Input.open(beside, { name: options.metadata?.name });
  return parseMetadata(input, await input.wholeText());
}

/** A metadata line without its `#`, and without the quotes and padding that a spreadsheet adds. */
export function yamlLine(line: string): string {
  const bare = line.replace(/(?<![\t,; ])[\t,; ]+$/, '');
  const text = /^".*"$/.test(bare) ? bare.slice(1, -1).replaceAll('""', '"') : bare;
  return text.replace(/^\s*#/, '');
}

/** The set's own slots, and those that it gives for all its records. */
export function slotsOfMetadata(
  metadata: Metadata,
  expand: (curie: string) => string
): { about: Slots; shared: Slots } {
  const [about, shared]: Record<string, string[]>[] = [{}, {}];
  for (const [name, value] of Object.entries(metadata)) {
    const slot = SLOTS.get(name);
    const texts = listOf(value)
      .map((one) => (typeof one === 'string' ? one : JSON.stringify(one)))
      .filter(Boolean);
    if (name === 'curie_map')
      about[name] = Object.entries(isObject(value) ? value : {}).map((entry) => entry.join(' '));
    else if (name === 'extension_definitions') about[name] = texts;
    else if (texts.length === 0 || name === 'sssom_version' || name === 'mapping_date') continue;
    else if (!slot || slot.of === 'record') about[COLUMN + name] = texts;
    else
      (slot.of === 'shared' ? shared : about)[name] =
        slot.type === 'entity' ? texts.map(expand) : texts;
  }
  return { about, shared };
}
