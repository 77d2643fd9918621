import type { Concept } from '../../core/concept.js';
import { localName } from '../../core/namespaces.js';
import { NotationIndex } from '../../core/notation.js';
import { phrase, type Phrase } from '../../core/phrase.js';
import { lookUp, type ConceptIndex, type Vocabulary } from '../../core/vocabulary.js';
import { BY_NAME, nameKey, nameKeys } from '../../core/names.js';
import type { Basis } from '../../matching/relations/index.js';

export interface Guess {
  to: string;
  confidence: number;
  reason: Phrase;
  basis: Basis;
}

const GROUNDS = {
  identifier: {
    confidence: 0.9,
    label: phrase('identifiers spelt another way', '标识写法不同'),
    reason: phrase(
      'This concept has the same number, name or identifier, only spelt differently.',
      '该概念的类号、名称或标识与之相同，只是写法有别。'
    )
  },
  built: {
    confidence: 0.7,
    label: phrase('built or over-long class numbers', '组配类号或过细的类号'),
    reason: phrase(
      'This is the longest class that the number begins with (CNKOS 11.5).',
      '这是分类法中与该类号最接近的上位类（CNKOS 11.5）。'
    )
  },
  slip: {
    confidence: 0.7,
    label: phrase('identifiers with one wrong letter', '标识中错了一个字母'),
    reason: phrase(
      'This is the one identifier that differs by a single letter.',
      '只有这个概念的标识与之相差一个字母。'
    )
  },
  namesake: {
    confidence: 0.6,
    label: phrase('concepts with a namesake on the other side', '对方词表中有同名概念'),
    reason: phrase(
      'This is the one concept there with the same name as the mapped one.',
      '对方词表中只有这个概念与之同名。'
    )
  }
};

/** The end of an IRI as a person would read it. */
function identifierOf(iri: string): string {
  try {
    return decodeURIComponent(localName(iri));
  } catch {
    // A stray % is part of the name.
    return localName(iri);
  }
}

export const BY_IDENTIFIER: ConceptIndex = {
  name: 'identifier',
  keysOf: ({ iri }) => [nameKey(identifierOf(iri))]
};

const LETTERS = ['', ...'abcdefghijklmnopqrstuvwxyz'];

/** Spellings with one letter changed, added or left out. Another digit makes another concept. */
function* slipsOf(key: string): Iterable<string> {
  if (key.length < 6 || key.length > 40) return;
  for (let at = 0; at <= key.length; at++) {
    for (const letter of LETTERS) {
      if (letter) yield key.slice(0, at) + letter + key.slice(at);
      if (/[a-z]/.test(key[at] ?? '')) yield key.slice(0, at) + letter + key.slice(at + 1);
    }
  }
}

/** Finds the concept that a dangling mapping probably meant. */
export class LikelyConcepts {
  private readonly numbers: NotationIndex;
  private readonly byIdentifier: (key: string) => Concept[];
  private readonly byName: (key: string) => Concept[];

  constructor(vocabulary: Vocabulary) {
    this.numbers = new NotationIndex(vocabulary);
    this.byIdentifier = lookUp(vocabulary, BY_IDENTIFIER);
    this.byName = lookUp(vocabulary, BY_NAME);
  }

  guess(missing: string, partner: Concept): Guess | undefined {
    const only = (found?: Concept[]) => (found?.length === 1 ? found[0] : undefined);
    const identifier = identifierOf(missing);
    const key = nameKey(identifier);
    // CNKOS 1.5.2 lets the caption follow the number: TQ572-原材料及辅助物料.
    const number = identifier.replace(/[-_ ]?\p{Script=Han}.*/u, '');
    const searches: Record<keyof typeof GROUNDS, () => Concept | undefined> = {
      identifier: () =>
        this.numbers.exact(number) ?? only(this.byIdentifier(key)) ?? only(this.byName(key)),
      built: () => {
        const longest = /\d/.test(number) ? this.numbers.longest(number) : undefined;
        // A main class alone says nothing: S012345 is a control number, not agriculture.
        return longest?.broader && /\d/.test(longest.notation ?? '') ? longest : undefined;
      },
      slip: () => only([...new Set(slipsOf(key))].flatMap((slip) => this.byIdentifier(slip))),
      namesake: () =>
        nameKeys(partner)
          .map((name) => only(this.byName(name)))
          .find(Boolean)
    };
    for (const [id, search] of Object.entries(searches)) {
      const concept = search();
      const { label, ...ground } = GROUNDS[id as keyof typeof GROUNDS];
      if (concept) return { ...ground, to: concept.iri, basis: { id, label } };
    }
    return undefined;
  }
}
