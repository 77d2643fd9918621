import { createWriteStream } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { CKOS, SKOS } from '../src/lib/core/namespaces.js';
import { seeded, shuffled, type Random } from '../src/lib/matching/random.js';

const FULL_SIZE = { terms: 180_000, classes: 50_000, pairs: 250_000 };
const TERMS = 'https://example.org/full-size/terms';
const CLASSES = 'https://example.org/full-size/classes';
const LETTERS = 'ABCDEFGHIJKNOPQRSTUVXZ';
const GENERAL = '理论 方法 管理 制度 技术 历史 设备 应用 工艺 政策 材料 系统 研究 其他'.split(' ');
const PLACES = '中国 世界 亚洲 欧洲 美国 日本'.split(' ');
const KNOWN_SHARE = 0.1;

/** What the term and the class say of a pair, with the share of the pairs up to that row. */
const STATES: [upTo: number, forward: string, backward: string][] = [
  [0.2, 'skos:closeMatch', 'skos:closeMatch'],
  [0.35, 'skos:broadMatch', 'skos:narrowMatch'],
  [0.45, 'ckos:nonCloseMatch', 'ckos:nonCloseMatch'],
  [0.75, 'skos:closeMatch', 'ckos:nonCloseMatch'],
  [0.85, 'skos:relatedMatch', 'ckos:nonCloseMatch'],
  [0.95, '', 'skos:closeMatch'],
  [1, 'skos:closeMatch', '']
];

interface Class {
  notation: string;
  caption: string;
  words: string[];
  parent?: Class;
  children: number;
  /** For each pair, the term's number times the number of STATES, plus its state. */
  pairs: number[];
}

interface Term {
  label: string;
  synonym?: string;
  broader?: number;
  pairs: { to: Class; state: number }[];
}

/** Picks early items far more often than late ones, as a language picks its words. */
const skewed = <T>(items: readonly T[], random: Random, power: number): T =>
  items[Math.floor(items.length * random() ** power)];

/** Made-up words of the 3,755 common characters of GB 2312. */
function makeWords(count: number, random: Random): string[] {
  const bytes = Array.from({ length: 3755 }, (_, i) => [
    0xb0 + Math.floor(i / 94),
    0xa1 + (i % 94)
  ]);
  const common = shuffled(new TextDecoder('gb18030').decode(Uint8Array.from(bytes.flat())), random);
  const character = () => skewed(common, random, 3.5);
  return Array.from(
    { length: count },
    () => character() + character() + (random() < 0.2 ? character() : '')
  );
}

function makeClasses(count: number, words: string[], random: Random): Class[] {
  const classes: Class[] = [];
  while (classes.length < count) {
    const parent = classes.length < LETTERS.length ? undefined : skewed(classes, random, 1.2);
    if (parent && (parent.children === 9 || parent.notation.length > 9)) continue;
    const own = [skewed(words, random, 2), skewed(words, random, 2)];
    const inherited = parent?.words[0] ?? '';
    const caption = skewed(
      [
        own[0] + inherited,
        own.join('') + inherited,
        own.join('、') + skewed(GENERAL, random, 1),
        own[0],
        skewed([...GENERAL, ...PLACES], random, 1)
      ],
      random,
      1.3
    );
    const dot = parent && parent.notation.length % 4 === 0 ? '.' : '';
    const notation = parent
      ? `${parent.notation}${dot}${++parent.children}`
      : LETTERS[classes.length];
    classes.push({ notation, caption, words: own, parent, children: 0, pairs: [] });
  }
  return classes;
}

function makeTerms(count: number, classes: Class[], words: string[], random: Random): Term[] {
  const popular = shuffled(classes, random);
  const lastIn = new Map<Class | undefined, number>();
  const used = new Set<string>();
  const terms: Term[] = [];
  while (terms.length < count) {
    const home = skewed(popular, random, 2);
    const [word, near] = [skewed(words, random, 2), skewed(home.words, random, 2)];
    const above = home.parent?.words[0] ?? word;
    const label = skewed(
      [
        word + near,
        `${near}${above}\\${skewed(GENERAL, random, 1)}`,
        near + skewed(GENERAL, random, 1),
        word + near + above,
        `${word}${above}\\${skewed(PLACES, random, 2)}`,
        word,
        home.caption.split('、')[0]
      ],
      random,
      1.3
    );
    if (used.has(label)) continue;
    used.add(label);
    const second = skewed(popular, random, 2);
    const twice = second !== home && random() < FULL_SIZE.pairs / FULL_SIZE.terms - 1;
    const pairs = (twice ? [home, second] : [home]).map((to) => {
      const chance = random();
      const state = STATES.findIndex(([upTo]) => chance < upTo);
      to.pairs.push(terms.length * STATES.length + state);
      return { to, state };
    });
    const single = !label.includes('\\');
    const synonym = single && random() < 0.25 ? skewed(words, random, 1) + near : undefined;
    const broader = single && random() < 0.6 ? lastIn.get(home.parent) : undefined;
    if (single) lastIn.set(home, terms.length);
    terms.push({ label, synonym: synonym === label ? undefined : synonym, broader, pairs });
  }
  return terms;
}

