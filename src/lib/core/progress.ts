import type { Phrase } from './phrase.js';

export interface Progress {
  stage: Phrase;
  done: number;
  total: number;
}

export type OnProgress = (progress: Progress) => void;
