import type { Alignment } from '../core/alignment.js';
import { isNoMatch, type Pair } from '../core/pair.js';
import { phrase, type Language, type Phrase } from '../core/phrase.js';
import { inverse, relationName } from '../core/relations.js';
import { describeJudgement, named, outcomeName, type Outcome } from '../reconcile/index.js';

export interface Action {
  /** ISO 8601. */
  date: string;
  author: string;
  description: Phrase;
  pairs: number;
  automatic: boolean;
  undone: boolean;
  /** The judgements that a bulk action rests on. */
  sample?: { pairs: { name: string; suggested: Outcome; chosen?: Outcome; right: boolean }[] };
  changes?: { source: string; target: string; before?: Pair; after?: Pair }[];
}

export interface Contribution {
  author: string;
  actions: number;
  /** Pairs changed one by one or by a rule, in actions that still stand. */
  byHand: number;
  automatic: number;
  undone: number;
}

export interface History {
  from?: string;
  to?: string;
  authors: Contribution[];
  actions: Action[];
}

/** The actions from one date to another, both included; a day stands for all of it. */
export function historyBetween(all: readonly Action[], from?: string, to?: string): History {
  const actions = all
    .filter(({ date }) => (!from || date >= from) && (!to || date.slice(0, to.length) <= to))
    .sort((a, b) => a.date.localeCompare(b.date));
  const authors = new Map<string, Contribution>();
  for (const { author, pairs, automatic, undone } of actions) {
    const sum = authors.get(author) ?? { author, actions: 0, byHand: 0, automatic: 0, undone: 0 };
    authors.set(author, sum);
    sum.actions++;
    sum[undone ? 'undone' : automatic ? 'automatic' : 'byHand'] += pairs;
  }
  return { from, to, authors: [...authors.values()], actions };
}

function standing(pair: Pair | undefined): Phrase {
  if (!pair) return phrase('none', '无');
  if (pair.rejected) return phrase('rejected', '已否决');
  if (isNoMatch(pair)) return phrase('no match', '无对应');

  const words = (language: Language): string => {
    const { forward, backward } = pair;
    const [there, back] = [forward, backward].map(
      (relations) =>
        relations.map((r) => relationName(r)[language]).join(' + ') ||
        phrase('nothing', '未声明')[language]
    );
    const reciprocal =
      forward.length === 1 && backward.length === 1 && backward[0] === inverse(forward[0]);
    return reciprocal
      ? there
      : phrase(`${there}, ${back} back`, `正向${there}，反向${back}`)[language];
  };
  return phrase(words('en'), words('zh'));
}

/** The pairs that an action changed, in words. Relations are read from source to target. */
export const changesOf = (alignment: Alignment, action: Action, language: Language) =>
  (action.changes ?? []).map(({ source, target, before, after }) => ({
    source,
    target,
    sourceName: named(alignment, source)[language],
    targetName: named(alignment, target, 'target')[language],
    before: standing(before)[language],
    after: standing(after)[language]
  }));

/** For each pair of an action's sample: its name, what was suggested, and what the person made of that. */
export const sampleOf = ({ sample }: Action, language: Language): string[][] =>
  (sample?.pairs ?? []).map((one) => [
    one.name,
    outcomeName(one.suggested)[language],
    describeJudgement(one)[language]
  ]);
