import { phrase } from '../../core/phrase.js';
import type { Row } from './table.js';

/** The last column of a table by class or by term, by which a workspace knows its rows again. */
export const ROW_KEY = phrase('Row key (do not change)', '行标识（请勿改动）');

export const isListingHeader = ({ cells }: Row): boolean =>
  cells.includes(ROW_KEY.en) || cells.includes(ROW_KEY.zh);

export const IS_LISTING = phrase(
  'this is a table for people, not a mapping set; load it back into its workspace as a revised table (duizhao revise)',
  '这是供人阅读的对应表，不是映射集；请作为“修改过的对应表”载回其工作区（duizhao revise）'
);
