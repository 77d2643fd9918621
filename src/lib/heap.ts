import { setFlagsFromString } from 'node:v8';

/**
 * V8 lets a heap grow to several times what is in use before it collects. This is for a process that
 * holds whole vocabularies and then makes much garbage, or runs for weeks.
 */
export const keepHeapSmall = (): void => setFlagsFromString('--heap-growing-percent=20');
