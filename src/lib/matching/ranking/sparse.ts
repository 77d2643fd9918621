/** Numbers of which most are zero: a bit for each, and the values of the others. */
export interface Sparse {
  length: number;
  present: Uint8Array;
  values: Float32Array;
}

let spare = new Float32Array(0);

export function sparse(numbers: Float32Array): Sparse {
  const { length } = numbers;
  const present = new Uint8Array(Math.ceil(length / 8));
  if (spare.length < length) spare = new Float32Array(length);
  const values = spare;
  let count = 0;
  for (let i = 0; i < length; i++) {
    // Written always and counted only when not zero, which leaves no branch to mispredict.
    const held = +((values[count] = numbers[i]) !== 0);
    present[i >> 3] |= held << (i & 7);
    count += held;
  }
  return { length, present, values: values.slice(0, count) };
}

/** All the numbers again, at the start of `room`. */
export function dense(
  { length, present, values }: Sparse,
  room: Float32Array = new Float32Array(length)
): Float32Array {
  const numbers = room.subarray(0, length).fill(0);
  for (let byte = 0, count = 0; byte < present.length; byte++) {
    for (let bits = present[byte]; bits; bits &= bits - 1) {
      numbers[8 * byte + 31 - Math.clz32(bits & -bits)] = values[count++];
    }
  }
  return numbers;
}
