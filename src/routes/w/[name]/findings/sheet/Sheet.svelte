<script lang="ts">
  import { sideName, worded } from '$lib/ui/side-words.js';
  import { onMount, tick, untrack } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import { page } from '$app/state';
  import { figure } from '$lib/core/phrase.js';
  import type { Relation } from '$lib/core/relations.js';
  import { may } from '$lib/core/roles.js';
  import type { SheetView } from '$lib/server/queries/sheet.js';
  import KeyButton from '$lib/ui/KeyButton.svelte';
  import Keys from '$lib/ui/Keys.svelte';
  import Name from '$lib/ui/Name.svelte';
  import { editNote, relate, remove } from '$lib/ui/pair-actions.js';
  import Path from '$lib/ui/Path.svelte';
  import RelationButtons from '$lib/ui/RelationButtons.svelte';
  import { RowCursor } from '$lib/ui/row-cursor.svelte.js';
  import { confirmSheet, saving } from '$lib/ui/saving.svelte.js';
  import { t } from '$lib/ui/words.js';
  import Term from './Term.svelte';

  let { sheet, goOn }: { sheet: SheetView; goOn: (rest?: number, action?: number) => unknown } =
    $props();
  const { target } = $derived(sheet);
  const decides = $derived(may(page.data.actor, 'mapper'));

  // A row keeps its place and its suggestion until its own pair changes: what was read is what is confirmed.
  const { rows: first, rest } = untrack(() => sheet);
  const rows = $derived.by(() => {
    const now = new Map([...sheet.rows, ...sheet.spare].map((row) => [row.pair.source.iri, row]));
    return first.map((row) => {
      const live = now.get(row.pair.source.iri);
      if (!live) return { ...row, relation: undefined, gone: true };
      return { ...(live.pair.revision === row.pair.revision ? row : live), gone: false };
    });
  });
  const direct = $derived(
    sheet.rows.flatMap(({ pair, relation }) =>
      !relation &&
      pair.relations.length === 1 &&
      ['closeMatch', 'exactMatch'].includes(pair.relations[0])
        ? pair.source.name
        : []
    )
  );
  const cursor = new RowCursor(() => rows);
  const terms = $derived(
    rows.flatMap(({ pair, relation }) =>
      relation ? { source: pair.source.iri, relation, revision: pair.revision } : []
    )
  );

  async function settle(save: Promise<boolean>) {
    const row = cursor.row.pair.source.iri;
    if ((await save) && cursor.row.pair.source.iri === row) cursor.move(1);
  }
  const choose = (relation: Relation) => settle(relate(cursor.row.pair, relation));

  // Nothing is confirmed that has not been on the screen.
  const shown = new SvelteSet<string>();
  const unseen = $derived(terms.filter(({ source }) => !shown.has(source)));
  const noteShown = (iri: string) => (element: HTMLElement) => {
    const observer = new IntersectionObserver(
      (entries) => entries.some((one) => one.intersectionRatio > 0.5) && shown.add(iri),
      { threshold: 0.6 }
    );
    observer.observe(element);
    return () => observer.disconnect();
  };

  // A double press must not confirm a class, or a screenful, that nobody has read.
  const READING_MS = 600;
  let read = $state(false);
  function waitForReading() {
    read = false;
    setTimeout(() => (read = true), READING_MS);
  }
  onMount(waitForReading);

  async function showUnseen() {
    waitForReading();
    cursor.choose(rows.find(({ pair }) => pair.source.iri === unseen[0].source) ?? cursor.row);
    await tick();
    document.querySelector('tr[aria-current=true]')?.scrollIntoView({ block: 'start' });
  }

  async function confirm() {
    if (saving.busy) return;
    if (unseen.length > 0) return showUnseen();
    if (terms.length === 0) await goOn(rest);
    else if (await confirmSheet({ target: target.iri, terms }))
      await goOn(rest, saving.notice?.action);
  }
</script>

