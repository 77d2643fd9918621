import { page } from '$app/state';
import type { Language, Phrase } from '$lib/core/phrase.js';
import { withControls } from '$lib/formats/choices.js';

/** Each text stands in both languages where it is used, so neither can be missing. */
export const t = (en: string, zh: string): string => (page.data.language === 'zh' ? zh : en);

export const say = (text: Phrase): string => t(text.en, text.zh);

export const percent = (share: number): string =>
  `${share > 0.99 && share < 1 ? 99 : Math.round(share * 100)}%`;

export function when(date: string): string {
  const time = new Date(date);
  if (date.length <= 10 || Number.isNaN(time.getTime())) return date;
  return time.toLocaleString(t('en-GB', 'zh-CN'), { dateStyle: 'medium', timeStyle: 'short' });
}

/** The day in the reader's time zone, as 2026-01-05. */
export const day = (date: string): string =>
  date.length > 10 && Date.parse(date) ? new Date(date).toLocaleDateString('sv') : date;

export const megabytes = (bytes: number): string => `${Math.max(0.1, bytes / 1e6).toFixed(1)} MB`;

/** A message about a file, with the browser's controls in place of the command line's options. */
export const forBrowser = (message: string): string =>
  withControls(message, t('en', 'zh') as Language);
