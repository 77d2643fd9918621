import { figure, phrase, type Language, type Phrase } from '../../core/phrase.js';
import type { Indexes } from '../indexes/index.js';
import { OTHER_SCRIPT, UNTAGGED } from './languages.js';

const UNSTATED: Partial<Record<string, Phrase>> = {
  [UNTAGGED]: phrase('an unstated language', '未标明的语种'),
  [OTHER_SCRIPT]: phrase('an unstated language in a non-Latin script', '未标明的非拉丁文字语种')
};

function named(codes: readonly string[], reader: Language): string {
  const names = new Intl.DisplayNames(reader, { type: 'language' });
  return new Intl.ListFormat(reader).format(
    codes.map(
      (code) => UNSTATED[code]?.[reader] ?? ((/^[a-z]{2,3}$/.test(code) && names.of(code)) || code)
    )
  );
}

function ofTerms({ translator, terms, knownPairs }: Indexes): Phrase | undefined {
  if (!translator) return undefined;
  const { gap, dictionary, wordPairs } = translator;
  const { termLanguages, classLanguages, foreignTerms } = gap;
  const mapped = terms.iris.filter(
    (_, id) => knownPairs.of(id).classes.length && gap.isForeign(terms.at(id).concept)
  ).length;
  const [labels, mappings] = [figure(wordPairs.bilingualLabels), figure(mapped)];
  const way = dictionary
    ? phrase(
        'They are translated word by word with the dictionary CC-CEDICT (MDBG, CC BY-SA 4.0).',
        '现用 CC-CEDICT 词典（MDBG，CC BY-SA 4.0）逐词翻译。'
      )
    : wordPairs.bilingualLabels || mapped
      ? phrase(
          `There is no dictionary for these languages. Word pairs are learnt from bilingual concepts (${labels}) and mapped ones (${mappings}).`,
          `这些语种之间没有词典，现从 ${labels} 个双语概念和 ${mappings} 个已映射概念中学习对译词。`
        )
      : phrase(
          'There is no dictionary for these languages, so only words that are spelt alike can match. Add labels in a shared language, or map some concepts by hand: the matcher learns word pairs from both.',
          '这些语种之间没有词典，只有拼写相近的词才能匹配。请添加共同语种的标签，或先手工映射一些概念，程序会从中学习对译词。'
        );
  return phrase(
    `Source concepts with no label in ${named(classLanguages, 'en')}, the language of the target: ${figure(foreignTerms)}, in ${named(termLanguages, 'en')}. ${way.en}`,
    `有 ${figure(foreignTerms)} 个源概念（${named(termLanguages, 'zh')}）没有目标词表语种（${named(classLanguages, 'zh')}）的标签。${way.zh}`
  );
}

function ofClasses({ outOfReach }: Indexes): Phrase | undefined {
  if (!outOfReach) return undefined;
  const [count, { languages }] = [figure(outOfReach.count), outOfReach];
  return phrase(
    `Target concepts that share no language with the source: ${count}, in ${named(languages, 'en')}. They are not translated, so they are seldom proposed. Add labels in a shared language, or map them by hand.`,
    `有 ${count} 个目标概念（${named(languages, 'zh')}）与源词表没有共同语种。程序不翻译它们，因而很少会建议它们。请添加共同语种的标签，或手工映射。`
  );
}

/** How the matcher gets from one language to the other, or that it cannot. None when both sides share one. */
export function languageNotice(indexes: Indexes): Phrase | undefined {
  const [terms, classes] = [ofTerms(indexes), ofClasses(indexes)];
  if (!terms || !classes) return terms ?? classes;
  return phrase(`${terms.en} ${classes.en}`, terms.zh + classes.zh);
}
