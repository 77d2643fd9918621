<script lang="ts">
  import { untrack } from 'svelte';
  import { withEnd } from '$lib/core/pair.js';
  import { meaning, RELATIONS, relationName, type Relation } from '$lib/core/relations.js';
  import type { Decision } from '$lib/decisions/requests.js';
  import type { Card, PairCard } from '$lib/server/queries/cards.js';
  import type { Building } from '$lib/server/queries/numbers.js';
  import { change, inWorkspace } from '$lib/ui/address.js';
  import Dialog from '$lib/ui/Dialog.svelte';
  import Failure from '$lib/ui/Failure.svelte';
  import { Lookup } from '$lib/ui/lookup.svelte.js';
  import Name from '$lib/ui/Name.svelte';
  import { seen } from '$lib/ui/pair-actions.js';
  import Path from '$lib/ui/Path.svelte';
  import Readings from '$lib/ui/Readings.svelte';
  import { get } from '$lib/ui/requests.js';
  import { decide, saving } from '$lib/ui/saving.svelte.js';
  import Search from '$lib/ui/Search.svelte';
  import { say, t } from '$lib/ui/words.js';

  interface Props {
    pair: PairCard;
    /** The auxiliary entries to start with; without them, those that the term names. */
    start?: Card[];
    onclose: () => void;
  }
  let { pair, start, onclose }: Props = $props();
  const found = new Lookup<Building>();
  const mapped = $derived(pair.relations.length > 0);
  const side = $derived(found.value?.side ?? 'target');
  const entries = $derived(found.value?.entries ?? []);
  let number = $state('');
  let chosen = $state<Relation>();
  let failure = $state<string>();
  /** The text that the answer on the screen is about. */
  let answered = $state<string>();

  let reading: Promise<void> | undefined;

  const text = $derived(number.trim());
  const read = $derived(
    answered === text
      ? (found.value?.typed ?? found.value?.numbers.find((one) => one.number === text))
      : undefined
  );
  const host = $derived(read?.host ?? pair[side]);
  const canSave = $derived(answered === text && (text ? !!read : !!pair.givenNumber));
  const moves = $derived(host.iri !== pair[side].iri);
  // A built number is narrower than its class, and so is the term that it stands for.
  const usual = $derived(
    read?.listed ? 'closeMatch' : side === 'target' ? 'broadMatch' : 'narrowMatch'
  );
  const relation = $derived<Relation>(chosen ?? usual);
  const asksRelation = $derived(!mapped || moves);
  const names = $derived({ source: pair.source.name, target: pair.target.name, [side]: host.name });

  async function ask(wanted: Card[] | undefined, typed?: string, added?: Card) {
    const address = inWorkspace('desk/number', {
      source: pair.source.iri,
      target: pair.target.iri,
      count: wanted?.length,
      entries: wanted?.map(({ iri }) => iri).join('\n'),
      number: typed?.trim(),
      add: added?.iri
    });
    let answer: Building | undefined;
    failure = answered = undefined;
    await found.run(async () => (answer = await get<Building>(address)), true);
    if (!answer || found.value !== answer) return;
    if (typed === undefined) number = answer.numbers[0]?.number ?? '';
    else if (added) number = answer.text ?? '';
    answered = number.trim();
  }

  /** A number that the entries do not give was typed or corrected, and the entry goes on from it. */
  function add(card: Card) {
    if (text && found.value?.numbers[0]?.number !== text) return ask(undefined, text, card);
    if (!entries.some(({ iri }) => iri === card.iri)) return ask([...entries, card]);
  }

  untrack(() => {
    if (start ?? !pair.givenNumber) return ask(start);
    return ask(undefined, (number = pair.givenNumber ?? ''));
  });

  function decision(): Decision {
    const ends = seen(pair);
    if (!asksRelation) return { type: 'number', ...ends, number: text };
    if (!moves) return { type: 'relate', ...ends, relation, number: text };
    const revision = found.value?.revisions[host.iri];
    const moved = { side, to: host.iri, toRevision: revision, relation, number: text };
    if (mapped) return { type: 'move', ...ends, ...moved };
    return { type: 'relate', ...withEnd(ends, side, host.iri), revision, relation, number: text };
  }

  async function save(event: SubmitEvent) {
    event.preventDefault();
    // Enter may come before the answer. A move to another class has to be seen first.
    const isSeen = answered === text;
    await reading;
    if (!canSave || (moves && !isSeen)) return;
    const shown = { [side]: host.iri };
    if (!(await decide(decision()))) return void (failure = saving.notice?.text);
    onclose();
    await change(shown, true);
  }
