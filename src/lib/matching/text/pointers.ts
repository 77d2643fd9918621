import type { Concept } from '../../core/concept.js';

/** What a class note says about a subject: it goes here, or under another number. */
export interface Pointer {
  /** Empty when the note speaks of the class itself: 宜入 X17, 4 版改入 D815.6. */
  subject: string;
  /** Left out for "here"; empty when the note names no number, as in 入有关各类. */
  number?: string;
  sentence: string;
}

const NUMBER = String.raw`[\[{]?[A-Za-z]{1,2}[-\d][-\d.+/]*`;
const CHINESE = new RegExp(String.raw`^(.*)入\s*(?:(此)|(${NUMBER})|有关)`);
const ENGLISH_HERE = /^(?:class here|includes|including)\s+(.+)$/i;
const ENGLISH_ELSEWHERE = /^(?:class|for)\s+(.+?),?\s+(?:in|see)\s+(\S*\d\S*)$/i;
const OPENING = /^.*[:：]|^[<〈\s]*(?:总论|专论|兼论|关于|有关|论述)?/;
const CLOSING = /(?:等|的?著作|均|也|亦|宜|(?:\d\s*版)?改|\s)+$/;

function read(sentence: string): Omit<Pointer, 'sentence'> | undefined {
  const chinese = CHINESE.exec(sentence);
  if (chinese) return { subject: chinese[1], number: chinese[2] ? undefined : (chinese[3] ?? '') };
  const english = ENGLISH_HERE.exec(sentence) ?? ENGLISH_ELSEWHERE.exec(sentence);
  return english ? { subject: english[1], number: english[2] } : undefined;
}

/** The pointers in a class's notes (CNKOS chapter 10), one for each subject that a note lists. */
export function pointersOf(concept: Concept): Pointer[] {
  const pointers: Pointer[] = [];
  for (const note of concept.notes ?? []) {
    for (const part of note.text.split(/[。；;]|\.(?:\s|$)|(?<=入此|入\s*[A-Z][-\d.+/]*)[，,]/)) {
      const sentence = part.trim();
      const said = read(sentence);
      if (!said) continue;
      const number = said.number?.replace(/^[[{]/, '');
      for (const item of said.subject
        .replace(OPENING, '')
        .replace(CLOSING, '')
        .split(/[、，,]/)) {
        pointers.push({ subject: item.trim(), number, sentence });
      }
    }
  }
  return pointers;
}