<Keys bindings={[cursor.binding()]} />
<article class="fill panel flush review">
  <header>
    <Path path={target.path} link />
    <h2>
      <Name card={target} link />
      <span class="tag">
        {worded(
          [`Terms: ${figure(sheet.total)}`, `${figure(sheet.total)} 个主题词`],
          [`Pairs: ${figure(sheet.total)}`, `${figure(sheet.total)} 对映射`]
        )}
      </span>
    </h2>
    <div class="muted notes">
      {#if sheet.turned}<p>
          {t(
            '▲ The classification is the source here, so this sheet is one term with its classes. Each relation names what the heading is to the row.',
            '▲ 此工作区以分类法为源词表，因此本页是一个主题词及其各个类目。关系表示标题是该行的什么概念。'
          )}
        </p>{/if}
      {#if direct.length > 0}<p>
          <strong>{t('Direct', '直接对应')}</strong>
          {direct.join(t('; ', '；'))}
        </p>{/if}
      {#each target.notes as { pieces }, i (i)}<p>
          {pieces.map(({ text }) => text).join('')}
        </p>{/each}
      {#if target.links.narrower}<p>
          <strong>{worded(['Narrower', '下位类'], ['Narrower', '下位概念'])}</strong>
          {target.links.narrower.items
            .slice(0, 12)
            .map(({ name }) => name)
            .join(t('; ', '；'))}{target.links.narrower.total > 12 ? '…' : ''}
        </p>{/if}
    </div>
  </header>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div
    class="grow scroll"
    tabindex="0"
    role="group"
    aria-label={worded(
      ['The terms of this class', '该类的主题词'],
      ['What is mapped to it', '映射到它的概念']
    )}
  >
    <table>
      <thead>
        <tr>
          <th>{sideName('source')}</th><th>{t('Now', '现状')}</th><th>
            {t('On confirming', '确认后')}
          </th><th>{t('Why', '理由')}</th><th>{t('Confidence', '置信度')}</th>
        </tr>
      </thead>
      <tbody>
        {#each rows as row (row.pair.source.iri)}
          <tr
            aria-current={row === cursor.row}
            onclick={() => cursor.choose(row)}
            {@attach cursor.follow(row)}
            {@attach noteShown(row.pair.source.iri)}
          >
            <Term {row} gone={row.gone} />
          </tr>
        {/each}
      </tbody>
    </table>
    {#if rest}
      <p class="heading">
        {t('More follow when these are confirmed.', '确认后接着显示其余各行。')}
      </p>
    {/if}
  </div>
  {#if decides && rows.length > 0}
    {@const { pair, relation, doubt, gone } = cursor.row}
    <div class="stack actions">
      {#if pair.source.kind && !gone}
        <RelationButtons
          source={pair.source.name}
          target={target.name}
          current={relation ?? pair.relations[0]}
          {choose}
          wide
        />
      {/if}
      <div class="row">
        <KeyButton
          keys={['Enter', 'a']}
          primary
          disabled={!read}
          label={unseen.length > 0
            ? t(`Show the other ${unseen.length}`, `显示其余 ${unseen.length} 个`)
            : terms.length > 0
              ? t(`Confirm ${terms.length}, and go on`, `确认 ${terms.length} 个，继续`)
              : t('Go on', '继续')}
          run={confirm}
        />
        <KeyButton
          keys={['d', 'Delete']}
          disabled={gone}
          label={t('Remove the pair', '删除映射')}
          run={() => settle(remove(pair))}
        />
        <KeyButton
          keys={['t']}
          disabled={gone}
          label={t('Note', '备注')}
          run={() => editNote(pair)}
        />
        {#if doubt && doubt.relation !== relation && !gone}<KeyButton
            keys={['l']}
            label={t('Take the likelier', '改用更可能的')}
            run={() => choose(doubt.relation)}
          />{/if}
        <small class="muted">
          {t(
            '↑ ↓ choose a row. An exception is saved at once.',
            '↑ ↓ 选择一行；例外一经改动即保存。'
          )}
        </small>
      </div>
    </div>
  {/if}
</article>

<style>
  header {
    padding: 8px 12px;
    border-bottom: 1px solid var(--line);
  }
  .notes {
    max-height: 5.5em;
    overflow: auto;
    font-size: 12px;
  }
</style>
