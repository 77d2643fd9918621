import type { Cards } from '../desk/cards.js';
import type { Lookups } from '../desk/lookups.js';
import type { Workspace } from '../workspace/workspace.js';
import { about, concept, concepts, findings, mappings, openTerms, search } from './api/answers.js';
import { description } from './linked-data/description.js';
import { extension } from './reconciliation/extension.js';
import { classes, identity, lookUp, suggestions } from './reconciliation/lookup.js';

export interface Reading {
  workspace: Workspace;
  lookups: Lookups;
  cards: Cards;
}

/** What the services ask of an open workspace. These run in its thread, and answer in plain data. */
export const READINGS = {
  about,
  classes,
  concept,
  concepts,
  description,
  extension,
  findings,
  identity,
  lookUp,
  mappings,
  openTerms,
  search,
  suggestions
};

export type ReadingName = keyof typeof READINGS;
