import type { Concept, Label } from '../../core/concept.js';
import type { Vocabulary } from '../../core/vocabulary.js';

/** Text in Latin letters whose language nobody stated. It is taken for any language written in them. */
export const UNTAGGED = '';
/** The same for any other script but the Chinese. */
export const OTHER_SCRIPT = 'und';

const HAN = /[\u3400-\u9fff]/;
const WITH_HAN = ['zh', 'ja', 'ko'];
/** A few strays, such as DNA in a Chinese thesaurus, are no reason to translate. */
const STRAYS = 0.05;

/** The tag, unless the script shows it to be missing or wrong. */
export function languageOf({ text, language }: Label): string {
  if (HAN.test(text)) return WITH_HAN.includes(language) ? language : 'zh';
  if (language && language !== 'zh' && language !== OTHER_SCRIPT) return language;
  return /\p{L}/u.test(text) && !/\p{Script=Latin}/u.test(text) ? OTHER_SCRIPT : UNTAGGED;
}

const untaggedForms = new Map<string, string>();

/** What text in this language is taken for when it has no tag. */
function withoutTag(language: string): string {
  if (language === UNTAGGED || language === OTHER_SCRIPT || language === 'zh') return language;
  let form = untaggedForms.get(language);
  if (form === undefined) {
    const script = /^[a-z]{2,3}$/.test(language) && new Intl.Locale(language).maximize().script;
    untaggedForms.set(language, (form = script && script !== 'Latn' ? OTHER_SCRIPT : UNTAGGED));
  }
  return form;
}

/** A synonym such as GDP, which does not make its concept an English one. */
export const isAbbreviation = (label: Label): boolean =>
  label.kind !== 'pref' && languageOf(label) === UNTAGGED && !/\p{Ll}{3}/u.test(label.text);

export const writtenLabels = ({ labels }: Concept): Label[] =>
  labels.filter(({ language }) => language !== 'pinyin');

/** The languages that this share of the concepts have, or else the commonest one. */
function mainLanguages(
  concepts: Iterable<Concept>,
  share = 0.5,
  labelsOf = writtenLabels
): string[] {
  const counts = new Map<string, number>();
  let labelled = 0;
  for (const concept of concepts) {
    const languages = labelsOf(concept).map(languageOf);
    if (languages.length) labelled++;
    languages.forEach((language, i) => {
      if (languages.indexOf(language) === i) counts.set(language, (counts.get(language) ?? 0) + 1);
    });
  }
  const least = Math.min(labelled * share, Math.max(...counts.values()));
  return [...counts].flatMap(([language, count]) => (count >= least ? [language] : [])).sort();
}

type Languages = Pick<LanguageGap, 'classLanguages' | 'termLanguages' | 'foreignTerms'>;

/** The terms that have no label in a language of the classes. */
export class LanguageGap {
  readonly classLanguages: string[];
  readonly termLanguages: string[];
  readonly foreignTerms: number;

  constructor(languages: Languages) {
    this.classLanguages = languages.classLanguages;
    this.termLanguages = languages.termLanguages;
    this.foreignTerms = languages.foreignTerms;
  }

  /** Undefined when the two sides share a language. */
  static between(source: Vocabulary, target: Vocabulary): Languages | undefined {
    const classLanguages = mainLanguages(target.concepts.values());
    const gap = new LanguageGap({ classLanguages, termLanguages: [], foreignTerms: 0 });
    const foreign = [...source.concepts.values()].filter((term) => gap.isForeign(term));
    if (!classLanguages.length || foreign.length <= STRAYS * source.concepts.size) return undefined;
    return { classLanguages, termLanguages: mainLanguages(foreign), foreignTerms: foreign.length };
  }

  isUnderstood(label: Label): boolean {
    const language = languageOf(label);
    return this.classLanguages.some(
      (other) =>
        other === language || other === withoutTag(language) || language === withoutTag(other)
    );
  }

  isForeign(term: Concept): boolean {
    const labels = writtenLabels(term);
    return (
      labels.length > 0 &&
      !labels.some(
        (label) => this.isUnderstood(label) && (labels.length === 1 || !isAbbreviation(label))
      )
    );
  }
}

/** A year or an abbreviation is in no language. */
const wordedLabels = (concept: Concept): Label[] =>
  writtenLabels(concept).filter((label) => /\p{L}/u.test(label.text) && !isAbbreviation(label));

/** The classes that have no label in a language which the terms have or are translated into. */
export function classesOutOfReach(source: Vocabulary, target: Vocabulary, gap?: LanguageGap) {
  const spoken = mainLanguages(source.concepts.values(), STRAYS, wordedLabels);
  const classLanguages = [...spoken, ...(gap?.classLanguages ?? [])];
  const reach = new LanguageGap({ classLanguages, termLanguages: [], foreignTerms: 0 });
  const beyond = [...target.concepts.values()].filter(
    (one) => reach.isForeign(one) && wordedLabels(one).length > 0
  );
  return spoken.length > 0 && beyond.length > STRAYS * target.concepts.size
    ? { count: beyond.length, languages: mainLanguages(beyond, STRAYS, wordedLabels) }
    : undefined;
}
