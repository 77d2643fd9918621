import shipped from './default-model.json' with { type: 'json' };
import type { Model } from './model.js';

/** Made by `npm run bench -- default-model`; docs/matching.md says from what. */
export const DEFAULT_MODEL: Model = shipped;
