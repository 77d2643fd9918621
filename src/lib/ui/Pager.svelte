<script lang="ts">
  import { figure } from '$lib/core/phrase.js';
  import { change, type Query } from './address.js';
  import KeyButton from './KeyButton.svelte';
  import { t } from './words.js';

  interface Props {
    page: { offset: number; total: number };
    /** With 1 this walks a queue; otherwise it turns pages. */
    step: number;
    /** For a queue that knows better than the offset what follows, or that nothing does. */
    next?: Query | false;
  }
  let { page, step, next }: Props = $props();
  const { offset, total } = $derived(page);
  const placeOf = (at: number): Query => ({ at: Math.max(0, at) || undefined });
  const go = (place: Query) => change(place, step === 1);
  const following = $derived(next ?? (offset + step < total && placeOf(offset + step)));
  const range = $derived(
    step === 1
      ? figure(offset + 1)
      : `${figure(offset + 1)}–${figure(Math.min(total, offset + step))}`
  );
  const pages = $derived(Math.ceil(total / step));
  const current = $derived(Math.floor(offset / step) + 1);

  function jump({ currentTarget: field }: { currentTarget: HTMLInputElement }) {
    const wanted = Math.max(1, Math.min(pages, Math.round(field.valueAsNumber || current)));
    field.value = String(wanted);
    field.blur();
    return go(placeOf((wanted - 1) * step));
  }
</script>

<div class="row">
  <span class="muted" data-place>{total ? range : 0} / {figure(total)}</span>
  <KeyButton
    keys={['k', 'ArrowLeft']}
    label={step === 1 ? t('Back', '上一条') : t('Previous', '上一页')}
    disabled={offset === 0}
    run={() => go(placeOf(offset - step))}
  />
  {#if step > 1 && pages > 1}
    <input
      type="number"
      min="1"
      max={pages}
      value={current}
      aria-label={t('Page', '页码')}
      title={t(`Page, of ${pages}`, `页码，共 ${pages} 页`)}
      onchange={jump}
    />
  {/if}
  <KeyButton
    keys={['j', 'ArrowRight']}
    label={step === 1 ? t('Skip', '跳过') : t('Next', '下一页')}
    disabled={!following}
    run={() => following && go(following)}
  />
</div>

<style>
  .row {
    flex-wrap: nowrap;
    white-space: nowrap;
    font-variant-numeric: tabular-nums;
  }
  input {
    width: 4.6rem;
  }
</style>
