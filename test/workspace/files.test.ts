import { expect, test } from 'vitest';
import { findingId } from '../../src/lib/reconcile/index.js';
import { decide } from '../../src/lib/server/workspace/commands.js';
import { saveProposals } from '../../src/lib/server/workspace/proposals.js';
import { exportMappings, exportSide } from '../../src/lib/server/workspace/exports.js';
import { C, T, turtle } from '../support/schemes.js';
import { ends, imported } from './fixture.js';

const terms = (more = '', space = 't:') =>
  turtle(`@prefix t2: <https://example.org/terms2#> . @prefix c2: <https://example.org/classes2#> .
  ${space}apple skos:prefLabel "Apple" . ${space}pear skos:prefLabel "Pear" . ${more}`);
/** Each class as its IRI's end, its number and its caption. */
const classes = (...rows) =>
  turtle(
    `@prefix c2: <https://example.org/classes2#> . ${rows
      .map((row) => row.split(' '))
      .map(
        ([name, number, caption]) =>
          `${name} skos:notation "${number}" ; skos:prefLabel "${caption}" .`
      )
      .join('\n')}`
  );
const CLASSES = classes('c:1 F Fruit', 'c:2 T Tanks');
const APPLE = 't:apple skos:closeMatch c:1 .';
const apple = ends('apple', '1');
const rows = (text) => text.split('\n').filter((line) => line.includes('semapv:'));

test.each([
  ['removed', { type: 'remove', ...apple }],
  ['moved', { type: 'move', ...apple, side: 'target', to: `${C}2`, relation: 'closeMatch' }],
  ['rejected', { type: 'reject', ...apple }]
])('a mapping that was %s stays away when its file comes again', async (_, decision) => {
  const { act, add, upgrade, bulk, now, undo } = await imported(terms(APPLE), CLASSES);
  const { id } = act(decision);
  expect(await add(turtle(APPLE))).toMatchObject({ added: 0, overruled: 1 });
  expect((await upgrade('source', terms(APPLE))).pairs).toMatchObject({ added: 0, overruled: 1 });
  bulk('findings', { code: 'one-way' });
  const mapped = () => now().alignment.mappingsOf('target', apple.target);
  expect(mapped()).toEqual([]);
  undo(id);
  expect(mapped()).toHaveLength(1);
});

test('a file’s mapping beside a "no match" is a finding, and only a person settles it', async () => {
  const { act, add, bulk, findings, mappingSet } = await imported(terms(), CLASSES);
  act({ type: 'noMatch', side: 'source', iri: apple.source });
  await add(turtle(APPLE));
  expect(bulk('findings', { code: 'one-way' }).action).toBeUndefined();
  expect(findings().map(({ code }) => code)).toEqual(['no-match-clash', 'one-way']);
  act({ type: 'relate', ...apple, relation: 'broadMatch' });
  expect([findings(), await mappingSet()]).toEqual([
    [],
    expect.not.stringContaining('NoTermFound')
  ]);
});

test('the statements of a replaced edition go with it, and those of an added file stay', async () => {
  const first = 't:apple skos:exactMatch c:1 . t:pear skos:closeMatch c:1, c:2 .';
  const { add, upgrade, mappingSet } = await imported(terms(first), CLASSES);
  await add(turtle('t:pear skos:closeMatch c:1 .'));
  const { pairs, account } = await upgrade('source', terms('t:apple skos:broadMatch c:1 .'));
  expect(pairs).toMatchObject({ carried: 2, withdrawn: 1, restated: 1, added: 1 });
  expect(account[2].en).toMatch(/^Withdrawn.*: 1 /);
  expect(rows(await mappingSet())).toEqual([
    expect.stringMatching(/apple.*broadMatch.*Fruit/),
    expect.stringMatching(/pear.*closeMatch.*Fruit/)
  ]);
});

test('when both sides get new IRIs, the new mappings join them and a rejection holds', async () => {
  const { act, upgrade, now, side } = await imported(terms(APPLE), CLASSES);
  act({ type: 'reject', ...apple });
  await upgrade(
    'source',
    terms('t2:apple skos:closeMatch c2:1 . t2:pear skos:broadMatch c2:1 .', 't2:')
  );
  await upgrade('target', classes('c2:1 F Fruit', 'c2:2 T Tanks'));
  expect([...now().alignment.pairs()].map(({ forward }) => forward)).toEqual([[], ['broadMatch']]);
  expect(await side('source')).not.toContain('closeMatch');
});

