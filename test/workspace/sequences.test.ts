import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DuizhaoError } from '../../src/lib/core/errors.js';
import { isMapped } from '../../src/lib/core/pair.js';
import { NO_MATCH } from '../../src/lib/core/statement.js';
import { loadSides } from '../../src/lib/formats/load-sides.js';
import { turtle } from '../support/schemes.js';
import { contents, imported, rebuilt } from './fixture.js';
import { CLASSES, inverse, Model, namesIn, NONE, PAIRS, TERMS } from './model.js';

const term = fc.constantFrom(...TERMS);
const number = fc.constantFrom(...CLASSES);
const pair = fc.tuple(term, number).map((ends) => ends.join(' '));
const relation = fc.constantFrom('closeMatch', 'broadMatch', 'relatedMatch');
const statements = fc.array(fc.record({ pair, relation, back: fc.boolean() }), {
  maxLength: 5,
  size: 'max'
});
/** IRIs are made from row numbers: `shift` gives them to other concepts, `space` makes them new. */
const edition = fc.record({
  space: fc.nat(1),
  shift: fc.nat(2),
  short: fc.nat(3).map((n) => n === 0),
  renamed: fc.constantFrom('', '', 'A', 'C'),
  statements
});
const of = (type, fields, weight = 1) => ({
  weight,
  arbitrary: fc.record({ type: fc.constant(type), ...fields })
});
/** `place` picks among the pairs that there are. */
const place = fc.nat(20);
const step = fc.oneof(
  of('relate', { pair, relation }, 3),
  of('reject', { pair }),
  of('remove', { place }, 2),
  of('move', { place, to: number, relation }),
  of('noMatch', { term }),
  of('note', { place, note: fc.constantFrom('One', 'Two') }),
  of('main', { place }, 2),
  of('review', { place, verdict: fc.constantFrom('approved', 'returned') }, 2),
  of('bulk', { operation: fc.constantFrom('approve', 'relate', 'remove'), relation }, 2),
  of('add', { statements }, 2),
  of('upgrade', { side: fc.constantFrom('source', 'target'), edition }, 3),
  of('undo', { back: fc.nat(6) }, 5),
  of('undo', { back: fc.constant(0) }, 3)
);

const ALL = { source: TERMS, target: CLASSES };
const iriIn = (side, { space, shift }, name) =>
  name === NONE
    ? NO_MATCH
    : `https://example.org/${side}${space}#row${(ALL[side].indexOf(name) + shift) % 3}`;

function vocabularyText(side, one) {
  const describe = (name) =>
    side === 'source'
      ? `skos:prefLabel "${name}"`
      : `skos:notation "${name}" ; skos:prefLabel "${one.renamed === name ? 'New' : 'Class'} ${name.toLowerCase()}"`;
  return namesIn(side, one)
    .map((name) => `<${iriIn(side, one, name)}> a skos:Concept ; ${describe(name)} .`)
    .join('\n');
}

function statementsText(list, { source, target }) {
  return list
    .map(({ pair, relation, back }) => {
      const [name, number] = pair.split(' ');
      const ends = [iriIn('source', source, name), iriIn('target', target, number)];
      return `<${ends[Number(back)]}> skos:${relation} <${ends[1 - Number(back)]}> .`;
    })
    .join('\n');
}

const fileText = (side, editions) =>
  turtle(
    `${vocabularyText(side, editions[side])}\n${statementsText(editions[side].statements, editions)}`
  );

/** One run: the same steps on the model and on a workspace. */
class Run {
  static async start(source, target) {
    const run = new Run();
    run.model = new Model(source, target);
    run.everUsed = { source: [source], target: [target] };
    const editions = { source, target };
    for (const side of ['source', 'target'])
      editions[side].statements = run.usable(editions[side].statements, editions, side);
    run.real = await imported(fileText('source', editions), fileText('target', editions));
    // The identity of each name is noted when an edition first has it, and must then stay.
    run.ids = new Map([[NONE, run.real.now().idOf('target', NO_MATCH)]]);
    return run;
  }

  get editions() {
    return { source: this.model.get('source'), target: this.model.get('target') };
  }

