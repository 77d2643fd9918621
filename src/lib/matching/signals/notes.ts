import { phrase } from '../../core/phrase.js';
import type { Redirect } from '../indexes/redirects.js';
import { NONE } from '../indexes/tree.js';
import { endsInWord } from '../text/wording.js';
import { listed, type Signal } from './signal.js';

const FOR = 4;
const AGAINST = 4;
/** A note about a part or the head word of the term counts for less than one about the term. */
const IN_PART = 0.4;

/** Class notes: "X 入此" points here, "X 入 G442" points there and away from here. */
export const notes: Signal = {
  name: 'notes',
  features: [],
  reader({ redirects, classes }, shortlist) {
    const strengths = new Map<Redirect, number>();
    function heed(subject: string, strength: number): void {
      const found = redirects.bySubject.get(subject) ?? [];
      for (const redirect of found) {
        if (!strengths.has(redirect)) strengths.set(redirect, strength);
      }
    }
    const strongest = (fits: (redirect: Redirect) => boolean) =>
      [...strengths].filter(([redirect]) => fits(redirect)).sort((a, b) => b[1] - a[1])[0];
    const toward = (id: number) => strongest(({ to }) => to === id);
    const away = (id: number) => strongest(({ from, to }) => from === id && to !== id);
    return {
      nominate() {
        if (!redirects.bySubject.size) return;
        strengths.clear();
        for (const { key, text, kind } of shortlist.term.names) {
          if (kind === 'qualifier') continue;
          heed(key, kind === 'piece' || kind === 'translation' ? IN_PART : 1);
          for (let from = 1; from < text.length - 1; from++) {
            const head = text.slice(from);
            if (endsInWord(text, head)) heed(head.replaceAll(' ', ''), IN_PART);
          }
        }
        for (const { to } of strengths.keys()) if (to !== NONE) shortlist.nominate(to);
      },
      measure({ nudges }) {
        for (let slot = 0; strengths.size && slot < shortlist.candidates; slot++) {
          const id = shortlist.nodes[slot];
          nudges[slot] += FOR * (toward(id)?.[1] ?? 0) - AGAINST * (away(id)?.[1] ?? 0);
        }
      },
      explain(slot, evidence) {
        if (!strengths.size) return;
        const id = shortlist.nodes[slot];
        const [here, elsewhere] = [toward(id)?.[0], away(id)?.[0]];
        if (here) {
          const { en, zh } = listed([classes.at(here.from).concept]);
          const { sentence } = here;
          evidence.push(
            phrase(`The note at ${en} says “${sentence}”`, `${zh} 注释：“${sentence}”`)
          );
        }
        if (elsewhere) {
          const { sentence } = elsewhere;
          evidence.push(
            phrase(`Against: its note says “${sentence}”`, `反证：该类注释说“${sentence}”`)
          );
        }
      }
    };
  }
};
