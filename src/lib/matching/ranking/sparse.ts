/** Numbers of which most are zero: a bit for each, and the values of the others. */
export interface Sparse {
  length: number;
  present: Uint8Array;
  values: Float32Array;
}

let spare = new Float32Array(0);

const spareOf = (length: number): Float32Array =>
  (spare.length < length ? (spare = new Float32Array(length)) : spare).subarray(0, length);

export function sparse(numbers: Float32Array): Sparse {
  const { length } = numbers;
  const present = new Uint8Array(Math.ceil(length / 8));
  const values = spareOf(length);
  let count = 0;
  for (let i = 0; i < length; i++) {
    if (numbers[i] === 0) continue;
    present[i >> 3] |= 1 << (i & 7);
    values[count++] = numbers[i];
  }
  return { length, present, values: values.slice(0, count) };
}

/** All the numbers again, in memory that the next call here overwrites. */
export function dense({ length, present, values }: Sparse): Float32Array {
  const numbers = spareOf(length).fill(0);
  for (let byte = 0, count = 0; byte < present.length; byte++) {
    for (let bits = present[byte]; bits; bits &= bits - 1) {
      numbers[8 * byte + 31 - Math.clz32(bits & -bits)] = values[count++];
    }
  }
  return numbers;
}