  /** Those that these editions can state, and that no earlier edition would read as another pair. */
  usable(list, editions, own?) {
    const { model, everUsed } = this;
    const isClear = (side) =>
      side === own ||
      everUsed[side].every(
        ({ space, shift }) => space !== editions[side].space || shift === editions[side].shift
      );
    const clear = isClear('source') && isClear('target');
    return list
      .map((one) => ({
        ...one,
        back: own ? own === 'target' : one.back,
        saw: model.looks(one.pair, editions)
      }))
      .filter(({ saw, pair }) => saw !== 'gone' && (clear || model.pair(pair)));
  }

  ends(pair) {
    const [source, target] = pair
      .split(' ')
      .map((name) => this.real.now().concepts.tryId(this.ids.get(name) ?? 0)?.iri ?? 'urn:unknown');
    return { source, target };
  }

  decided(pair, type, more = {}) {
    const made = this.model.actions.size;
    const decision = { type, saw: this.model.looks(pair), author: 'mapper', made, ...more };
    const unmarks = this.model.get(`main ${pair.split(' ')[0]}`) === pair && type !== 'relate';
    return {
      [`decision ${pair}`]: decision,
      ...(unmarks && { [`main ${pair.split(' ')[0]}`]: undefined })
    };
  }

  related(pair, relation, more = {}) {
    const unmatched = `${pair.split(' ')[0]} ${NONE}`;
    return {
      ...(this.model.pair(unmatched) && this.decided(unmatched, 'remove')),
      ...this.decided(pair, 'relate', { relation, ...more })
    };
  }

  restsOn = (pair) => ({ [`decision ${pair}`]: this.model.get(`decision ${pair}`) });

  reviewed(pair, verdict) {
    const { basis } = this.model.pair(pair);
    return {
      ...this.restsOn(pair),
      [`review ${pair}`]: { verdict, basis, saw: this.model.looks(pair) }
    };
  }

  /** How to take a step in the workspace, and what it must write; nothing if it must be refused. */
  plan(step) {
    const { model, real, editions } = this;
    const standing = PAIRS.filter((one) => model.pair(one));
    const pair =
      step.pair ??
      (step.term ? `${step.term} ${NONE}` : standing[step.place % standing.length]) ??
      PAIRS[0];
    const [name] = pair.split(' ');
    const [now, ends] = [model.pair(pair), this.ends(pair)];
    const described = model.looks(pair) !== 'gone';
    const act = (more?, author?) => () => real.act({ ...step, ...ends, ...more }, author);
    const isMapping = (one) => model.pair(one)?.kind === 'mapped';
    switch (step.type) {
      case 'relate':
        return [act(), described && this.related(pair, step.relation)];
      case 'reject':
        return [act(), (described || now) && this.decided(pair, 'reject')];
      case 'remove':
        return [act(), now && this.decided(pair, 'remove')];
      case 'noMatch': {
        const free = described && !CLASSES.some((one) => isMapping(`${name} ${one}`));
        return [act({ side: 'source', iri: ends.source }), free && this.decided(pair, 'noMatch')];
      }
      case 'note':
        return [act(), (now || model.get(`note ${pair}`)) && { [`note ${pair}`]: step.note }];
      case 'main':
        return [
          act({ main: true }),
          isMapping(pair) && { ...this.restsOn(pair), [`main ${name}`]: pair }
        ];
      case 'review': {
        const may = now && !(now.queued && step.verdict === 'approved');
        return [act({ comment: 'Why' }, 'checker'), may && this.reviewed(pair, step.verdict)];
      }
      case 'move': {
        const to = `${name} ${step.to}`;
        if (!isMapping(pair) || to === pair || model.looks(to) === 'gone') return [];
        const there = model.pair(to);
        const note = now.note && {
          [`note ${to}`]: [model.get(`note ${to}`), now.note].filter(Boolean).join('\n')
        };
        const writes = {
          ...this.decided(pair, 'remove'),
          ...(there ? this.restsOn(to) : this.related(to, step.relation)),
          ...note,
          ...(now.main && { [`main ${name}`]: to })
        };
        return [
          act({ side: 'target', to: this.ends(to).target }),
          there?.kind !== 'reject' && writes
        ];
      }
      case 'bulk': {
        const listed = standing.filter(
          (one) => model.pair(one).kind !== 'reject' && !model.pair(one).queued
        );
        const writes = listed.map((one) => {
          if (step.operation === 'approve')
            return model.pair(one).review ? {} : this.reviewed(one, 'approved');
          if (step.operation === 'remove') return this.decided(one, 'remove');
          const unmatched = model.pair(`${one.split(' ')[0]} ${NONE}`);
          const { review, forward, backward } = model.pair(one);
          const same = `${forward} ${backward}` === `${step.relation} ${inverse(step.relation)}`;
          const left = review === 'returned' || (review === 'approved' && same);
          return isMapping(one) && !unmatched && !left ? this.related(one, step.relation) : {};
        });
        const author = step.operation === 'approve' ? 'checker' : 'mapper';
        const take = () =>
          real.bulk('mappings', {}, { type: step.operation, relation: step.relation }, author);
        return [take, Object.assign({}, ...writes)];
      }
      case 'add': {
        const statements = this.usable(step.statements, editions);
        const take = () => real.add(turtle(statementsText(statements, editions)));
        return statements.length ? [take, { [`file ${model.actions.size}`]: { statements } }] : [];
      }
      case 'upgrade': {
        const next = { ...editions, [step.side]: { ...step.edition } };
        next[step.side].statements = this.usable(step.edition.statements, next, step.side);
        this.everUsed[step.side].push(step.edition);
        const queued = standing
          .filter(
            (one) =>
              isMapping(one) &&
              (model.pair(one).queued || model.looks(one) !== model.looks(one, next))
          )
          .map((one) => [
            `queued ${one}`,
            model.pair(one).seen.find((saw) => saw !== model.looks(one)) ?? model.looks(one)
          ]);
        const take = () => real.upgrade(step.side, fileText(step.side, next));
        return [take, { [step.side]: next[step.side], ...Object.fromEntries(queued) }];
      }
    }
  }

