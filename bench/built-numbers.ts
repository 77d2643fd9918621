// Measures the rules for built class numbers on the classes that the CLC itself lists.
import { join } from 'node:path';
import {
  build,
  classesByFirstTerm,
  describeNumber,
  explain,
  numberForString,
  partsOfString,
  Schedule
} from '../src/lib/core/building/index.js';
import { caption, displayName, type Concept } from '../src/lib/core/concept.js';
import { notationKey } from '../src/lib/core/notation.js';
import type { Statement } from '../src/lib/core/statement.js';
import { descendants, lookUp, type Vocabulary } from '../src/lib/core/vocabulary.js';
import { readMappings, readVocabulary } from '../src/lib/formats/index.js';

type Count = (group: string, outcome: string, example?: string) => void;

const keyOf = ({ notation = '' }: Concept): string => notationKey(notation);

/** A vocabulary that builds each index once, as a workspace does. */
function indexed(vocabulary: Vocabulary): Vocabulary {
  const indexes = new Map<string, ReturnType<typeof lookUp>>();
  return {
    ...vocabulary,
    find(index, key) {
      const found = indexes.get(index.name) ?? lookUp(vocabulary, index);
      indexes.set(index.name, found);
      return found(key);
    }
  };
}

/** The CLC as if it did not list this class, nor any under it. */
function without(clc: Vocabulary, concept: Concept): Schedule {
  const hidden = new Set([concept, ...descendants(clc, concept.iri)]);
  const shown = (one: Concept | undefined) => (one && !hidden.has(one) ? one : undefined);
  const concepts: Vocabulary['concepts'] = {
    size: clc.concepts.size - hidden.size,
    get: (iri) => shown(clc.concepts.get(iri)),
    has: (iri) => !!shown(clc.concepts.get(iri)),
    *values() {
      for (const one of clc.concepts.values()) if (shown(one)) yield one;
    },
    keys: () => [...concepts.values()].map(({ iri }) => iri)
  };
  const find: Vocabulary['find'] = (index, key) => lookUp(clc, index)(key).filter(shown);
  return new Schedule({ ...clc, concepts, find });
}

