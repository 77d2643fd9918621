import { phrase, type Phrase } from '../../core/phrase.js';

export interface Encoding {
  /** A WHATWG name, as TextDecoder takes it. */
  name: string;
  /** What was guessed or overruled, for the summary. */
  remark?: Phrase;
}

/** The decoder's name for a label, or undefined. GBK and GB2312 are subsets of GB18030. */
export function encodingNamed(label: string): string | undefined {
  try {
    const { encoding } = new TextDecoder(label.replace(/^cp936$/i, 'gbk'));
    return encoding === 'gbk' ? 'gb18030' : encoding;
  } catch {
    return undefined;
  }
}

export const encodingTitle = (name: string): string =>
  name.replace(/^(?:utf|gb|iso).*|^./, (part) => part.toUpperCase());

/** The encoding that a byte-order mark, or the zero bytes of UTF-16, show. */
export function markedEncoding(start: Uint8Array): string | undefined {
  const [a, b, c] = start;
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if (a === 0xff && b === 0xfe) return 'utf-16le';
  if (a === 0xfe && b === 0xff) return 'utf-16be';
  if (a === 0x84 && b === 0x31 && c === 0x95) return 'gb18030';
  const sample = start.subarray(0, 4096);
  const zeros = [0, 0];
  sample.forEach((byte, at) => (zeros[at % 2] += Number(byte === 0)));
  const [even, odd] = zeros;
  if (Math.max(even, odd) < Math.max(2, sample.length / 50)) return undefined;
  return odd > 2 * even ? 'utf-16le' : even > 2 * odd ? 'utf-16be' : undefined;
}

export function declaredLabel(start: Buffer): string | undefined {
  const declaration = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/;
  return declaration.exec(start.toString('latin1', 0, 300))?.[1];
}

const within = (byte: number, low: number, high: number): boolean => byte >= low && byte <= high;
const isLetter = (byte = 0): boolean => within(byte | 0x20, 0x61, 0x7a);

// Both Chinese code pages put their punctuation and everyday characters in blocks of their own.
const USUAL: Record<string, (lead: number, trail: number) => number> = {
  gb18030: (lead, trail) => {
    if (trail < 0xa1) return lead >= 0xa1 && lead <= 0xa9 ? 0 : 0.45;
    if (within(lead, 0xb0, 0xd7) || within(lead, 0xa1, 0xa3)) return 1;
    return within(lead, 0xa4, 0xaf) ? 0.1 : 0.45;
  },
  big5: (lead) => (within(lead, 0xa1, 0xc5) ? 0.95 : within(lead, 0xc9, 0xf9) ? 0.2 : 0)
};

const decode = (name: string, sample: Uint8Array): string =>
  new TextDecoder(name).decode(sample, { stream: true });

const occurrences = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

function chineseScore(name: string, sample: Uint8Array): number {
  let total = 0;
  let characters = 0;
  for (let at = 0; at < sample.length - 1; at++) {
    if (sample[at] < 0x80) continue;
    // An accented letter and its neighbour also spell a Han character, but inside a Latin word.
    const inWord = sample[at + 1] < 0x80 && (isLetter(sample[at + 2]) || !(sample[at + 2] >= 0x80));
    const alone = inWord && !(sample[at - 1] >= 0x80 || sample[at - 2] >= 0x80);
    // GBK has the accented letters of pinyin, where Big5 has everyday characters.
    const isAccented =
      name === 'gb18030' &&
      sample[at] === 0xa8 &&
      within(sample[at + 1], 0xa1, 0xba) &&
      isLetter(sample[at - 1]);
    total += isAccented ? 1 : USUAL[name](sample[at], sample[at + 1]) * (alone ? 0.5 : 1);
    characters++;
    at++;
  }
  const broken = occurrences(decode(name, sample), /\ufffd/g);
  return characters ? (total - 3 * broken) / characters : 0;
}

function westernScore(sample: Buffer): number {
  const text = sample.toString('latin1');
  let total = 0;
  let bytes = 0;
  for (const { 0: run, index } of text.matchAll(/[\x80-\xff]+/g)) {
    const inWord = isLetter(sample[index - 1]) || isLetter(sample[index + run.length]);
    if (run.length === 1) total += 0.9;
    else if (run.length <= 3 && inWord) total += 0.6 * run.length;
    bytes += run.length;
  }
  return total / bytes;
}

function weigh(sample: Buffer): string | undefined {
  const scores: [string, number][] = [
    ['gb18030', chineseScore('gb18030', sample)],
    ['big5', chineseScore('big5', sample)],
    ['windows-1252', westernScore(sample)]
  ];
  const [name, score] = scores.sort((a, b) => b[1] - a[1])[0];
  return score >= 0.4 ? name : undefined;
}

/**
 * Chooses an encoding from bytes that start shortly before the first one outside ASCII. Undefined
 * when none that we know makes sense of them.
 */
export function chooseEncoding(sample: Buffer, declared?: string): Encoding | undefined {
  const text = decode('utf-8', sample);
  const broken = occurrences(text, /\ufffd/g);
  const sound = occurrences(text, /[\u0080-\ufffc]/g);
  // A damaged UTF-8 file must fail at its damage, and not turn into another code page's nonsense.
  const isUtf8 = sound > 0 ? sound >= 3 * broken : broken === 0;
  const overruled = (name: string): Encoding => ({
    name,
    remark: phrase(
      `declared as ${encodingTitle(declared ?? '')} but saved as ${encodingTitle(name)}`,
      `声明的编码是 ${encodingTitle(declared ?? '')}，实际保存为 ${encodingTitle(name)}`
    )
  });
  if (declared && !declared.startsWith('utf-')) {
    // Short GBK text can pass for two-byte UTF-8, but not for three-byte Chinese.
    const resaved = isUtf8 && (declared === 'windows-1252' || /[\u0800-\ufffc]/.test(text));
    return resaved && sound > 0 ? overruled('utf-8') : { name: declared };
  }
  if (isUtf8) return { name: 'utf-8' };
  const name = weigh(sample);
  if (!name) return undefined;
  if (declared) return overruled(name);
  const title = encodingTitle(name);
  return {
    name,
    remark: phrase(
      `the text is not UTF-8 and reads as ${title}; if it looks wrong, give the encoding (--encoding)`,
      `文本不是 UTF-8，已按 ${title} 读取；如有乱码，请指定编码（--encoding）`
    )
  };
}