test('a decision stays with its concept when an upgrade that shifted the IRIs is undone', async () => {
  const { act, upgrade, undo, mappingSet } = await imported(
    terms(),
    classes('c:1 F Fruit', 'c:2 T Tanks')
  );
  const { action } = await upgrade('target', classes('c:1 A Art', 'c:2 F Fruit', 'c:3 T Tanks'));
  act({ type: 'relate', ...ends('apple', '2'), relation: 'broadMatch' });
  act({ type: 'relate', ...ends('pear', '1'), relation: 'relatedMatch' });
  undo(action.id);
  expect(rows(await mappingSet()).filter((row) => row.startsWith('terms:'))).toEqual([
    expect.stringMatching(/apple.*classes:1\tF Fruit/),
    expect.stringMatching(/pear.*classes:1-old\t.*queued=true/)
  ]);
});

test('a file written for IRIs that have shifted since is read by the edition that it fits', async () => {
  const { upgrade, mappingSet } = await imported(terms(APPLE), CLASSES);
  await upgrade('target', classes('c:1 T Tanks', 'c:2 F Fruit'));
  const { summary } = await upgrade('source', terms(APPLE));
  expect(summary.inferred.at(-1).en).toMatch(/earlier edition/);
  expect(rows(await mappingSet())).toEqual([expect.stringMatching(/apple.*Fruit/)]);
});

test('the removal of a dangling mapping holds when an edition gives its IRI to a known class', async () => {
  const { act, upgrade, now } = await imported(terms('t:apple skos:closeMatch c:9 .'), CLASSES);
  act({ type: 'remove', ...ends('apple', '9') });
  await upgrade('target', classes('c:9 F Fruit', 'c:2 T Tanks'));
  expect(now().alignment.size).toBe(0);
});

test('queued pairs are marked and counted in exports, and are not approved', async () => {
  const { act, upgrade, bulk, workspace, mappingSet, side } = await imported(
    terms(`${APPLE} t:pear skos:closeMatch c:2 .`),
    CLASSES
  );
  act({ type: 'review', ...apple, verdict: 'approved' }, 'checker');
  await upgrade('target', classes('c:1 F Berries'));
  expect(bulk('mappings', {}, { type: 'approve' }, 'checker').action).toBeUndefined();
  expect(() => act({ type: 'review', ...apple, verdict: 'approved' }, 'checker')).toThrow(
    /confirm or move/
  );
  for (const written of [
    await exportMappings(workspace, 'jskos'),
    exportSide(workspace, 'source', 'rdfxml')
  ]) {
    expect(written.losses[0].en).toMatch(/await review.*: 2\./);
  }
  for (const text of [await mappingSet(), await side('source')])
    expect(text.match(/queued=true/g)).toHaveLength(2);
  expect(rows(await mappingSet({ filter: { review: 'approved' } }))).toEqual([]);
});

test('bulk approval leaves a returned decision returned', async () => {
  const { act, bulk, pair } = await imported(
    terms(`${APPLE} t:pear skos:closeMatch c:2 .`),
    CLASSES
  );
  act({ type: 'review', ...apple, verdict: 'returned', comment: 'No' }, 'checker');
  bulk('mappings', {}, { type: 'approve' }, 'lead');
  expect([pair('apple', '1'), pair('pear', '2')].map(({ review }) => review.verdict)).toEqual([
    'returned',
    'approved'
  ]);
});

test('a second upgrade adds its warning to the first, also when it states the pair again', async () => {
  const { act, upgrade, findings, view } = await imported(terms(APPLE), CLASSES);
  await upgrade('target', classes('c:1 F Berries'));
  act({ type: 'waive', finding: findingId(findings({ code: 'outdated' })[0]), reason: 'The same' });
  await upgrade('source', terms(APPLE).replace('"Apple"', '"Quince"'));
  const { message } = view().cards.finding(findings({ code: 'outdated' })[0]);
  expect(message.en).toMatch(/“Apple” has become “Quince”.*“F Fruit” has become “F Berries”/);
});

