import { setFlagsFromString } from 'node:v8';

// V8 by itself lets a heap grow to several times what is in use before it collects.
const letGrowBy = (percent: number): void =>
  setFlagsFromString(`--heap-growing-percent=${percent}`);

/** For a process that holds whole vocabularies and then makes much garbage, or runs for weeks. */
export const keepHeapSmall = (): void => letGrowBy(20);

/** For a heap that is still small, or mostly fills with what stays: collecting often frees little. */
export const letHeapDouble = (): void => letGrowBy(100);