const head = (scheme: string, title: string): string =>
  `@prefix skos: <${SKOS}> .\n@prefix ckos: <${CKOS}> .\n@prefix t: <${TERMS}#> .\n@prefix c: <${CLASSES}#> .\n\n` +
  `<${scheme}> a skos:ConceptScheme ; skos:prefLabel "${title}"@en .\n`;

const described = (subject: string, facts: (string | false | undefined)[]): string =>
  `${subject} ${facts.filter(Boolean).join(' ; ')} .\n`;

function* termLines(terms: Term[], stated: boolean): Iterable<string> {
  yield head(TERMS, 'Synthetic terms');
  for (const [i, { label, synonym, broader, pairs }] of terms.entries()) {
    yield described(`t:S${i}`, [
      label.includes('\\') ? 'a ckos:CompoundConcept' : 'a skos:Concept',
      `skos:prefLabel ${JSON.stringify(label)}@zh`,
      synonym && `skos:altLabel "${synonym}"@zh`,
      broader !== undefined && `skos:broader t:S${broader}`,
      `skos:inScheme <${TERMS}>`,
      ...(stated ? pairs : []).map(
        ({ to, state }) => STATES[state][1] && `${STATES[state][1]} c:${to.notation}`
      )
    ]);
  }
}

function* classLines(classes: Class[], stated: boolean): Iterable<string> {
  yield head(CLASSES, 'Synthetic classes');
  for (const [i, { notation, caption, words, parent, pairs }] of classes.entries()) {
    yield described(`c:${notation}`, [
      `a skos:Concept ; skos:notation "${notation}" ; skos:prefLabel "${caption}"@zh`,
      parent ? `skos:broader c:${parent.notation}` : `skos:topConceptOf <${CLASSES}>`,
      i % 10 === 9 && `skos:scopeNote "${words[1]}${words[0]}入此。"@zh`,
      `skos:inScheme <${CLASSES}>`,
      ...(stated ? pairs : []).map((pair) => {
        const relation = STATES[pair % STATES.length][2];
        return relation && `${relation} t:S${Math.floor(pair / STATES.length)}`;
      })
    ]);
  }
}

function* knownLines(terms: Term[]): Iterable<string> {
  yield `#curie_map:\n#  ckos: ${CKOS}\n#  t: "${TERMS}#"\n#  c: "${CLASSES}#"\n`;
  yield '#mapping_set_id: https://example.org/full-size/known\n';
  yield '#license: https://w3id.org/sssom/license/unspecified\n';
  yield 'subject_id\tpredicate_id\tobject_id\tmapping_justification\n';
  for (let i = 0; i < terms.length; i += 1 / KNOWN_SHARE) {
    for (const { to } of terms[i].pairs) {
      const relation = terms[i].label === to.caption ? 'skos:closeMatch' : 'ckos:nonCloseMatch';
      yield `t:S${i}\t${relation}\tc:${to.notation}\tsemapv:UnspecifiedMatching\n`;
    }
  }
}

export async function writeLines(path: string, lines: Iterable<string>): Promise<string> {
  await pipeline(Readable.from(lines), createWriteStream(path, { highWaterMark: 1 << 20 }));
  return path;
}

/**
 * Writes a made-up CNKOS pair, always the same: at scale 1, 180,000 terms and 50,000 classes. With
 * `stated` the two files hold about 250,000 pairs in every state; with `known` they hold none, and a
 * third file maps a tenth of the terms. `classScale` sizes the classes apart from the terms.
 */
export async function writeFullSize(
  folder: string,
  scale = 1,
  {
    mappings = 'stated',
    classScale = scale
  }: { mappings?: 'stated' | 'known'; classScale?: number } = {}
): Promise<{ source: string; target: string; known?: string }> {
  const random = seeded(2012);
  const words = makeWords(Math.ceil(40_000 * Math.sqrt(Math.max(scale, classScale))), random);
  const classes = makeClasses(Math.ceil(FULL_SIZE.classes * classScale), words, random);
  const terms = makeTerms(Math.ceil(FULL_SIZE.terms * scale), classes, words, random);
  const stated = mappings === 'stated';
  await mkdir(folder, { recursive: true });
  const source = await writeLines(join(folder, 'source.ttl'), termLines(terms, stated));
  const target = await writeLines(join(folder, 'target.ttl'), classLines(classes, stated));
  if (stated) return { source, target };
  return {
    source,
    target,
    known: await writeLines(join(folder, 'known.sssom.tsv'), knownLines(terms))
  };
}
