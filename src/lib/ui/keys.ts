import type { Relation } from '$lib/core/relations.js';

export interface Binding {
  /** As `KeyboardEvent.key` gives them. */
  keys: string[];
  label: string;
  run: (key: string) => unknown;
  /** Whether holding the key down repeats it. A decision never does. */
  repeats?: boolean;
}

export const RELATION_KEYS: [string, Relation][] = [
  ['c', 'closeMatch'],
  ['b', 'broadMatch'],
  ['n', 'narrowMatch'],
  ['r', 'relatedMatch'],
  ['o', 'nonCloseMatch'],
  ['e', 'exactMatch']
];

const sources: (() => Binding[])[] = [];

/** Makes keys live; returns the function that ends that. */
export function bind(source: () => Binding[]): () => void {
  sources.push(source);
  return () => void sources.splice(sources.indexOf(source), 1);
}

export const bindings = (): Binding[] => sources.flatMap((source) => source());

/** Safari ends the composition before it sends the key that ended it, but marks that key 229. */
export const isComposing = (event: KeyboardEvent): boolean =>
  event.isComposing || event.keyCode === 229 || event.key === 'Process';

export function onKey(event: KeyboardEvent): void {
  if (
    isComposing(event) ||
    event.defaultPrevented ||
    event.ctrlKey ||
    event.metaKey ||
    event.altKey
  )
    return;
  const focused = event.target instanceof Element ? event.target : document.body;
  if (document.querySelector('dialog[open]')) return;
  // A closed menu changes its value on an arrow or a letter, which in a row would be a decision.
  if (focused.matches('select[data-decides]') && !['Enter', ' ', 'Tab'].includes(event.key)) {
    if (event.key === 'Shift') return;
    event.preventDefault();
    (focused as HTMLElement).blur();
  } else if (focused.closest('input:not([type=checkbox], [type=radio]), textarea, select')) return;
  if (event.key === 'Enter' && focused.closest('a, button, summary')) return;
  if (event.key === ' ' && focused.closest('button, summary, input')) return;
  // Caps Lock must not turn a decision into a change of screen.
  const letter = event.shiftKey ? event.key.toUpperCase() : event.key.toLowerCase();
  const key = event.key.length === 1 ? letter : event.key;
  const binding = bindings().findLast(({ keys }) => keys.includes(key));
  if (!binding || (event.repeat && !binding.repeats)) return;
  event.preventDefault();
  void binding.run(key);
}

const SYMBOLS: Record<string, string> = {
  ArrowDown: '↓',
  ArrowUp: '↑',
  ArrowLeft: '←',
  ArrowRight: '→',
  Delete: 'Del',
  ' ': 'Space'
};

export const keyName = (key: string): string =>
  SYMBOLS[key] ??
  (/^[A-Z]$/.test(key) ? `Shift+${key}` : key.length === 1 ? key.toUpperCase() : key);
