<script lang="ts">
  import { untrack } from 'svelte';
  import { afterNavigate } from '$app/navigation';
  import { page } from '$app/state';
  import { figure } from '$lib/core/phrase.js';
  import { change, inWorkspace } from '$lib/ui/address.js';
  import Filters from '$lib/ui/Filters.svelte';
  import KeyButton from '$lib/ui/KeyButton.svelte';
  import { saving } from '$lib/ui/saving.svelte.js';
  import { worded } from '$lib/ui/side-words.js';
  import { t } from '$lib/ui/words.js';
  import Views from '../Views.svelte';
  import type { PageProps } from './$types';
  import Sheet from './Sheet.svelte';

  let { data }: PageProps = $props();
  const { filter, sheet } = $derived(data);
  let shownFilter: string | undefined;

  // The class is pinned in the address, or settling its last finding would put another in its place.
  afterNavigate(() => {
    const [before, pinned] = [shownFilter, page.url.searchParams.has('class')];
    shownFilter = JSON.stringify(filter);
    if (!pinned && sheet) void change({ class: sheet.target.iri }, true);
    else if (pinned && before && before !== shownFilter)
      void change({ class: undefined, from: undefined }, true);
  });

  // Confirmed classes have no findings, but are where Back and an undo should lead.
  const trail = $state<{ class: string; from?: number; action?: number }[]>([]);
  const previous = $derived(trail.at(-1)?.class ?? sheet?.previous);

  const turnTo = (iri?: string, from?: number) => change({ class: iri, from: from || undefined });
  const back = () => turnTo(previous, trail.pop()?.from);

  async function goOn(rest?: number, action?: number) {
    if (!sheet) return;
    trail.push({ class: sheet.target.iri, from: sheet.from, action });
    await (rest ? turnTo(sheet.target.iri, rest) : turnTo(sheet.next));
  }

  $effect(() => {
    const undone = saving.notice?.undone;
    if (undone && !saving.busy) untrack(() => undone === trail.at(-1)?.action && back());
  });
</script>

<div class="screen">
  <h1 class="unseen">
    {worded(['Reconcile by class', '按类目核对'], ({ target }) => [
      `Reconcile by ${target}`,
      `按 ${target} 核对`
    ])}
  </h1>
  <div class="row">
    <Views {filter} current="sheet" />
    <div class="filters">
      <Filters {filter} scope={data.scope} menus={['text', 'within', 'assignee']} />
    </div>
    {#if sheet}
      <span class="muted">
        {t(`Findings left: ${figure(sheet.findings)}`, `尚余 ${figure(sheet.findings)} 个问题`)}
      </span>
      <KeyButton
        keys={['k', 'ArrowLeft']}
        label={t('Back', '上一个')}
        disabled={!previous}
        run={back}
      />
      <KeyButton
        keys={['j', 'ArrowRight']}
        label={t('Skip', '跳过')}
        disabled={!sheet.next}
        run={() => goOn()}
      />
    {/if}
  </div>
  {#if sheet}
    {#key `${sheet.from} ${sheet.target.iri}`}<Sheet {sheet} {goOn} />{/key}
  {:else}
    <div class="fill panel empty">
      <h2>
        {worded(
          ['No class is left to go through.', '没有需要核对的类目了。'],
          ['Nothing is left to go through.', '没有需要核对的概念了。']
        )}
      </h2>
      <a class="button primary" href={inWorkspace('findings')}>
        {t('Show all findings', '显示全部问题')}
      </a>
    </div>
  {/if}
</div>
