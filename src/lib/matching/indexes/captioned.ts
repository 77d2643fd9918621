import { bySide, type Side } from '../../core/vocabulary.js';
import { listsOf } from '../../shared-memory.js';
import { hashOf } from '../random.js';
import { BY_CAPTION, type Captioned } from '../relations/index.js';
import type { Indexes } from './index.js';

/** The model of relations looks concepts up by caption. They are kept in buckets by its hash. */
export function captionedIn({ alignment, terms, classes, keep }: Indexes): Captioned {
  return bySide((side: Side) => {
    const lexicon = side === 'source' ? terms : classes;
    const { concepts } = alignment[side];
    const bucketOf = (hash: number): number => (hash >>> 0) % (lexicon.size + 1);
    const { ids, hashes } = keep(`${side} captions`, () => {
      const entries = Array.from(concepts.values(), (concept) => ({
        id: lexicon.idOf(concept.iri) ?? 0,
        hashes: BY_CAPTION.keysOf(concept).map((key) => hashOf(key))
      }));
      const bucketed = (valueOf: (id: number, hash: number) => number) =>
        listsOf(lexicon.size + 1, (add) => {
          for (const { id, hashes } of entries)
            for (const hash of hashes) add(bucketOf(hash), valueOf(id, hash));
        });
      return { ids: bucketed((id) => id), hashes: bucketed((_, hash) => hash) };
    });
    return (key) => {
      const hash = hashOf(key);
      const bucket = bucketOf(hash);
      const found = [];
      for (let i = ids.starts[bucket]; i < ids.starts[bucket + 1]; i++) {
        const concept = hashes.items[i] === hash && concepts.get(lexicon.iris[ids.items[i]]);
        if (concept && BY_CAPTION.keysOf(concept).includes(key)) found.push(concept);
      }
      return found;
    };
  });
}
