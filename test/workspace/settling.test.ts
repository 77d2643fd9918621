import { describe, expect, test } from 'vitest';
import { tallyOf } from '../../src/lib/decisions/tally.js';
import { writeReport } from '../../src/lib/report/index.js';
import { patterns } from '../../src/lib/server/queries/lists.js';
import { sampleView } from '../../src/lib/server/queries/sample.js';
import { sheetView } from '../../src/lib/server/queries/sheet.js';
import { applyBulk, confirmSheet } from '../../src/lib/server/workspace/commands.js';
import { workspaceReport } from '../../src/lib/server/workspace/exports.js';
import { adopt, learn, regroup, study } from '../../src/lib/server/workspace/learning.js';
import { finishRun } from '../../src/lib/server/workspace/proposals.js';
import { drawSample, saveSample, skipInSample } from '../../src/lib/server/workspace/sampling.js';
import { C, disputes, T, turtle } from '../support/schemes.js';
import { ends, grouping, imported, rebuilt } from './fixture.js';

const outcomes = (view) =>
  patterns(view, { code: 'conflict' }).flatMap((pattern) => pattern.outcomes);

describe('learning', () => {
  const decideSome = ({ act, findings }, count) =>
    findings()
      .slice(0, count)
      .map(({ subject, object }) =>
        act({ type: 'relate', source: subject, target: object, relation: 'relatedMatch' })
      );

  test('decisions change what a whole stored pattern would become, and an undo takes that back', async () => {
    const fixture = await imported(...disputes(15, 2));
    const { workspace, view, undo } = fixture;
    const before = patterns(view(), {});
    expect(outcomes(view())).toEqual([['broadMatch', 30]]);
    const actions = decideSome(fixture, 20);
    learn(workspace);
    expect(outcomes(view())).toEqual([['relatedMatch', 10]]);
    expect(grouping(workspace)).toEqual(rebuilt(workspace, grouping));
    for (const { id } of actions) undo(id);
    learn(workspace);
    expect(patterns(view(), {})).toEqual(before);
  });

  test('half way through regrouping, a pattern is not given another cure than its own', async () => {
    const fixture = await imported(...disputes(15, 2));
    const { workspace, view, bulk, open } = fixture;
    decideSome(fixture, 20);
    const [{ id }] = patterns(view(), {});
    adopt(workspace, study(workspace));
    expect(regroup(workspace, 2)).toBe(true);
    expect(bulk('findings', { pattern: id }).action).toBeUndefined();
    learn(open());
    expect(outcomes(view())).toEqual([['relatedMatch', 10]]);
  });

  test('the stored cures follow decisions as a class grows into a crowd and shrinks again', async () => {
    const { workspace, act, findings } = await imported(...disputes(1, 15));
    for (const [i, { subject, object }] of findings().slice(0, 8).entries()) {
      act({
        ...(i % 3 === 1 ? { type: 'relate', relation: 'closeMatch' } : { type: 'remove' }),
        source: subject,
        target: object
      });
      expect(grouping(workspace)).toEqual(rebuilt(workspace, grouping));
    }
  });
});

test.each([
  [40, 40, 0.912, 1],
  [0, 10, 0, 0.278],
  [81, 263, 0.255, 0.366]
])('%i of %i has the Wilson interval %f to %f', (right, judged, low, high) => {
  const tally = tallyOf(Array.from({ length: judged }, (_, i) => ({ right: i < right })));
  expect([tally.low, tally.high]).toEqual([expect.closeTo(low, 3), expect.closeTo(high, 3)]);
});

