import { existsSync, readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { findOutliers } from '../../src/lib/proposing/outliers.js';
import { writeFullSize } from '../../bench/full-size.js';
import type { Alignment } from '../../src/lib/core/alignment.js';
import { Matcher } from '../../src/lib/matching/index.js';
import { loadSides } from '../../src/lib/formats/load-sides.js';
import { learnRelations } from '../../src/lib/matching/relations/index.js';
import { commentOn } from '../../src/lib/proposing/comment.js';
import { divide } from '../../src/lib/proposing/divide.js';
import { proposeAll } from '../../src/lib/proposing/index.js';
import { duizhao } from '../support/product.js';
import { scratchFolder } from '../support/schemes.js';

const folder = scratchFolder();
afterAll(folder.remove);

describe('proposing for a whole vocabulary', () => {
  let alignment: Alignment;
  beforeAll(async () => {
    const {
      source,
      target,
      known = ''
    } = await writeFullSize(folder.file('made'), 0.03, { mappings: 'known' });
    ({ alignment } = await loadSides({
      source: { path: source },
      target: { path: target },
      mappings: [{ path: known }]
    }));
  });

  test('two threads give what one matcher gives for the open terms, by IRI', async () => {
    const { model, statements } = await proposeAll(alignment, {
      top: 2,
      threads: 2
    });
    const matcher = new Matcher(alignment, model);
    matcher.relations.model = learnRelations(alignment);
    const open = [...alignment.source.concepts.keys()].filter((iri) =>
      alignment.isOpen('source', iri)
    );
    expect(model.examples).toBe(540);
    const proposals = open.toSorted().flatMap((iri) => matcher.propose(iri, { top: 2 }));
    expect(statements()).toEqual(
      proposals.map((proposal) => ({
        subject: proposal.source,
        relation: proposal.relation,
        object: proposal.target,
        justification: 'CompositeMatching',
        confidence: proposal.confidence,
        comment: commentOn(proposal, 'en')
      }))
    );
  });

  test('at most a twentieth of the mappings are outliers, the most suspect first', () => {
    const outliers = findOutliers(alignment);
    expect(outliers.length).toBeGreaterThan(0);
    expect(outliers.length).toBeLessThanOrEqual(alignment.size / 20);
    expect(outliers.map(({ fit }) => fit)).toEqual(
      outliers.map(({ fit }) => fit).sort((a, b) => a - b)
    );
  });

  test('a run reports its progress and stops when it is cancelled', async () => {
    const controller = new AbortController();
    const steps: number[] = [];
    const run = proposeAll(alignment, {
      top: 1,
      threads: 1,
      signal: controller.signal,
      onProgress({ stage, done }) {
        if (stage.en === 'Proposing mappings' && steps.push(done) === 2) controller.abort();
      }
    });
    await expect(run).rejects.toMatchObject({ name: 'AbortError' });
    expect(steps).toEqual([0, expect.toSatisfy((done: number) => done > 0)]);
  });
});

describe('dividing work', () => {
  const items = [...Array(6000).keys()];
  const same = (batch: number[]) => batch;
  const quiet = () => undefined;

  test('the batches come back in order, the last ones small, however slow a helper is', async () => {
    const slow = (batch: number[]) => setTimeout(5, batch);
    const batches = await divide(items, same, [slow], quiet);
    expect(batches.flat()).toEqual(items);
    expect(batches.at(-1)?.length).toBeLessThan(10);
    expect(batches).toEqual(await divide(items, same, [], quiet));
  });

  test('a helper that fails ends the work', async () => {
    const failing = () => Promise.reject(new Error('stopped'));
    await expect(divide(items, same, [failing], quiet)).rejects.toThrow('stopped');
  });
});

describe('the propose command', () => {
  function rows(...options: string[]): Record<string, string>[] {
    const { status, stdout } = duizhao('propose', folder.terms, folder.classes, ...options);
    expect(status).toBe(0);
    const [header, ...lines] = stdout
      .split('\n')
      .filter((line) => /^[^#]/.test(line))
      .map((line) => line.split('\t'));
    return lines.map((cells) => Object.fromEntries(header.map((name, i) => [name, cells[i]])));
  }

  test('it writes the open terms with relation, confidence and evidence', () => {
    const found = rows('--top', '1');
    expect(found[0]).toMatchObject({
      subject_label: '环境生物学',
      predicate_id: 'skos:closeMatch',
      object_label: 'X17 环境生物学',
      comment: 'Both are called “环境生物学”'
    });
    expect(Number(found[0].confidence)).toBeGreaterThan(0.7);
    expect(found.map((row) => row.subject_label)).not.toContain('客车');
  });

  test('--all takes in mapped terms, and --known takes terms out', () => {
    expect(rows('--all', '--top', '1')).toContainEqual(
      expect.objectContaining({ subject_label: '客车', object_label: 'U469.1 客车' })
    );
    const known = folder.file(
      'known.sssom.tsv',
      'subject_id\tpredicate_id\tobject_id\nhttps://example.org/terms#biology\tskos:closeMatch\thttps://example.org/classes#X17\n'
    );
    expect(rows('--known', known).map((row) => row.subject_label)).not.toContain('环境生物学');
  });

  test('bad input is one message and leaves the output as it was', () => {
    const output = folder.file('out.sssom.tsv', 'earlier');
    const { status, stderr } = duizhao(
      'propose',
      folder.terms,
      folder.file('absent.ttl'),
      '-o',
      output
    );
    expect([status, stderr.trim().split('\n')]).toEqual([
      2,
      [expect.stringContaining('absent.ttl')]
    ]);
    expect(readFileSync(output, 'utf8')).toBe('earlier');
    expect(
      duizhao('propose', folder.terms, folder.classes, '--top', '0', '-o', folder.file('none.tsv'))
        .status
    ).toBe(2);
    expect(existsSync(folder.file('none.tsv'))).toBe(false);
  });
});