  /** Gives what became of the step. */
  async take(step) {
    const { model, real } = this;
    const [last, before] = [real.now().history.lastAction(), contents(real.workspace)];
    const undone = Math.max(1, last - step.back);
    const [take, writes] = step.type === 'undo' ? [() => real.undo(undone), {}] : this.plan(step);
    try {
      await take?.();
    } catch (error) {
      if (!(error instanceof DuizhaoError) || (writes && step.type !== 'undo')) throw error;
    }
    if (real.now().history.lastAction() === last) {
      expect(contents(real.workspace)).toEqual(before);
      if (step.type === 'bulk') expect(writes).toEqual({});
      return `${step.type} refused`;
    }
    expect(writes).toBeTruthy();
    if (step.type !== 'undo') model.write(last + 1, writes);
    else model.undo(last + 1, undone);
    return step.type === 'undo' && !model.actions.get(last + 1).took ? 'redo' : step.type;
  }

  checkPairs() {
    const state = this.real.now();
    for (const [side, one] of Object.entries(this.editions)) {
      for (const name of namesIn(side, one)) {
        const id = state.idOf(side, iriIn(side, one, name));
        expect(id).toBe(this.ids.get(name) ?? id);
        this.ids.set(name, id);
      }
    }
    const expected = PAIRS.filter((pair) => this.model.pair(pair));
    expect(state.alignment.size).toBe(expected.length);
    for (const pair of expected) {
      const { basis, seen, ...wanted } = this.model.pair(pair);
      const { source, target } = this.ends(pair);
      const found = state.alignment.get(source, target);
      const mapped = isMapped(found);
      expect({
        pair,
        kind: mapped ? 'mapped' : found.rejected ? 'reject' : 'noMatch',
        forward: mapped ? found.forward.toSorted() : [],
        backward: found.backward.toSorted(),
        author: found.origin?.author,
        note: found.note,
        main: !!found.main,
        review: found.review?.verdict,
        queued: !!found.outdated
      }).toEqual({ pair, ...wanted });
      const codes = state.findings.ofPair(source, target).map(({ code }) => code);
      const unmatched = mapped && !!this.model.pair(`${pair.split(' ')[0]} ${NONE}`);
      expect([codes.includes('outdated'), codes.includes('no-match-clash')]).toEqual([
        wanted.queued,
        unmatched
      ]);
    }
    expect(contents(this.real.workspace)).toEqual(rebuilt(this.real.workspace));
  }