describe('a sample', () => {
  async function sampled() {
    const fixture = await imported(...disputes(15, 2));
    const { workspace, view, act } = fixture;
    const draw = () =>
      saveSample(
        workspace,
        'mapper',
        drawSample(workspace, 'mapper', {
          list: 'findings',
          filter: { code: 'conflict' },
          title: 'All'
        })
      );
    const id = draw();
    const shown = () => sampleView(view(), id);
    const judge = (change = {}) => act({ ...shown().next.decision, ...change });
    const apply = (filter = {}) =>
      applyBulk(workspace, 'mapper', {
        list: 'findings',
        filter,
        operation: { type: 'suggested' },
        sample: id
      });
    return { ...fixture, id, draw, shown, judge, apply };
  }

  test('comes in another order each time', async () => {
    const { draw, view } = await sampled();
    const firsts = Array.from({ length: 8 }, () => sampleView(view(), draw()).next.decision.source);
    expect(new Set(firsts).size).toBeGreaterThan(1);
  });

  test('counts real decisions, and "cannot tell" as not right; an undo asks again', async () => {
    const { workspace, id, shown, judge, undo, now } = await sampled();
    const first = shown().next.decision;
    judge();
    expect(now().alignment.get(first.source, first.target)).toMatchObject({
      forward: ['broadMatch'],
      origin: { author: 'mapper', justification: 'ManualMappingCuration' }
    });
    judge({ type: 'remove' });
    skipInSample(workspace, id, shown().next.position);
    const { position } = shown().next;
    judge({ relation: 'relatedMatch' });
    expect(shown().parts[0]).toMatchObject({ remaining: 26, tally: { judged: 4, right: 1 } });
    undo();
    expect(shown()).toMatchObject({
      next: { position },
      parts: { 0: { remaining: 27, tally: { judged: 3 } } }
    });
  });

  test('does not count a pair that was picked out of turn, and does not overwrite it', async () => {
    const { shown, judge, apply, act, findings, now } = await sampled();
    judge();
    const { subject: source, object: target } = findings({ code: 'conflict' }).find(
      ({ subject }) => subject !== shown().next.decision.source
    );
    act({ type: 'relate', source, target, relation: 'narrowMatch' }, 'colleague');
    expect(shown().parts[0]).toMatchObject({ remaining: 28, tally: { judged: 1 } });
    expect(apply().action.pairs).toBe(28);
    expect(now().alignment.get(source, target).forward).toEqual(['narrowMatch']);
  });

  test('applies the suggestions that it measured, whatever the model has learnt since', async () => {
    const { workspace, judge, apply, view } = await sampled();
    for (let i = 0; i < 20; i++) judge({ relation: 'relatedMatch' });
    learn(workspace);
    expect(outcomes(view())).toEqual([['relatedMatch', 10]]);
    const { action, plan } = apply();
    expect(new Set(plan.steps.map(({ decision }) => decision.relation))).toEqual(
      new Set(['broadMatch'])
    );
    expect(action.description.en).toContain('0 of 20 right');
  });

  test('is recorded with the bulk action, in the history and the report, also after a redo', async () => {
    const { workspace, id, shown, judge, apply, undo, now, findings } = await sampled();
    expect(apply).toThrow(/none of these has been checked/);
    for (let i = 0; i < 4; i++) judge();
    skipInSample(workspace, id, shown().next.position);
    expect(() => apply({ code: 'conflict' })).toThrow(/does not apply to the rest of a sample/);
    const { action } = apply();
    expect([action.pairs, action.automatic, findings({ code: 'conflict' }).length]).toEqual([
      25,
      true,
      1
    ]);
    const redone = undo(undo().action.id).action;
    expect(now().history.action(redone.id).sample).toMatchObject({
      among: 30,
      judged: 5,
      right: 4,
      pairs: { length: 5 }
    });
    const html = [...(await writeReport(workspaceReport(workspace), 'html', 'en'))].join('');
    expect(html).toContain('4 of 5 right in a random sample (95% interval 37–97%)');
    expect(html).toContain('could not tell');
  });

  test('ends when it is applied, as what is left is not what was sampled, and corrections do not count', async () => {
    const { shown, judge, apply, act, undo } = await sampled();
    judge();
    const { source, target } = shown().next.decision;
    const { action } = apply();
    const correction = act({ type: 'remove', source, target });
    expect(shown()).toMatchObject({
      applied: action.description,
      next: undefined,
      parts: { 0: { remaining: 0, tally: { judged: 1 } } }
    });
    expect(apply).toThrow(/has been applied/);
    undo(correction.id);
    undo(action.id);
    expect(shown().parts[0].remaining).toBe(29);
  });

  test('has nothing left when the rest was waived', async () => {
    const { shown, judge, bulk } = await sampled();
    judge();
    bulk('findings', { code: 'conflict' }, { type: 'waive', reason: 'Later' });
    expect(shown().parts[0].remaining).toBe(0);
  });

  test('of moves counts a removal as not right, though the destination is mapped', async () => {
    const { workspace, view, act } = await imported(
      turtle(
        ['a', 'b']
          .map((id) => `t:${id} skos:prefLabel "词${id}" ; skos:broadMatch c:Old, c:New .`)
          .join('\n')
      ),
      turtle(
        `c:Old skos:notation "{A1}" ; skos:prefLabel "旧" ; ckos:useClassEntry c:New . c:New skos:notation "A2" ; skos:prefLabel "新" .`
      )
    );
    const request = { list: 'findings', filter: { code: 'discontinued-target' }, title: '' };
    const id = saveSample(workspace, 'mapper', drawSample(workspace, 'mapper', request));
    act(sampleView(view(), id).next.decision);
    act({ ...sampleView(view(), id).next.decision, type: 'remove' });
    expect(sampleView(view(), id).last.map(({ chosen, right }) => [chosen, right])).toEqual([
      ['remove', false],
      ['move', true]
    ]);
  });

  test('is refused after an upgrade', async () => {
    const { judge, apply, upgrade } = await sampled();
    judge();
    await upgrade('target', `${disputes(15, 2)[1]} c:Z skos:prefLabel "新" .`);
    expect(apply).toThrow(/another edition since this sample/);
  });
});

