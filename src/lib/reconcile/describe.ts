import type { Alignment } from '../core/alignment.js';
import type { Outdated, Pair } from '../core/pair.js';
import { phrase, type Phrase } from '../core/phrase.js';
import { SIDES, type Side } from '../core/vocabulary.js';
import { alternativeSide, discontinuedSide, indicativeSide } from './checks/entry-types.js';
import { endsOf } from './checks/index.js';
import { nearerMapping } from './checks/redundant.js';
import { CODES } from './codes.js';
import type { Finding } from './finding.js';
import { Links } from './links.js';
import { states } from './state.js';
import { describeInside, route } from './vocabulary/describe.js';
import { shortestPath } from './walks.js';
import { joined, quoted, statedBy } from './wording.js';

const SPEAKERS: Record<Side, Phrase> = {
  source: phrase('The source', '源词表'),
  target: phrase('The target', '目标词表')
};

function bothStatements(alignment: Alignment, pair: Pair): Phrase {
  const sentences = SIDES.map((side) => {
    const [who, what] = [SPEAKERS[side], statedBy(alignment, pair, side)];
    return what
      ? phrase(`${who.en} says that ${what.en}.`, `${who.zh}称${what.zh}。`)
      : phrase(`${who.en} says nothing.`, `${who.zh}未作声明。`);
  });
  return joined(sentences, ' ', '');
}

function clash(finding: Finding, links: Links): Phrase | undefined {
  const { code, subject: a, object: b = a } = finding;
  const way = (path?: string[]) => path && route(links.alignment, path);
  if (code === 'exact-clash') {
    const chain = way(shortestPath(a, b, links.same));
    return (
      chain &&
      phrase(
        `exactMatch makes these the same: ${chain.en}. They cannot also be broader, narrower or related.`,
        `${chain.zh}经准确映射而含义相同，不能再有上位、下位或相关映射。`
      )
    );
  }
  if (code === 'related-clash') {
    const up = way(shortestPath(a, b, links.up) ?? shortestPath(b, a, links.up));
    return (
      up &&
      phrase(
        `Each of these lies under the next: ${up.en}. The first and the last cannot also be related.`,
        `${up.zh}逐级向上构成等级关系，首尾两者不能又是相关关系。`
      )
    );
  }
  const pair = finding.pair && links.pair(a, b);
  const rises = pair ? states(pair, 'broadMatch') : links.up(a).includes(b);
  const back = (rises && shortestPath(b, a, links.up)) || shortestPath(a, b, links.up);
  const ring = back && way(a === b ? [a, a] : [...back, back[0]]);
  return (
    ring &&
    phrase(`Each of these lies under the next: ${ring.en}.`, `${ring.zh}逐级向上，又回到起点。`)
  );
}

function editionChange(alignment: Alignment, pair: Pair, outdated: Outdated): Phrase {
  const { side, change, old, successors } = outdated;
  if (change === 'removed') {
    return phrase(`The new edition no longer has “${old.name}”.`, `新版中已没有“${old.name}”。`);
  }
  if (change === 'discontinued') {
    return phrase(`The new edition discontinues “${old.name}”.`, `新版停用了“${old.name}”。`);
  }
  const present = alignment.concept(side, pair[side]) ? pair[side] : (successors[0] ?? pair[side]);
  const now = quoted(alignment, present, side);
  return phrase(
    `In the new edition “${old.name}” has become ${now.en}.`,
    `新版中“${old.name}”已改为${now.zh}。`
  );
}

function entryType({ code }: Finding, pair: Pair, alignment: Alignment): Phrase | undefined {
  const ends = endsOf(alignment, pair);
  if (!ends) return undefined;
  const about = (side: Side | undefined, en: string, zh: string): Phrase | undefined => {
    const name = side && quoted(alignment, pair[side], side);
    return name && phrase(`${name.en} ${en}.`, `${name.zh}${zh}。`);
  };
  if (code === 'discontinued-target')
    return about(discontinuedSide(ends), 'is discontinued', '已停用');
  if (code === 'indicative-target') {
    return about(
      indicativeSide(ends),
      'stands for a group of classes, and nothing is classed at it',
      '只概括一组类目，不用于类分文献'
    );
  }
  const side = alternativeSide(pair, ends, alignment);
  const regular = joined(
    (side ? (ends[side].regular ?? []) : []).map((iri) => quoted(alignment, iri, side))
  );
  return about(
    side,
    `is an alternative to ${regular.en}, to which there is no mapping`,
    `是交替类目，宜入${regular.zh}，但没有到后者的映射`
  );
}

/** What is wrong, apart from what the two sides state. The states of a pair need no more words. */
export function describeFault(alignment: Alignment, finding: Finding): Phrase | undefined {
  if (finding.side) return describeInside(alignment, finding);
  const { code, subject, object = subject, assuming } = finding;
  if (code === 'exact-clash' || code === 'related-clash' || code === 'cycle') {
    return clash(finding, new Links(alignment, assuming));
  }
  const pair = alignment.get(subject, object);
  if (!pair) return undefined;
  switch (code) {
    case 'dangling': {
      const missing = SIDES.filter((side) => !alignment.concept(side, pair[side]));
      const iris = missing.map((side) => pair[side]);
      return phrase(`Nothing describes ${iris.join(' or ')}.`, `词表中没有 ${iris.join('、')}。`);
    }
    case 'outdated':
      return pair.outdated && editionChange(alignment, pair, pair.outdated);
    case 'redundant': {
      const found = nearerMapping(pair, new Links(alignment));
      if (!found) return undefined;
      const [lower, nearer] = [
        quoted(alignment, pair[found.side], found.side),
        quoted(alignment, found.nearer)
      ];
      return phrase(
        `This follows from the mapping of ${lower.en} under ${nearer.en}.`,
        `${lower.zh}已上位映射到${nearer.zh}，本条可由此推出。`
      );
    }
    case 'outlier': {
      const likelier = quoted(alignment, finding.likelier ?? '', 'target');
      return phrase(`${likelier.en} fits far better.`, `${likelier.zh}明显更合适。`);
    }
    case 'discontinued-target':
    case 'indicative-target':
    case 'alternative-target':
      return entryType(finding, pair, alignment);
    default:
      return undefined;
  }
}

/** The message of a finding: what each side states, as sentences, and what is wrong with it. */
export function describe(alignment: Alignment, finding: Finding): Phrase {
  const { subject, object = subject, assuming } = finding;
  const pair = finding.pair && new Links(alignment, assuming).pair(subject, object);
  const parts = [pair && bothStatements(alignment, pair), describeFault(alignment, finding)];
  const known = parts.filter((part) => part !== undefined);
  return known.length ? joined(known, ' ', '') : CODES[finding.code].explanation;
}
