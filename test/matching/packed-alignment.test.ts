import { expect, test } from 'vitest';
import { NO_MATCH } from '../../src/lib/core/statement.js';
import { Matcher } from '../../src/lib/matching/index.js';
import { packAlignment, UnpackedAlignment } from '../../src/lib/proposing/packed-alignment.js';
import { concept, label, pair, rejection, workspace } from './schemes.js';

const original = () =>
  workspace({
    warm: true,
    terms: [
      concept('𠮷祥银行', { labels: [label('Lucky "bank"', 'alt', 'en')], broader: ['银行'] }),
      concept('中国', { kind: 'location' }),
      concept('农业经济\\中国', { parts: ['中国'] }),
      concept('债券', { notes: [{ kind: 'scopeNote', text: '很长的注释。'.repeat(5000) }] }),
      concept('无处可归')
    ],
    classes: { F84: { notes: [{ kind: 'scopeNote', text: '债券入此。', language: 'zh' }] } },
    pairs: [rejection('债券', 'F81'), pair('无处可归', NO_MATCH), pair('不在词表', 'F82')]
  });

test('an alignment comes back with its concepts, rejections and dangling pairs', () => {
  const alignment = original();
  const back = new UnpackedAlignment(structuredClone(packAlignment(alignment)));
  expect([...back.source.concepts.values()]).toEqual([...alignment.source.concepts.values()]);
  expect(back.source.concepts.has('不在词表')).toBe(false);
  expect(back.pairsOf('target', 'F82')).toEqual(alignment.pairsOf('target', 'F82'));
  expect([back.size, new Set(back.pairs())]).toEqual([alignment.size, new Set(alignment.pairs())]);
});

test('a change shows from both ends, also from one that was not read yet', () => {
  const back = new UnpackedAlignment(packAlignment(original()));
  back.delete('纸币', 'F81');
  back.set(pair('债券', 'F81'));
  const mapped = back.mappingsOf('target', 'F81').map(({ source }) => source);
  expect([mapped, back.isOpen('source', '纸币')]).toEqual([['货币', '货币政策', '债券'], true]);
});

test('a matcher on shared indexes proposes the same, and writes nothing that is shared', () => {
  const alignment = original();
  const first = new Matcher(alignment);
  const back = new UnpackedAlignment(packAlignment(alignment));
  const second = new Matcher(back, undefined, undefined, structuredClone(first.kept));
  const { cells } = first.kept.get('gram counts');
  expect(second.kept.get('gram counts').cells.buffer).toBeInstanceOf(SharedArrayBuffer);
  const before = cells.slice();
  // As another thread would find them, while this one looks away from a term's own mappings.
  second.indexes.knownPairs.without(second.indexes.terms.get('银行'), () =>
    expect(cells.every((count, at) => count === before[at])).toBe(true)
  );
  for (const iri of alignment.source.concepts.keys())
    expect(second.propose(iri, { includeMapped: true })).toEqual(
      first.propose(iri, { includeMapped: true })
    );
});
