import type { Alignment } from '../core/alignment.js';
import type { CatalogueCounts } from '../core/catalogue.js';
import type { OnProgress } from '../core/progress.js';
import type { Outlier } from '../core/proposal.js';
import { Matcher } from '../matching/index.js';

/** Trains a ranker on the mappings and asks which of them it finds very unlikely. */
export function findOutliers(
  alignment: Alignment,
  onProgress?: OnProgress,
  catalogue?: CatalogueCounts
): Outlier[] {
  const matcher = new Matcher(alignment, undefined, catalogue);
  matcher.useModel(matcher.train(onProgress));
  return matcher.outliers(onProgress);
}