const bareName = (entry: Concept): string =>
  caption(entry).replace(/（.*|\(.*|[[\]]|(?<=..)(?:省|市|时代|时期)$/g, '');

/** Chooses the cases from numbers and captions alone, by none of the rules that are measured. */
function caseFinder(whole: Schedule) {
  const { concepts } = whole.vocabulary;
  const entries = [...concepts.values()].flatMap((one) => whole.withTable(one) ?? []);
  const named = entries
    .filter(({ table }) => table.kind !== 'general' && table.kind !== 'common')
    .map((one) => ({ ...one, digits: keyOf(one.entry), name: bareName(one.entry) }))
    .sort((a, b) => b.digits.length - a.digits.length);
  return (concept: Concept) => {
    const [, before, tail] = /^(.+)(-\d+)$/.exec(concept.notation ?? '') ?? [];
    const general = tail && entries.find(({ entry }) => entry.notation === tail);
    if (general) return { group: 'general subdivisions', base: whole.listed(before), ...general };
    const [key, text] = [keyOf(concept), caption(concept)];
    const found = named.find(({ digits, name }) => key.endsWith(digits) && text.includes(name));
    if (!found) return undefined;
    const group = !found.table.kind?.endsWith('Regions')
      ? 'eras and peoples'
      : found.digits.length > 1
        ? 'countries, provinces and seas'
        : 'the world, China and continents';
    return { group, base: concepts.get(concept.broader?.[0] ?? ''), ...found };
  };
}

function measureClasses(whole: Schedule, count: Count): void {
  const clc = whole.vocabulary;
  const caseOf = caseFinder(whole);
  for (const concept of clc.concepts.values()) {
    if (!concept.notation || concept.scheme || concept.span) continue;
    const schedule = without(clc, concept);
    const read = explain(schedule, concept.notation ?? '');
    const wrong = `${displayName(concept)}: ${read && describeNumber(read, 'en')}`;
    const found = caseOf(concept);
    if (!found) {
      const isRead = !!read?.complete;
      count('read: other classes', isRead ? 'explained' : 'not explained', isRead ? wrong : '');
      continue;
    }
    const { group, base, entry, table } = found;
    const [first] = base ? build(schedule, base, [{ entry, table }]).numbers : [];
    const outcome = !first
      ? 'no number'
      : first.number.replace('+', '') === concept.notation?.replace('+', '')
        ? 'the same'
        : first.inMarks > 0 && table.kind !== 'general'
          ? 'in marks'
          : 'another';
    const example = `${displayName(concept)}: ${first?.number ?? ''}`;
    count(`rebuilt: ${group}`, outcome, outcome === 'the same' ? '' : example);
    const open = base && build(whole, base, [{ entry, table }]);
    const named = open
      ? [open.numbers[0]?.host, ...open.provided, ...open.taken.map(({ by }) => by)]
      : [];
    const isNamed = named.includes(concept);
    count(
      `with the class listed: ${group}`,
      isNamed ? 'named' : 'not named',
      isNamed ? '' : `${displayName(concept)}: ${open?.numbers[0]?.number}`
    );
    const isRight = read?.readings.some(({ parts }) => parts.at(-1)?.concept === entry);
    const reading = !read?.complete ? 'not explained' : isRight ? 'the same' : 'another';
    count(`read: ${group}`, reading, reading === 'another' ? wrong : '');
  }
}

/** How often a string of the CCT is offered a number under its compilers' class. */
function measureStrings(whole: Schedule, cct: Vocabulary, known: Statement[], count: Count): void {
  const clc = whole.vocabulary;
  for (const { subject, object } of known) {
    const [term, concept] = [cct.concepts.get(subject), clc.concepts.get(object)];
    const parts = term ? partsOfString(term, cct) : [];
    if (!concept || parts.length < 2) continue;
    const offer = numberForString(whole, parts, concept);
    const example = offer && `${parts.join('-')} under ${displayName(concept)}: ${offer.number}`;
    count('mappings of strings', offer ? 'offered' : 'none', example);
  }
}

/** A string without a class is offered a number by its first term. Is that the compilers' class? */
function measureFirstTerms(
  whole: Schedule,
  cct: Vocabulary,
  known: Statement[],
  count: Count
): void {
  const clc = whole.vocabulary;
  const mappings = new Map<string, Statement[]>();
  for (const statement of known) {
    const term = cct.concepts.get(statement.subject);
    if (term) mappings.set(caption(term), [...(mappings.get(caption(term)) ?? []), statement]);
  }
  for (const term of cct.concepts.values()) {
    const [parts, own] = [partsOfString(term, cct), mappings.get(caption(term))];
    if (!own || parts.length < 2) continue;
    const alike = (mappings.get(parts[0]) ?? [])
      .filter(({ relation }) => relation === 'closeMatch')
      .flatMap(({ object }) => clc.concepts.get(object) ?? []);
    const offers = classesByFirstTerm(whole, parts, alike).flatMap(
      (one) => numberForString(whole, parts, one) ?? []
    );
    if (offers.length === 0) count('strings by their first term', 'no offer');
    for (const { host, number } of offers) {
      const outcome = own.some(({ object }) => object === host.iri) ? 'the same' : 'another';
      const theirs = own.map(({ object }) => clc.concepts.get(object)?.notation);
      count(
        'offers by the first term',
        outcome,
        `${caption(term)}: ${number} for ${theirs.join()}`
      );
    }
  }
}

/** With `--list`, also prints every offer and every case that goes wrong. */
export async function run(data: string, ...flags: string[]): Promise<void> {
  const counts: Record<string, Record<string, number>> = {};
  const count: Count = (group, outcome, example) => {
    const row = (counts[group] ??= {});
    row[outcome] = (row[outcome] ?? 0) + 1;
    if (example && flags.includes('--list')) console.log(`${group}, ${outcome}: ${example}`);
  };
  const { vocabulary: target } = await readVocabulary(join(data, 'cct-clc/target.ttl'), {
    parts: [{ path: join(data, 'clc-auxiliary.tsv') }]
  });
  const { vocabulary: source } = await readVocabulary(join(data, 'cct-clc/source.ttl'));
  const known = await readMappings(join(data, 'cct-clc/known.sssom.tsv'), { source, target });
  const whole = new Schedule(indexed(target));
  measureClasses(whole, count);
  measureStrings(whole, source, known.statements, count);
  measureFirstTerms(whole, source, known.statements, count);
  for (const [group, row] of Object.entries(counts).sort()) {
    const total = Object.values(row).reduce((sum, one) => sum + one);
    const outcomes = Object.entries(row).map(([outcome, times]) => `${outcome} ${times}`);
    console.log(`${group} (${total}): ${outcomes.sort().join(', ')}`);
  }
}
