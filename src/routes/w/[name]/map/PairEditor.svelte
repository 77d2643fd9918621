<script lang="ts">
  import { page } from '$app/state';

  import type { Relation } from '$lib/core/relations.js';
  import { may } from '$lib/core/roles.js';
  import { CODES } from '$lib/reconcile/checks/index.js';
  import type { Card } from '$lib/server/queries/cards.js';
  import type { PairView } from '$lib/server/queries/history.js';
  import Badge from '$lib/ui/Badge.svelte';
  import KeyButton from '$lib/ui/KeyButton.svelte';
  import Name from '$lib/ui/Name.svelte';
  import { REVIEW_NAMES } from '$lib/ui/names.js';
  import {
    approve,
    editNote,
    mayApprove,
    mayReview,
    relate,
    remove,
    seen,
    sendBack,
    toggleFlag
  } from '$lib/ui/pair-actions.js';
  import Readings from '$lib/ui/Readings.svelte';
  import RelationButtons from '$lib/ui/RelationButtons.svelte';
  import Said from '$lib/ui/Said.svelte';
  import { decide } from '$lib/ui/saving.svelte.js';
  import { mainLabel } from '$lib/ui/side-words.js';
  import StateBadge from '$lib/ui/StateBadge.svelte';
  import Statements from '$lib/ui/Statements.svelte';
  import { say, t, when } from '$lib/ui/words.js';
  import Combine from './Combine.svelte';

  let { pair, build }: { pair: PairView; build: (start?: Card[]) => void } = $props();
  const { source, target, review } = $derived(pair);
  const mapped = $derived(pair.relations.length > 0 && pair.state !== 'no-match');
  const both = $derived(!!source.kind && !!target.kind);
  const current = $derived<Relation | undefined>(
    pair.state === 'reciprocal' ? pair.relations[0] : undefined
  );
  const hasClass = $derived([source, target].some((one) => one.notation && !one.table));
  let combining = $state(false);
</script>

<div class="stack">
  <h2><Name card={source} /> ↔ <Name card={target} /> <StateBadge {pair} /></h2>
  {#if mapped && (!current || pair.denials.length > 0)}<Statements {pair} />{/if}
  {#if pair.note}<p class="note">{pair.note}</p>{/if}
  {#if pair.number}<p><Readings card={pair.number} grounds /></p>{/if}
  {#if review}
    <p>
      <Badge
        tone={review.verdict === 'approved' ? 'good' : 'warning'}
        text={say(REVIEW_NAMES[review.verdict])}
      />
      {review.reviewer}
      {review.comment ?? ''}
    </p>
  {/if}
  {#each pair.findings as { id, code, cure, waiver } (id)}
    {#if !waiver && (code !== pair.state || cure)}
      <p class="finding">
        <Badge tone={CODES[code].severity} text={say(CODES[code].title)} />
        {say(cure?.reason ?? CODES[code].explanation)}
      </p>
    {/if}
  {/each}
  {#if may(page.data.actor, 'mapper')}
    {#if both}<RelationButtons
        source={source.name}
        target={target.name}
        {current}
        choose={(relation) => relate(pair, relation)}
      />{/if}
    <div class="row">
      {#if pair.state}
        <KeyButton keys={['d', 'Delete']} label={t('Remove', '删除')} run={() => remove(pair)} />
      {/if}
      {#if pair.state || pair.note}<KeyButton
          keys={['t']}
          label={t('Note', '备注')}
          run={() => editNote(pair)}
        />{/if}
      {#if pair.state}<KeyButton
          keys={['f']}
          label={t('Flag', '待办')}
          pressed={pair.flagged}
          run={() => toggleFlag(pair)}
        />{/if}
      {#if both && !pair.rejected}<KeyButton
          keys={['x']}
          label={t('Reject', '否决')}
          run={() => decide({ type: 'reject', ...seen(pair) })}
        />{/if}
      {#if mapped}
        <KeyButton
          keys={['m']}
          label={mainLabel()}
          pressed={!!pair.main}
          run={() => decide({ type: 'main', ...seen(pair), main: !pair.main })}
        />
      {/if}
      {#if both}<KeyButton
          keys={['+']}
          label={t('Combine…', '组配…')}
          run={() => (combining = true)}
        />{/if}
      {#if both && hasClass}<KeyButton
          keys={['=']}
          label={t('Class number…', '复分…')}
          run={() => build()}
        />{/if}
      {#if mayReview(pair)}
        <KeyButton
          keys={['v']}
          label={t('Approve', '审核通过')}
          disabled={!mayApprove(pair)}
          run={() => approve(pair)}
        />
        <KeyButton keys={['z']} label={t('Return…', '退回…')} run={() => sendBack(pair)} />
      {/if}
    </div>
  {:else if current && pair.denials.length === 0}
    <Statements {pair} />
  {/if}
  {#if pair.history.length > 0}
    <details>
      <summary class="muted">
        {t('History of this pair', '这对映射的历史')} ({pair.history.length})
      </summary>
      <ul>
        {#each pair.history as { action, after } (action.id)}
          <li>
            <Said said={after} {source} {target} />
            <small class="muted">
              {action.author} · {when(action.date)}
              {action.automatic ? t('· automatic', '· 自动') : ''}
              {action.reason ?? ''}
            </small>
          </li>
        {/each}
      </ul>
    </details>
  {/if}
</div>
{#if combining}<Combine {pair} {build} onclose={() => (combining = false)} />{/if}

<style>
  .stack {
    gap: 8px;
  }
  .note {
    padding: 4px 10px;
    border-left: 3px solid var(--edge);
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  .finding,
  details {
    font-size: 13px;
  }
</style>