  /** History shows as undone exactly what is, and an undo leaves no later review or mark without effect. */
  checkHistory(outcome, before) {
    const { model, real } = this;
    for (const { id, kind, undoneBy } of real.now().history.actions()) {
      if (kind !== 'undo') expect(!undoneBy).toBe(model.actions.get(id).stands);
    }
    if (outcome !== 'undo') return;
    const { undoes } = real.now().history.actions(1)[0];
    const later = [...model.actions].filter(([id]) => id > undoes).map(([, action]) => action);
    for (const [pair, was] of before) {
      const now = model.pair(pair);
      if (was?.review && later.includes(model.lastWriter(`review ${pair}`)))
        expect(now?.review || now?.queued).toBeTruthy();
      if (was?.main && later.includes(model.lastWriter(`main ${pair.split(' ')[0]}`)))
        expect(now?.main).toBe(true);
    }
  }

  /** The mapping set, and the two vocabularies, hold the mappings that stand and no others. */
  async checkExports() {
    const { model, real, editions } = this;
    const file = (name, text) => ({ path: real.folder.file(name, text) });
    const mappings = PAIRS.filter((pair) => model.pair(pair)?.kind === 'mapped');
    const expected = mappings.flatMap((pair) => {
      const [{ forward, backward }, { source, target }] = [model.pair(pair), this.ends(pair)];
      return [
        ...forward.map((one) => `${source} ${one} ${target}`),
        ...backward.map((one) => `${target} ${one} ${source}`)
      ];
    });
    const read = async (inputs) => {
      const { alignment } = await loadSides(inputs);
      const paired = [...alignment.pairs()]
        .filter(isMapped)
        .flatMap(({ source, target, forward, backward }) => [
          ...forward.map((one) => `${source} ${one} ${target}`),
          ...backward.map((one) => `${target} ${one} ${source}`)
        ]);
      // A queued mapping to a concept of an edition with other IRIs joins nothing any more.
      const outside = alignment.outside
        .filter(({ object }) => object !== NO_MATCH)
        .map(({ subject, relation, object }) => `${subject} ${relation} ${object}`);
      return [...paired, ...outside].sort();
    };
    const [source, target] = ['source', 'target'].map((side) =>
      file(`bare-${side}.ttl`, turtle(vocabularyText(side, editions[side])))
    );
    const set = await real.mappingSet();
    expect(await read({ source, target, mappings: [file('set.sssom.tsv', set)] })).toEqual(
      expected.sort()
    );
    const queued = mappings.map((pair) => model.pair(pair)).filter(({ queued }) => queued);
    expect(set.split('queued=true').length - 1).toBe(
      queued.flatMap(({ forward, backward }) => [...forward, ...backward]).length
    );
    const sides = {
      source: file('s.nt', await real.side('source')),
      target: file('t.nt', await real.side('target'))
    };
    expect(await read(sides)).toEqual(expected);
  }
}

test('after every step of any sequence, the workspace and its exports agree with a plain model', async () => {
  const outcomes = new Set();
  const run = async (source, target, steps) => {
    const one = await Run.start({ ...source }, { ...target });
    one.checkPairs();
    for (const next of steps) {
      const before = PAIRS.map((pair) => [pair, one.model.pair(pair)]);
      const outcome = await one.take(next);
      outcomes.add(outcome);
      if (outcome.endsWith('refused')) continue;
      one.checkPairs();
      one.checkHistory(outcome, before);
      await one.checkExports();
    }
    one.real.close();
  };
  const steps = fc.array(step, { maxLength: 30, size: 'max' });
  await fc.assert(fc.asyncProperty(edition, edition, steps, run), {
    seed: 1911,
    numRuns: 40
  });
  const kinds = 'relate reject remove move noMatch note main review bulk add upgrade undo redo';
  expect([...outcomes]).toEqual(expect.arrayContaining([...kinds.split(' '), 'undo refused']));
});
