import type { Alignment } from '../../src/lib/core/alignment.js';
import { isMapped, relationsOf, type Pair } from '../../src/lib/core/pair.js';
import type { Proposal } from '../../src/lib/core/proposal.js';
import { refines, type Relation } from '../../src/lib/core/relations.js';

export type Figures = Record<string, number | undefined>;

export const share = (part: number, whole: number): number | undefined =>
  whole ? Math.round((1000 * part) / whole) / 1000 : undefined;

const statedRelation = (pair: Pair): Relation => {
  const [relation] = relationsOf(pair);
  return relation === 'exactMatch' ? 'closeMatch' : relation;
};

/** Mean F1 over the relations in the answers, on the right pairs that were proposed. */
function relationF1(typed: [wanted: Relation, said: Relation][]): number | undefined {
  const relations = new Set(typed.map(([wanted]) => wanted));
  relations.delete('mappingRelation');
  let sum = 0;
  for (const relation of relations) {
    const said = typed.filter(([, s]) => s === relation || refines(s, relation));
    const wanted = typed.filter(([w]) => w === relation);
    sum += (2 * said.filter(([w]) => w === relation).length) / (said.length + wanted.length);
  }
  return share(sum, relations.size);
}

/** Scores the ranked proposals of each asked term against the pairs that `answers` has for it. */
export function scoreRanking(
  answers: Alignment,
  asked: readonly string[],
  propose: (iri: string) => Proposal[]
): Figures {
  const ranks: number[] = [];
  const gaps = new Array<number>(10).fill(0);
  const typed: [Relation, Relation][] = [];
  let [firsts, sure, sureRight] = [0, 0, 0];
  for (const iri of asked) {
    const proposals = propose(iri);
    const rights = proposals.map(({ target, relation, confidence }) => {
      const pair = answers.get(iri, target);
      const right = pair !== undefined && isMapped(pair);
      if (right) typed.push([statedRelation(pair), relation]);
      if (confidence >= 0.9) [sure, sureRight] = [sure + 1, sureRight + +right];
      return right;
    });
    if (answers.mappingsOf('source', iri).length) ranks.push(rights.indexOf(true));
    if (!proposals.length) continue;
    firsts++;
    const { confidence } = proposals[0];
    gaps[Math.min(9, Math.floor(confidence * 10))] += confidence - +rights[0];
  }
  const hits = (k: number) => share(ranks.filter((r) => r >= 0 && r < k).length, ranks.length);
  return {
    'hit@1': hits(1),
    'hit@5': hits(5),
    'hit@10': hits(10),
    'relation F1': relationF1(typed),
    calibration: share(
      gaps.reduce((sum, gap) => sum + Math.abs(gap), 0),
      firsts
    ),
    overconfidence: share(
      gaps.reduce((sum, gap) => sum + gap),
      firsts
    ),
    'above 0.9': sure,
    'of them right': share(sureRight, sure)
  };
}

/** For a reference of equivalences: closeMatch proposals with a confidence of a half or more count. */
export function scoreEquivalences(reference: Alignment, proposals: readonly Proposal[]): Figures {
  const said = proposals.filter((p) => p.relation === 'closeMatch' && p.confidence >= 0.5);
  const right = said.filter(({ source, target }) => reference.get(source, target)).length;
  return {
    precision: share(right, said.length),
    recall: share(right, reference.size),
    F1: share(2 * right, said.length + reference.size)
  };
}