test('a combination that has lost a part is queued, and cannot be confirmed', async () => {
  const { act, upgrade, findings, view } = await imported(terms(), CLASSES);
  act({
    type: 'combine',
    side: 'source',
    parts: [`${T}apple`, `${T}pear`],
    other: `${C}1`,
    relation: 'broadMatch'
  });
  await upgrade('source', turtle('t:apple skos:prefLabel "Apple" .'));
  const [finding] = findings({ code: 'outdated' });
  expect(view().cards.finding(finding).message.en).toContain('“Pear”, a part of this combination');
  const again = {
    type: 'relate',
    source: finding.subject,
    target: finding.object,
    relation: 'broadMatch'
  };
  expect(() => act(again)).toThrow(/combine again/);
});

const AXIOM = `@prefix owl: <http://www.w3.org/2002/07/owl#> .
  [] a owl:Axiom ; owl:annotatedSource t:apple ; owl:annotatedProperty skos:closeMatch ; owl:annotatedTarget c:1 ;
    <https://example.org/seen> [ <https://example.org/in> "the card index" ] .`;
const REIFIED = `@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
  t:said rdf:subject t:apple ; rdf:predicate skos:closeMatch ; rdf:object c:1 ; <https://example.org/in> "the card index" .`;

test.each([
  ['an axiom', APPLE + AXIOM, 'the card index'],
  ['an RDF statement', REIFIED, 'the card index'],
  ['a class number', 't:apple <http://nkos.lib.szu.edu.cn/2010/10/ont#CLC> "F; X9" .', '"F; X9"']
])(
  '%s leaves with its side while the mapping stands, and not after its rejection',
  async (_, said, trace) => {
    const { act, side } = await imported(terms(said), CLASSES);
    expect(await side('source')).toContain(trace);
    act({ type: 'reject', ...apple });
    const exported = await side('source');
    expect(exported).not.toContain(trace);
    expect((await imported(exported, CLASSES, 'again.nt')).now().alignment.size).toBe(0);
  }
);

test('a class number that names no class finds it in a later edition', async () => {
  const { upgrade, pair } = await imported(
    terms('t:apple <http://nkos.lib.szu.edu.cn/2010/10/ont#CLC> "F1" .'),
    CLASSES
  );
  expect(pair('apple', '1').givenNumber).toBe('F1');
  await upgrade('target', classes('c:1 F Fruit', 'c:3 F1 Apples'));
  expect([pair('apple', '1'), pair('apple', '3').forward]).toEqual([undefined, ['closeMatch']]);
});

test('two records of one pair each keep their own author and confidence', async () => {
  const { add, mappingSet } = await imported(terms(), CLASSES);
  const row = (relation, rest) => `${apple.source},${relation},${apple.target},${rest}`;
  const table = [
    'Subject IRI,Relation,Object IRI,Author,Confidence',
    row('closeMatch', 'program,0.3'),
    row('broadMatch', 'mapper2,')
  ];
  await add(table.join('\n'), 'two.csv');
  expect(rows(await mappingSet())).toEqual([
    expect.stringMatching(/broadMatch.*mapper2\t$/),
    expect.stringMatching(/closeMatch.*program\t0.3$/)
  ]);
});

test('after IRIs have shifted, an added file is read as its labels say, and else by the edition in use', async () => {
  const { upgrade, add, undo, mappingSet } = await imported(terms(APPLE), CLASSES);
  const exported = await mappingSet();
  await upgrade('target', classes('c:1 T Tanks', 'c:2 F Fruit'));
  expect(await add(exported, 'earlier.sssom.tsv')).toMatchObject({ added: 0 });
  expect(await add('source,relation,target\nApple,closeMatch,Tanks', 'labels.csv')).toMatchObject({
    added: 1
  });
  expect(await mappingSet()).toMatch(/apple.*Tanks/);
  undo();
  const { added, summaries } = await add(turtle(APPLE));
  expect([added, summaries[0].warnings.at(-1).en]).toEqual([
    1,
    expect.stringMatching(/earlier edition/)
  ]);
});

test('an export that names a concept which is gone is added back to the same pair', async () => {
  const { act, upgrade, add, undo, now, mappingSet } = await imported(terms(APPLE), CLASSES);
  const { action } = await upgrade('target', classes('c:1 T Tanks', 'c:3 A Art'));
  act({ type: 'relate', ...ends('pear', '3'), relation: 'closeMatch' });
  const exported = await mappingSet();
  act({ type: 'remove', ...ends('apple', '1-old') });
  expect(await add(exported, 'set.sssom.tsv')).toMatchObject({ added: 0, overruled: 1 });
  undo(action.id);
  expect(await add(await mappingSet(), 'again.sssom.tsv')).toMatchObject({ added: 0 });
  expect(now().alignment.size).toBe(1);
});

