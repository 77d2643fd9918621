export const LANGUAGES = ['en', 'zh'] as const;
export type Language = (typeof LANGUAGES)[number];

/** Words for a person, in both languages, so that they can be stored and shown to either reader. */
export type Phrase = Readonly<Record<Language, string>>;

export const phrase = (en: string, zh: string): Phrase => ({ en, zh });

/** The language for a tag, a locale or an Accept-Language header. */
export const languageOf = (tag: string | null | undefined): Language =>
  /^\s*zh/i.test(tag ?? '') ? 'zh' : 'en';

/** With commas between thousands. Whole numbers do without `Intl`, which is slow to start. */
export const figure = (count: number): string =>
  Number.isSafeInteger(count)
    ? String(count).replace(/\B(?=(?:\d{3})+$)/g, ',')
    : count.toLocaleString('en-US');