</script>

<Dialog title={t('Built class number', '组配类号')} {onclose}>
  <form class="stack" onsubmit={save}>
    <p><Name card={pair.source} /> ↔ <Name card={pair.target} /></p>
    {#if found.value?.hasTables === false}
      <p class="muted">
        {t(
          'This vocabulary has no auxiliary tables, so a number can be typed but not built or explained.',
          '该词表没有附带复分表，可以直接填写类号，但无法自动组配或解释。'
        )}
      </p>
    {:else}
      <Search
        {side}
        only="auxiliary"
        label={t('Find an auxiliary entry to add', '检索要添加的复分类目')}
        choose={add}
      />
    {/if}
    {#if entries.length > 0}
      <div class="row">
        {#each entries as card, i (card.iri)}
          <button type="button" onclick={() => ask(entries.toSpliced(i, 1))}>
            {card.name} <span class="tag">{card.table}</span> ✕
          </button>
        {/each}
      </div>
    {/if}
    {#if found.value}
      {@const { numbers, taken, provided } = found.value}
      {#each taken as one (one.number)}
        <p class="caution">
          {t(
            `The rules give ${one.number}, but the schedule uses that for ${one.by.name}.`,
            `按规则应为 ${one.number}，但分类表已将该号用于 ${one.by.name}。`
          )}
        </p>
      {/each}
      {#if entries.length > 0 && numbers.length + taken.length === 0}
        <p class="caution">
          {t(
            'Nothing says how to add these entries to this class. Type the number if you know it.',
            '没有依据说明如何将这些复分类目加到此类目上。如已知类号，请直接填写。'
          )}
        </p>
      {/if}
      {#if provided.length > 0}
        <div class="caution">
          {t('The schedule may have a class of its own for this:', '分类表中可能已有专类：')}
          {#each provided as card (card.iri)}
            <p><Name {card} /><Path path={card.path.slice(-2)} /></p>
          {/each}
        </div>
      {/if}
    {/if}
    <label class="field">
      {t('Class number', '类号')}
      <input
        type="text"
        maxlength="60"
        autocomplete="off"
        bind:value={number}
        oninput={({ currentTarget }) => (reading = ask(entries, currentTarget.value))}
      />
    </label>
    {#if found.value?.numbers.some((one) => one.number !== text)}
      <div class="row">
        <span class="muted">{t('The rules also give', '按规则还可以是')}</span>
        {#each found.value.numbers.filter((one) => one.number !== text) as one (one.number)}
          <button type="button" onclick={() => ask(entries, (number = one.number))}>
            {one.number}
          </button>
        {/each}
      </div>
    {/if}
    <div class="grow" aria-live="polite">
      {#if read}<Readings card={read} grounds />{/if}
      {#if text && answered === text && !read}
        <p class="caution">{t('No class starts this number.', '此类号不以任何类目开头。')}</p>
      {:else if moves}
        <p>
          {t('The mapping goes to the class that exists: ', '映射将指向分类表中已有的类目：')}<Name
            card={host}
          />
        </p>
      {/if}
    </div>
    {#if asksRelation}
      <label class="field">
        {t('Relation', '映射关系')}
        <select bind:value={() => relation, (one) => (chosen = one)}>
          {#each RELATIONS.slice(0, -1) as one (one)}<option value={one}>
              {say(relationName(one))}
            </option>{/each}
        </select>
      </label>
      <p><strong>{say(meaning(names.source, relation, names.target))}</strong></p>
    {/if}
    {#if failure ?? found.failure}<Failure message={failure ?? found.failure ?? ''} />{/if}
    <div class="row end">
      <button type="button" onclick={onclose}>{t('Cancel', '取消')}</button>
      <button class="primary" disabled={answered === text && !canSave}>
        {text || !pair.givenNumber ? t('Save', '保存') : t('Remove the number', '删除类号')}
      </button>
    </div>
  </form>
</Dialog>

<style>
  .stack {
    min-height: 22rem;
  }
  input {
    font-family: var(--mono);
  }
  .caution {
    padding: 4px 10px;
    border-left: 3px solid var(--error);
    font-size: 13px;
  }
</style>
