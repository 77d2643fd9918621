import { randomUUID } from 'node:crypto';
import type { RelationModel } from '../../matching/relations/index.js';
import type { Sql } from '../store/sql.js';
import { writeDerived } from './schema.js';

/** How far the workspace's model of relations has got. */
export interface Learning {
  /** The last action that it has learnt from. */
  after: number;
  /** New with each model. */
  stamp: string;
  /** The findings from this place on are still grouped by the model before. */
  regroupFrom?: number;
}

export const readLearning = (sql: Sql): Learning =>
  sql.json("SELECT value FROM derived WHERE name = 'learning'") as Learning;

export function writeLearning(
  sql: Sql,
  learning: Omit<Learning, 'stamp'>,
  model?: RelationModel
): void {
  const stamp = model ? randomUUID() : readLearning(sql).stamp;
  writeDerived(sql, 'learning', { ...learning, stamp });
  if (model) writeDerived(sql, 'relations', model);
}

const models = new WeakMap<Sql, { stamp: string; model: RelationModel }>();

/** The same object for as long as the model is the same. */
export function readRelationModel(sql: Sql): RelationModel {
  const [{ stamp }, known] = [readLearning(sql), models.get(sql)];
  if (known?.stamp === stamp) return known.model;
  const model = sql.json("SELECT value FROM derived WHERE name = 'relations'") as RelationModel;
  models.set(sql, { stamp, model });
  return model;
}

/** How many pairs people and files have changed since the model learnt. */
export const countUnlearnt = (sql: Sql): number =>
  sql.value(
    'SELECT total(pairs) FROM action WHERE id > ? AND NOT automatic',
    readLearning(sql).after
  ) ?? 0;
