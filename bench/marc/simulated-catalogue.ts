import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'csv-stringify/sync';
import { Alignment } from '../../src/lib/core/alignment.js';
import type { CatalogueCounts } from '../../src/lib/core/catalogue.js';
import { prefLabel, type Concept } from '../../src/lib/core/concept.js';
import { pairKey } from '../../src/lib/core/pair.js';
import { countCatalogue } from '../../src/lib/formats/catalogue/index.js';
import { Matcher } from '../../src/lib/matching/index.js';
import { seeded, shuffled } from '../../src/lib/matching/random.js';
import { findOutliers } from '../../src/lib/proposing/outliers.js';
import { caseFiles, knowing, loadKnown, settledSources } from '../matching/cases.js';
import { scoreRanking, share, type Figures } from '../matching/scoring.js';
import { inScratchFolder } from '../workspace/measure.js';

const ASKED = 1500;
const SHOWN = ['hit@1', 'hit@5', 'calibration', 'above 0.9', 'of them right'];
const BOOKS_A_TERM = 3;
/** For each simulated catalogue, the share of books that are classed by their first subject's mapping. */
const CATALOGUES = { careful: 0.7, careless: 0.3, useless: 0 };

/**
 * Books with one to three subjects, of which a few terms get most. A book that is not classed by its
 * first subject goes to a class beside or below another that is in use: for half of the terms always the same.
 */
function simulate(truth: Alignment, terms: string[], faithful: number): string[][] {
  const random = seeded(7);
  const any = <T>(items: readonly T[]): T => items[Math.floor(random() * items.length)];
  const classOf = (term: string) =>
    truth.concept('target', any(truth.mappingsOf('source', term)).target) as Concept;
  const near = (concept: Concept): Concept => {
    const parent = truth.concept('target', concept.broader?.[0] ?? '');
    return (
      truth.concept(
        'target',
        any([...(parent?.narrower ?? []), ...(concept.narrower ?? []), concept.iri])
      ) ?? concept
    );
  };
  const popular = shuffled(terms, random);
  const stray = (term: string) => near(classOf(random() < faithful ? term : any(terms)));
  const habits = new Map(terms.map((term) => [term, random() < 0.5 ? stray(term) : undefined]));
  return Array.from({ length: terms.length * BOOKS_A_TERM }, () => {
    const subjects = Array.from(
      { length: any([1, 1, 1, 2, 2, 3]) },
      () => popular[Math.floor(terms.length * random() ** 4)]
    );
    const [first] = subjects;
    const { notation = '' } =
      random() < faithful ? classOf(first) : (habits.get(first) ?? stray(first));
    return [
      subjects.map((iri) => prefLabel(truth.concept('source', iri) as Concept)).join(';'),
      notation
    ];
  });
}

function proposals(
  known: Alignment,
  truth: Alignment,
  asked: string[],
  counts?: CatalogueCounts
): Figures {
  const matcher = new Matcher(known, undefined, counts);
  matcher.train();
  const figures = scoreRanking(truth, asked, (iri) =>
    matcher.propose(iri, { top: 5, explain: false })
  );
  return Object.fromEntries(SHOWN.map((name) => [name, figures[name]]));
}

/** Moves every fiftieth mapping to another class that is in use, and looks for those. */
function outliers(truth: Alignment, counts?: CatalogueCounts): Figures {
  const [pairs, moved] = [[...truth.pairs()], new Set<string>()];
  const changed = pairs.map((pair, at) => {
    if (at % 50 !== 0) return pair;
    const { target } = pairs[(at * 7919 + 1000) % pairs.length];
    moved.add(pairKey(pair.source, target));
    return { ...pair, target };
  });
  const flagged = findOutliers(
    new Alignment(truth.source, truth.target, changed),
    undefined,
    counts
  );
  const found = flagged.filter(({ source, target }) => moved.has(pairKey(source, target)));
  return {
    found: share(found.length, moved.size),
    'with a cure': share(found.filter(({ likelier }) => likelier).length, moved.size),
    flagged: share(flagged.length, pairs.length)
  };
}

/** Simulates catalogues from a case's known mappings, and asks for some of those terms. No answers are read. */
export async function run(folder: string): Promise<void> {
  const truth = await loadKnown(caseFiles(folder));
  const terms = settledSources(truth, 3).filter(
    (iri) => truth.mappingsOf('source', iri).length > 0
  );
  const [asked, rest] = [terms.slice(0, ASKED), terms.slice(ASKED)];
  const catalogues = new Map<string, CatalogueCounts | undefined>([['none', undefined]]);
  await inScratchFolder(async (scratch) => {
    for (const [name, faithful] of Object.entries(CATALOGUES)) {
      const path = join(scratch, `${name}.csv`);
      writeFileSync(
        path,
        stringify([['Subjects', 'Class number'], ...simulate(truth, terms, faithful)])
      );
      catalogues.set(name, (await countCatalogue({ path }, truth)).counts);
    }
  });
  const counted = asked.map((iri) => catalogues.get('careful')?.get(iri)?.records ?? 0);
  console.log(
    `Of ${asked.length} asked terms, ${counted.filter(Boolean).length} have a record and ${counted.filter((count) => count >= 5).length} have five or more.`
  );
  const rows: Record<string, Figures> = {};
  for (const size of [0, 100, rest.length])
    for (const [name, counts] of catalogues)
      rows[`${size} known, ${name}`] = proposals(
        knowing(truth, rest.slice(0, size)),
        truth,
        asked,
        counts
      );
  console.table(rows);
  console.table(
    Object.fromEntries([...catalogues].map(([name, counts]) => [name, outliers(truth, counts)]))
  );
}
