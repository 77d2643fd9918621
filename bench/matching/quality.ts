import { Alignment } from '../../src/lib/core/alignment.js';
import type { Concept } from '../../src/lib/core/concept.js';
import { align } from '../../src/lib/core/pairing.js';
import type { Proposal } from '../../src/lib/core/proposal.js';
import { Matcher } from '../../src/lib/matching/index.js';
import { readMappingFiles } from '../../src/lib/formats/load-sides.js';
import { allPairs } from './baseline.js';
import { caseFiles, knowing, loadKnown, settledSources } from './cases.js';
import { scoreEquivalences, scoreRanking, type Figures } from './scoring.js';

const KNOWN_TERMS = [0, 100, 1000, 5000];

/** What a thesaurus may have beyond its preferred labels, each with a term that lacks it. */
const STRUCTURE: Record<string, (term: Concept) => Concept> = {
  synonyms: (term) => ({ ...term, labels: term.labels.filter(({ kind }) => kind === 'pref') }),
  links: (term) => ({ ...term, broader: undefined, narrower: undefined, related: undefined })
};

function proposer(alignment: Alignment): (iri: string) => Proposal[] {
  const matcher = new Matcher(alignment);
  matcher.train();
  return (iri) => matcher.propose(iri, { top: 10, explain: false, includeMapped: true });
}

/** The case's answers; without them, a fifth of the known terms are held back and asked. */
async function examOf(folder: string) {
  const files = caseFiles(folder);
  const alignment = await loadKnown(files);
  const settled = settledSources(alignment, 1);
  if (!files.answers) {
    const asked = settled.splice(0, Math.ceil(settled.length / 5));
    return { alignment, settled, answers: knowing(alignment, asked), equivalences: false };
  }
  const [{ statements }] = await readMappingFiles([{ path: files.answers }], alignment);
  const answers = align(alignment.source, alignment.target, statements);
  return { alignment, settled, answers, equivalences: files.answers.endsWith('.rdf') };
}

async function measure(folder: string): Promise<Record<string, Figures>> {
  const { alignment, settled, answers, equivalences } = await examOf(folder);
  const { concepts } = alignment.source;
  const score = (propose: (iri: string) => Proposal[]): Figures =>
    equivalences
      ? scoreEquivalences(answers, [...concepts.keys()].flatMap(propose))
      : scoreRanking(answers, settledSources(answers, 1), propose);
  const nearest = allPairs(alignment.target);
  const rows: Record<string, Figures> = {
    'edit distance': score((iri) => {
      const term = concepts.get(iri);
      // As a matcher of equivalences, it names the nearest label only when that is very near.
      return term
        ? nearest(term).filter((p, i) => !equivalences || (!i && p.confidence >= 0.9))
        : [];
    })
  };
  for (const [name, without] of equivalences ? [] : Object.entries(STRUCTURE)) {
    const bare = Array.from(concepts.values(), without);
    if (JSON.stringify(bare) === JSON.stringify([...concepts.values()])) continue;
    const source = { ...alignment.source, concepts: new Map(bare.map((one) => [one.iri, one])) };
    rows[`0, without ${name}`] = score(proposer(new Alignment(source, alignment.target)));
  }
  for (const known of [...KNOWN_TERMS.filter((count) => count < settled.length), settled.length]) {
    rows[`${known} known terms`] = score(proposer(knowing(alignment, settled.slice(0, known))));
  }
  return rows;
}

export async function run(...folders: string[]): Promise<void> {
  for (const folder of folders) {
    const rows = await measure(folder);
    console.log(folder);
    console.table(rows);
  }
}
