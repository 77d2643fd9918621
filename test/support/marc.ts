import { spawnSync } from 'node:child_process';
import iconv from 'iconv-lite';

export const AUTHORITY = '00000nx  j2200000   450 ';
export const BOOK = '00000nam0 2200000   450 ';
export const CODED = '100 ##$a20200101achiy0120    ea';

/** Fields as cataloguers print them, `250 ##$a医学史`, in ISO 2709. Written apart from the product's writer. */
export function iso(leader, lines, encoding = 'gbk') {
  const fields = lines.map((line) => {
    const data = line.slice(4).replace(/^[#\d]{2}(?=\$)/, (marks) => marks.replaceAll('#', ' '));
    return iconv.encode(`${data.replaceAll('$', '\x1f')}\x1e`, encoding);
  });
  const pad = (number, width) => String(number).padStart(width, '0');
  let start = 0;
  const directory = fields.map(
    ({ length }, i) => lines[i].slice(0, 3) + pad(length, 4) + pad((start += length) - length, 5)
  );
  const base = 25 + 12 * fields.length;
  const head = pad(base + start + 1, 5) + leader.slice(5, 12) + pad(base, 5) + leader.slice(17);
  return Buffer.concat([
    Buffer.from(`${head}${directory.join('')}\x1e`),
    ...fields,
    Buffer.from('\x1d')
  ]);
}

export const term = (id, ...lines) => iso(AUTHORITY, [`001 ${id}`, CODED, ...lines]);

export const book = (id, ...lines) => iso(BOOK, [`001 ${id}`, CODED, '200 1#$a书名', ...lines]);

export const joined = (records, between = '') =>
  Buffer.concat(records.flatMap((record) => [record, Buffer.from(between)]));

export function xml(leader, lines) {
  const fields = lines.map((line) => {
    const [marks, ...subfields] = line.slice(4).split('$');
    if (subfields.length === 0)
      return `<controlfield tag="${line.slice(0, 3)}">${marks}</controlfield>`;
    const [first, second] = marks.replaceAll('#', ' ');
    const inner = subfields.map((one) => `<subfield code="${one[0]}">${one.slice(1)}</subfield>`);
    return `<datafield tag="${line.slice(0, 3)}" ind1="${first}" ind2="${second}">${inner.join('')}</datafield>`;
  });
  return `<record><leader>${leader}</leader>${fields.join('')}</record>`;
}

export const collection = (...records) =>
  `<collection xmlns="http://www.loc.gov/MARC21/slim">\n${records.join('\n')}\n</collection>`;

/** Each record's fields with this tag, as printed, by its control number. */
export function fieldsIn(bytes, tag, encoding = 'gbk') {
  const records = bytes
    .toString('latin1')
    .split('\x1d')
    .map((one) => one.trimStart())
    .filter(Boolean);
  return Object.fromEntries(
    records.map((record) => {
      const [directory, ...fields] = iconv
        .decode(Buffer.from(record, 'latin1'), encoding)
        .split('\x1e');
      const tags = directory
        .slice(24)
        .match(/.{12}/g)
        .map((entry) => entry.slice(0, 3));
      const own = fields.filter((_, i) => tags[i] === tag);
      return [fields[0], own.map((field) => field.slice(2).replaceAll('\x1f', '$'))];
    })
  );
}

export const yaz = (...words) => spawnSync('yaz-marcdump', words);

/** CI installs it, and must not pass without it. */
export const lacksYaz = !process.env.CI && Boolean(yaz('-V').error);

/** Model-labelled terms for the small schedule of `schemes.ts`. */
export const TERM_RECORDS = [
  term(
    'S1',
    '250 ##$a医学史$9yi xue shi',
    '450 ##$a医史',
    '690 ##$aR-09$v5',
    '692 ##$a61.09$v3',
    '801 #0$aCN$b镕'
  ),
  term('S2', '200 #0$a张仲景$f150-219', '550 ##$a医学史', '690 ##$aR-092$v5', '690 ##$aK826.2$v5'),
  term('S3', '250 ##$a客车', '330 ##$a总论入此。', '690 ##$aU469.1$v5', '801 #0$aCN'),
  term('S4', '250 ##$a卧铺客车', '550 ##$5g$3S3$a客车', '690 ##$aU469$v5', '801 #0$aCN'),
  term('S5', '250 ##$a图书馆学', '801 #0$aCN')
];
