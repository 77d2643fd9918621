import { figure, phrase, type Phrase } from '../core/phrase.js';

const MB = 2 ** 20;

/** Each is far above full size; docs/formats.md states them. */
export const LIMITS = {
  /** Bytes of a file, after unpacking. */
  file: 4096 * MB,
  /** Bytes of a JSON document or an unpacked workbook, which are read whole. */
  whole: 500 * MB,
  /** Past `packedFreely` bytes, a file may unpack to this many times its size. */
  packing: 200,
  packedFreely: 32 * MB,
  /** Characters of one value, row or tag. */
  value: 16 * MB,
  /** Characters of an SSSOM file's YAML. */
  metadata: 2 * MB,
  triples: 30_000_000,
  /** A Map holds at most 2^24 keys. */
  terms: 16_000_000,
  rows: 5_000_000,
  cells: 60_000_000,
  columns: 1000,
  nesting: 200,
  /** Characters that one XML entity expands to. */
  entity: 65_536,
  /** Past `packedFreely` characters, entities may add this many times the file's own text. */
  entityGrowth: 10
} as const;

export const megabytes = (bytes: number): string => `${figure(Math.round(bytes / MB))} MB`;

const over = (en: string, zh: string): Phrase => phrase(`over the limit: ${en}`, `超出上限：${zh}`);

export const tooLarge = (bytes: number): Phrase =>
  over(`larger than ${megabytes(bytes)}`, `大于 ${megabytes(bytes)}`);

export const tooMany = (limit: number, what: Phrase): Phrase =>
  over(`more than ${figure(limit)} ${what.en}`, `${what.zh}多于 ${figure(limit)}`);

export const TOO_PACKED = over(
  `it unpacks to more than ${LIMITS.packing} times its size`,
  `解压后超过原大小的 ${LIMITS.packing} 倍`
);

export const TOO_DEEP = over(
  `nested more than ${LIMITS.nesting} levels deep`,
  `嵌套超过 ${LIMITS.nesting} 层`
);

export const TOO_LONG = over(
  `one value is longer than ${megabytes(LIMITS.value)}; is a closing quote or tag missing?`,
  `单个值超过 ${megabytes(LIMITS.value)}；是否缺少后引号或结束标签？`
);

export const ENTITY_EXPANSION = over('XML entities expand too far', 'XML 实体展开后过大');

export const OUT_OF_MEMORY = over(
  'too large for the memory that Node may use; raise it with NODE_OPTIONS=--max-old-space-size=8192',
  'Node 可用的内存不足；可用 NODE_OPTIONS=--max-old-space-size=8192 调高'
);

export const isOverPacked = (unpacked: number, packed: number): boolean =>
  unpacked > LIMITS.packedFreely && unpacked > LIMITS.packing * packed;