describe('a class sheet', () => {
  const TERMS = turtle(`
    t:same skos:prefLabel "社会病态" ; skos:closeMatch c:A .
    t:drink skos:prefLabel "酗酒" ; skos:closeMatch c:A .
    t:kind skos:prefLabel "城市社会病态" ; skos:closeMatch c:A .
    t:other skos:prefLabel "人口" ; skos:closeMatch c:B .`);
  const CLASSES = turtle(`
    c:A skos:notation "A" ; skos:prefLabel "社会病态" ; skos:closeMatch t:same ; ckos:nonCloseMatch t:kind .
    c:B skos:notation "B" ; skos:prefLabel "人口" .`);
  const termsOf = ({ rows }) =>
    rows.flatMap(({ pair, relation }) =>
      relation ? { source: pair.source.iri, relation, revision: pair.revision } : []
    );

  test('has every term, the doubtful first, and is confirmed as one action by a person', async () => {
    const { workspace, view, pair, undo } = await imported(TERMS, CLASSES);
    const sheet = sheetView(view(), {});
    expect(
      sheet.rows.map(({ pair, relation, doubt }) => [pair.source.name, relation, doubt?.relation])
    ).toEqual([
      ['酗酒', 'broadMatch', 'broadMatch'],
      ['城市社会病态', 'broadMatch', undefined],
      ['社会病态', undefined, undefined]
    ]);
    expect([sheet.previous, sheet.next]).toEqual([undefined, `${C}B`]);
    const { action } = confirmSheet(workspace, 'mapper', {
      target: `${C}A`,
      terms: termsOf(sheet)
    });
    expect([action.pairs, action.automatic, pair('kind', 'A').backward]).toEqual([
      2,
      false,
      ['narrowMatch']
    ]);
    expect(sheetView(view(), {}).target.iri).toBe(`${C}B`);
    undo();
    expect(sheetView(view(), {}).target.iri).toBe(`${C}A`);
  });

  test('of a long class keeps a decided row on its page, and has every term on one page', async () => {
    const { view, act } = await imported(...disputes(1, 230));
    const sources = ({ rows }) => rows.map(({ pair }) => pair.source.iri).sort();
    const first = sheetView(view(), {});
    act({
      type: 'relate',
      source: sources(first)[0],
      target: first.target.iri,
      relation: 'relatedMatch'
    });
    expect(sources(sheetView(view(), {}))).toEqual(sources(first));
    const second = sheetView(view(), {}, first.target.iri, first.rest);
    expect([new Set([...sources(first), ...sources(second)]).size, second.rest]).toEqual([
      230,
      undefined
    ]);
  });

  test('is refused whole when a colleague has changed one of its pairs', async () => {
    const { workspace, view, act, pair } = await imported(TERMS, CLASSES);
    const terms = termsOf(sheetView(view(), {}));
    act({ type: 'relate', ...ends('kind', 'A'), relation: 'relatedMatch' }, 'colleague');
    expect(() => confirmSheet(workspace, 'mapper', { target: `${C}A`, terms })).toThrow(
      /colleague changed/
    );
    expect(pair('drink', 'A').decided).toBeUndefined();
  });

  test('a bulk action counts doubted inverses, and can leave them out', async () => {
    const { workspace, pair } = await imported(TERMS, CLASSES);
    const { plan } = applyBulk(workspace, 'mapper', {
      list: 'findings',
      filter: { code: 'one-way' },
      operation: { type: 'suggested' },
      skipDoubted: true
    });
    expect([plan.doubted, pair('drink', 'A').backward, pair('other', 'B').backward]).toEqual([
      1,
      [],
      ['closeMatch']
    ]);
  });

  test('outliers come most suspect first, also without a better class, and outlast an automatic cure', async () => {
    const { workspace, now, findings, bulk } = await imported(TERMS, CLASSES);
    const row = (term, fit, likelier = null) => ({
      source: now().idOf('source', T + term),
      target: now().idOf('target', `${C}A`),
      fit,
      likelier,
      confidence: 0.7
    });
    finishRun(workspace, {
      outliers: [
        row('same', 1e-4, now().idOf('target', `${C}B`)),
        row('kind', 1e-7),
        row('drink', 1e-5)
      ]
    });
    bulk('findings', { code: 'conflict' });
    expect(findings({ code: 'outlier' }).map(({ subject }) => subject)).toEqual([
      `${T}kind`,
      `${T}drink`,
      `${T}same`
    ]);
  });
});
