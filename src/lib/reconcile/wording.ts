import type { Alignment } from '../core/alignment.js';
import type { Pair } from '../core/pair.js';
import { figure, phrase, type Phrase } from '../core/phrase.js';
import { meaning, relationName, type Relation } from '../core/relations.js';
import { NO_MATCH } from '../core/statement.js';
import { otherSide, type Side } from '../core/vocabulary.js';

export function named(alignment: Alignment, iri: string, side: Side = 'source'): Phrase {
  if (iri === NO_MATCH) return phrase('no match', '无对应');
  return phrase(alignment.nameOf(iri, 'en', side), alignment.nameOf(iri, 'zh', side));
}

/** A name inside a sentence; captions have commas and conjunctions of their own. */
export function quoted(alignment: Alignment, iri: string, side?: Side): Phrase {
  const { en, zh } = named(alignment, iri, side);
  return phrase(`“${en}”`, `“${zh}”`);
}

export const joined = (parts: readonly Phrase[], en = ', ', zh = '、'): Phrase =>
  phrase(parts.map((part) => part.en).join(en), parts.map((part) => part.zh).join(zh));

/** What a relation claims of two quoted names, followed by the standard's term for it. */
export function claim(subject: Phrase, relation: Relation, object: Phrase): Phrase {
  const zh = meaning(subject.zh, relation, object.zh)
    .zh.replaceAll('” ', '”')
    .replaceAll(' “', '“');
  return phrase(
    `${meaning(subject.en, relation, object.en).en} (${relation})`,
    `${zh}（${relationName(relation).zh}）`
  );
}

/** What one side states about a pair; undefined when it is silent. */
export function statedBy(alignment: Alignment, pair: Pair, side: Side): Phrase | undefined {
  const relations = side === 'source' ? pair.forward : pair.backward;
  if (relations.length === 0) return undefined;
  const other = otherSide(side);
  const [from, to] = [quoted(alignment, pair[side], side), quoted(alignment, pair[other], other)];
  return joined(
    relations.map((relation) => claim(from, relation, to)),
    ', and ',
    '，又称'
  );
}

const LONGEST_ROUTE = 12;

/** The concepts along a way, with the middle of a very long one counted and not named. */
export function route(alignment: Alignment, path: readonly string[], side?: Side): Phrase {
  const names = (iris: readonly string[]) => iris.map((iri) => quoted(alignment, iri, side));
  if (path.length <= LONGEST_ROUTE) return joined(names(path));
  const skipped = figure(path.length - 10);
  const gap = phrase(`${skipped} more`, `另 ${skipped} 个概念`);
  return joined([...names(path.slice(0, 8)), gap, ...names(path.slice(-2))]);
}
