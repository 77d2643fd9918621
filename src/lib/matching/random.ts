/** Mixes one more number into a 32-bit hash. */
export function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x9e3779b1);
  return product ^ (product >>> 15);
}

export function hashOf(text: string, from = 0, to = text.length, seed = 0x51ed27): number {
  let hash = seed;
  for (let i = from; i < to; i++) hash = mix(hash, text.charCodeAt(i));
  return hash;
}

/** Gives numbers from 0 up to 1, the same ones for the same seed. */
export type Random = () => number;

export function seeded(seed: number): Random {
  const start = mix(0x2545f491, seed);
  let step = 0;
  return () => (mix(mix(mix(start, ++step), 0x632be5ab), start) >>> 0) / 2 ** 32;
}

export function shuffled<T>(items: Iterable<T>, random: Random): T[] {
  const list = [...items];
  for (let i = list.length - 1; i > 0; i--) {
    const j = Math.floor(random() * (i + 1));
    [list[i], list[j]] = [list[j], list[i]];
  }
  return list;
}
