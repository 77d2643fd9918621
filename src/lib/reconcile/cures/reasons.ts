import { phrase } from '../../core/phrase.js';

/** Why the cures that follow from the finding itself are suggested. */
export const REASONS = {
  'one-way': phrase(
    'A mapping implies its inverse (S43, S44).',
    '映射本身即蕴含其逆映射（S43、S44）。'
  ),
  uneven: phrase(
    'The finer relation implies the coarser one, so nothing is lost.',
    '较细的关系蕴含较粗的关系，不会丢失信息。'
  ),
  outlier: phrase(
    'The matcher ranks this concept far above the mapped one.',
    '该概念的匹配得分远高于现有映射。'
  ),
  redundant: phrase(
    'The mapping to the more specific class already implies it.',
    '到更专指类目的映射已蕴含此映射。'
  ),
  same: phrase(
    'closeMatch agrees with the exactMatch. If the two really differ, weaken an exactMatch instead.',
    '近似映射与准确映射不矛盾；若两者确有差别，应改动准确映射。'
  ),
  cycle: phrase(
    'Concepts that lie under each other may mean nearly the same. Another link of the cycle may be the wrong one.',
    '互为上下位的概念可能含义相近；出错的也可能是循环中的其他环节。'
  ),
  hierarchy: phrase(
    'The hierarchy already links the two, and says more than relatedMatch.',
    '两者已有等级关系，比相关映射更具体。'
  ),
  unknown: phrase('No concept resembles the missing one.', '找不到与缺失概念相似的概念。'),
  successor: phrase('The schedule names this class as the replacement.', '分类表指明改入此类。'),
  usable: phrase(
    'This neighbouring class has the same name, and can be used for classing.',
    '这一相邻类目与之同名，且可用于类分文献。'
  ),
  regular: phrase(
    'An alternative class and its regular class hold the same subject.',
    '交替类目与其使用类目的主题相同。'
  )
};
