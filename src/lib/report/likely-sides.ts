import { greatest, rollups } from 'd3-array';
import { namespaceOf } from '../core/namespaces.js';
import type { Statement } from '../core/statement.js';
import { isNoMatchStatement } from '../formats/mappings/set.js';
import type { Naming } from './comparison.js';

/**
 * Without the vocabularies, the source is the namespace that most mappings start from. Where they are
 * stated both ways, it is the one with more concepts, as terms outnumber their classes.
 */
export function likelySides(all: Statement[]): Omit<Naming, 'nameOf'> {
  const statements = all.filter((one) => !isNoMatchStatement(one));
  const ways = rollups(
    statements,
    (own) => ({
      source: namespaceOf(own[0].subject),
      target: namespaceOf(own[0].object),
      weight: own.length + new Set(own.map(({ subject }) => subject)).size / (all.length + 1)
    }),
    ({ subject, object }) => `${namespaceOf(subject)} ${namespaceOf(object)}`
  ).map(([, way]) => way);
  const { source = '', target = '' } = greatest(ways, ({ weight }) => weight) ?? {};
  return {
    titles: source === target ? { source: '', target: '' } : { source, target },
    isBackward(subject, object) {
      const [from, to] = [subject, object].map(namespaceOf);
      if (from === to) return undefined;
      if (from === source || to === target) return false;
      return from === target || to === source ? true : undefined;
    }
  };
}
