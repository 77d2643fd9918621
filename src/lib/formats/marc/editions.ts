import { figure, phrase, type Phrase } from '../../core/phrase.js';
import type { Fact } from './facts.js';

const LISTED = 5;

/** Notices CLC numbers of several editions, in which one number can mean different classes. */
export class EditionTally {
  private readonly counts = new Map<string, number>();

  add(facts: Fact[]): void {
    const { counts } = this;
    for (const { scheme, edition } of facts)
      if (scheme === 'clc' && edition && (counts.has(edition) || counts.size < LISTED))
        counts.set(edition, (counts.get(edition) ?? 0) + 1);
  }

  warnings(): Phrase[] {
    if (this.counts.size < 2) return [];
    const listed = [...this.counts].sort().map(([name, count]) => `${name} (${figure(count)})`);
    return [
      phrase(
        `the CLC numbers name several editions, and all are looked up in the one classification: ${listed.join(', ')}`,
        `中图法分类号分属不同版次，但都按同一部分类法查找：${listed.join('、')}`
      )
    ];
  }
}
