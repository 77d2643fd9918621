import { CKOS, SKOS } from '../../core/namespaces.js';
import { stemOf } from '../iri.js';
import { byCodeUnit } from '../output/written.js';
import { BUILT_IN_PREFIXES } from './sssom-prefixes.js';

/** Makes CURIEs with the prefixes that a set came with, and names other namespaces after their last word. */
export class Curies {
  private readonly namespaces = new Map(BUILT_IN_PREFIXES);
  private readonly prefixes = new Map([...BUILT_IN_PREFIXES].map(([name, iri]) => [iri, name]));
  private readonly given: string[] = [];
  private readonly used = new Set<string>();
  private readonly uses = new Map<string, number>();

  /** Each of `curieMap` is a prefix, a space and a namespace. */
  constructor(curieMap: readonly string[] = []) {
    for (const entry of curieMap) {
      const [prefix, namespace] = entry.split(/ (.*)/s);
      if (!namespace || this.namespaces.has(prefix) || this.prefixes.has(namespace)) continue;
      this.add(prefix, namespace);
      this.given.push(namespace);
    }
    this.given.sort((a, b) => b.length - a.length);
  }

  of(iri: string): string {
    const stem = stemOf(iri);
    const namespace =
      this.given.find((one) => one.length >= stem.length && one !== iri && iri.startsWith(one)) ??
      stem;
    const prefix = this.prefixes.get(namespace) ?? this.declare(namespace);
    this.used.add(prefix);
    return `${prefix}:${iri.slice(namespace.length)}`;
  }

  /** The prefixes to declare: those in use, or `all`. */
  declared(all: boolean): [prefix: string, namespace: string][] {
    const own = [...this.namespaces].filter(
      ([prefix]) => !BUILT_IN_PREFIXES.has(prefix) && (all || this.used.has(prefix))
    );
    return [...own, ['skos', SKOS] as [string, string]].sort(([a], [b]) => byCodeUnit(a, b));
  }

  private add(prefix: string, namespace: string): void {
    this.namespaces.set(prefix, namespace);
    this.prefixes.set(namespace, prefix);
  }

  private declare(namespace: string): string {
    const words =
      namespace
        .replace(/%[\dA-F]{2}/g, '')
        .toLowerCase()
        .replace(/[_-]?v?\d[\d.]*/g, '')
        .match(/[a-z][a-z_]+/g) ?? [];
    const word =
      words.findLast(
        (w) => !/^(?:https?|urn|www|org|com|net|cn|yes|no|null|true|false)$/.test(w)
      ) ?? 'ns';
    const stem = namespace === CKOS ? 'ckos' : word;
    let use = this.uses.get(stem) ?? 1;
    const prefix = (): string => (use > 1 ? stem + use : stem);
    while (this.namespaces.has(prefix())) use++;
    this.uses.set(stem, use);
    this.add(prefix(), namespace);
    return prefix();
  }
}