test('axioms follow their concepts to new IRIs, and a returned pair’s loses its reviewer', async () => {
  const said = (term) =>
    AXIOM.replace('t:apple', term)
      .replace('the card index', term)
      .replace(
        '; owl:annotatedTarget',
        '; <https://w3id.org/sssom/reviewer_label> "old" ; owl:annotatedTarget'
      );
  const pear = said('t:pear').replace('c:1', 'c:2');
  const { act, upgrade, side } = await imported(
    terms(said('t:apple') + pear + 't:pear owl:sameAs c:2 .'),
    CLASSES
  );
  act({ type: 'reject', ...ends('pear', '2') });
  act({ type: 'review', ...apple, verdict: 'returned', comment: 'No' }, 'checker');
  await upgrade('target', classes('c:1 T Tanks', 'c:2 F Fruit'));
  const exported = await side('source');
  expect(exported.match(/annotatedTarget> \S+|"t:\w+"|reviewer|sameAs/g).sort()).toEqual([
    '"t:apple"',
    `annotatedTarget> <${C}2>`
  ]);
});

test('a return holds through what files add and through bulk cures; an approval holds for its relation', async () => {
  const { act, add, bulk, pair } = await imported(
    terms(`${APPLE} t:pear skos:closeMatch c:2 .`),
    CLASSES
  );
  const verdicts = () =>
    [pair('apple', '1'), pair('pear', '2')].map(({ review }) => review?.verdict);
  act({ type: 'review', ...apple, verdict: 'returned', comment: 'No' }, 'checker');
  act({ type: 'review', ...ends('pear', '2'), verdict: 'approved' }, 'checker');
  await add(turtle('c:1 skos:broadMatch t:apple . c:2 skos:closeMatch t:pear .'));
  expect(bulk('findings', {}).plan.passedOver).toBe(1);
  expect(verdicts()).toEqual(['returned', 'approved']);
  await add(turtle('c:2 skos:relatedMatch t:pear .'));
  expect(verdicts()).toEqual(['returned', undefined]);
});

test('a class number of an earlier edition names its class still, and not the class above', async () => {
  const numbered = terms('t:apple <http://nkos.lib.szu.edu.cn/2010/10/ont#CLC> "F1" .');
  const { act, upgrade, now } = await imported(numbered, classes('c:1 F Fruit', 'c:3 F1 Apples'));
  act({ type: 'remove', ...ends('apple', '3') });
  await upgrade('target', classes('c:1 F Fruit', 'c:3 F5 Apples'));
  await upgrade('source', numbered);
  expect(now().alignment.size).toBe(0);
});

test('a decision from a screen that was drawn before an upgrade is refused', async () => {
  const { workspace, upgrade, now } = await imported(terms(), CLASSES);
  const { lastUpgrade } = now().about;
  await upgrade(
    'source',
    turtle('t:pear skos:prefLabel "Apple" . t:apple skos:prefLabel "Pear" .')
  );
  const decision = { type: 'noMatch', side: 'source', iri: apple.source };
  expect(() => decide(workspace, 'mapper', { decision, lastUpgrade })).toThrow(/another edition/);
});

test('an upgrade drops the proposals for a class that it renames, and keeps the others', async () => {
  const { workspace, upgrade, now, bulk } = await imported(terms(), CLASSES);
  const { idOf } = now();
  const sure = (term, number) => [
    idOf('source', T + term),
    [{ target: idOf('target', C + number), relation: 'closeMatch', confidence: 0.98 }]
  ];
  saveProposals(workspace, [sure('apple', '1'), sure('pear', '2')]);
  await upgrade('target', classes('c:1 F Fruit', 'c:2 T Poetry'));
  expect(bulk('proposals', {}).plan.steps.map(({ decision }) => decision.source)).toEqual([
    apple.source
  ]);
});

test('the pair of a deleted class keeps that class’s name, and its place in the filters', async () => {
  const under = `${CLASSES} c:1 skos:broader c:2 .`;
  const { upgrade, findings, view } = await imported(terms(APPLE), under);
  await upgrade('target', classes('c:2 T Tanks'));
  for (const filter of [{ within: `${C}2` }, { text: 'fruit' }])
    expect(findings(filter)).toHaveLength(1);
  expect(view().cards.concept('target', apple.target)).toMatchObject({
    name: 'F Fruit',
    kind: undefined
  });
});
