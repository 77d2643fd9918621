import { sum } from 'd3-array';
import { share, type Figures } from '../matching/scoring.js';

export interface Answer {
  wanted: string;
  said: string;
  confidence: number;
}

export function scoreRelations(answers: readonly Answer[]): Figures {
  const count = (test: (one: Answer) => boolean): number => answers.filter(test).length;
  const isRight = ({ wanted, said }: Answer): boolean => wanted === said;
  const relations = [...new Set(answers.map(({ wanted }) => wanted))];
  const f1 = (relation: string): number =>
    (2 * count((one) => isRight(one) && one.said === relation)) /
    (count(({ said }) => said === relation) + count(({ wanted }) => wanted === relation));
  const gaps = new Array<number>(10).fill(0);
  for (const one of answers)
    gaps[Math.min(9, Math.floor(10 * one.confidence))] += one.confidence - Number(isRight(one));
  const sure = answers.filter(({ confidence }) => confidence >= 0.9);
  const { length } = answers;
  return {
    pairs: length,
    commonest: share(
      Math.max(...relations.map((one) => count(({ wanted }) => wanted === one))),
      length
    ),
    accuracy: share(count(isRight), length),
    'mean F1': share(sum(relations, f1), relations.length),
    calibration: share(sum(gaps, Math.abs), length),
    overconfidence: share(sum(gaps), length),
    '0.9 or more': share(sure.length, length),
    'of them right': share(sure.filter(isRight).length, sure.length)
  };
}
