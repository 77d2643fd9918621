const [OPEN, COMMITTING, CANCELLED] = [0, 1, 2];

/** Shared by two threads, it lets a job either commit or be cancelled, and never both. */
export type Gate = Int32Array;

export const newGate = (): Gate => new Int32Array(new SharedArrayBuffer(4));

const claim = (gate: Gate, outcome: number): boolean =>
  [OPEN, outcome].includes(Atomics.compareExchange(gate, 0, OPEN, outcome));

export const mayCommit = (gate: Gate): boolean => claim(gate, COMMITTING);
export const mayCancel = (gate: Gate): boolean => claim(gate, CANCELLED);
