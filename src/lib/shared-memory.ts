type Numbers = Uint8Array | Int32Array | Float32Array;

/** Zeros that threads can read without a copy. */
export const sharedInts = (length: number): Int32Array =>
  new Int32Array(new SharedArrayBuffer(length * Int32Array.BYTES_PER_ELEMENT));

/** The same numbers, where threads can read them without a copy. */
export function shared<Array extends Numbers>(numbers: Array): Array {
  const Kind = numbers.constructor as new (buffer: SharedArrayBuffer) => Array;
  const copy = new Kind(new SharedArrayBuffer(numbers.byteLength));
  copy.set(numbers);
  return copy;
}

/** Many lists of numbers, end to end. List `i` runs from `starts[i]` to `starts[i + 1]`. */
export interface Lists {
  starts: Int32Array;
  items: Int32Array;
}

/** `fill` is called twice, and must add the same items in the same order. */
export function listsOf(
  count: number,
  fill: (add: (list: number, item: number) => void) => void
): Lists {
  const starts = sharedInts(count + 1);
  fill((list) => void starts[list + 1]++);
  for (let list = 0; list < count; list++) starts[list + 1] += starts[list];
  const [next, items] = [starts.slice(), sharedInts(starts[count])];
  fill((list, item) => void (items[next[list]++] = item));
  return { starts, items };
}

/** Takes whole lists, each once, and lays them end to end. */
export class ListsInAnyOrder {
  private items = new Int32Array(1024);
  private used = 0;
  private readonly starts: Int32Array;
  private readonly lengths: Int32Array;

  constructor(count: number) {
    this.starts = new Int32Array(count);
    this.lengths = new Int32Array(count);
  }

  set(list: number, items: readonly number[]): void {
    if (this.used + items.length > this.items.length) {
      const grown = new Int32Array(2 * (this.used + items.length));
      grown.set(this.items);
      this.items = grown;
    }
    this.starts[list] = this.used;
    this.lengths[list] = items.length;
    for (const item of items) this.items[this.used++] = item;
  }

  inOrder(): Lists {
    const [starts, items] = [sharedInts(this.starts.length + 1), sharedInts(this.used)];
    this.starts.forEach((from, list) => {
      let to = starts[list];
      starts[list + 1] = to + this.lengths[list];
      while (to < starts[list + 1]) items[to++] = this.items[from++];
    });
    return { starts, items };
  }
}

export const listAt = ({ starts, items }: Lists, list: number): Int32Array =>
  items.subarray(starts[list], starts[list + 1]);
