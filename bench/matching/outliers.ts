import { Alignment } from '../../src/lib/core/alignment.js';
import { pairKey } from '../../src/lib/core/pair.js';
import { pathTo } from '../../src/lib/core/vocabulary.js';
import { seeded } from '../../src/lib/matching/random.js';
import { findOutliers } from '../../src/lib/proposing/outliers.js';
import { caseFiles, loadKnown } from './cases.js';
import { share, type Figures } from './scoring.js';

const MOVED = 0.02;

/** Moves some mappings to one of `classes` under another top class, and looks for them. */
function measure(alignment: Alignment, classes: string[], rate = MOVED): Figures {
  const random = seeded(2);
  const topOf = (iri: string): string => pathTo(alignment.target, iri)[0]?.iri ?? iri;
  const moved = new Set<string>();
  const pairs = [...alignment.pairs()].map((pair) => {
    if (random() >= rate) return pair;
    let { target } = pair;
    for (let tries = 0; tries < 100 && topOf(target) === topOf(pair.target); tries++)
      target = classes[Math.floor(random() * classes.length)];
    moved.add(pairKey(pair.source, target));
    return { ...pair, target };
  });
  const flagged = findOutliers(new Alignment(alignment.source, alignment.target, pairs));
  const found = (among: typeof flagged) =>
    among.filter(({ source, target }) => moved.has(pairKey(source, target)));
  return {
    moved: moved.size,
    found: share(found(flagged).length, moved.size),
    'with no better class': share(
      found(flagged).filter(({ likelier }) => !likelier).length,
      moved.size
    ),
    flagged: share(flagged.length, pairs.length),
    'moved, of the first 100': found(flagged.slice(0, 100)).length
  };
}

export async function run(folder: string): Promise<void> {
  const alignment = await loadKnown(caseFiles(folder));
  console.table({
    'to any class': measure(alignment, [...alignment.target.concepts.keys()]),
    'to a class in use': measure(
      alignment,
      Array.from(alignment.pairs(), ({ target }) => target)
    ),
    'none moved': measure(alignment, [], 0)
  });
}
