<script lang="ts">
  import { untrack } from 'svelte';
  import type { Ends } from '$lib/core/pair.js';
  import { figure } from '$lib/core/phrase.js';
  import { relationName } from '$lib/core/relations.js';
  import type { BulkPreview } from '$lib/server/queries/bulk-preview.js';
  import type { BulkRequest, Filter } from '$lib/decisions/requests.js';
  import { inWorkspace } from './address.js';
  import Awaited from './Awaited.svelte';
  import { bulkChoices, operationOf, type BulkChoice } from './bulk-choices.js';
  import BulkSteps from './BulkSteps.svelte';
  import Dialog from './Dialog.svelte';
  import Failure from './Failure.svelte';
  import { Lookup } from './lookup.svelte.js';
  import { post } from './requests.js';
  import { checkSample } from './sampling.js';
  import { applyBulk, saving } from './saving.svelte.js';
  import { percent, say, t } from './words.js';

  interface Props {
    list: BulkRequest['list'];
    filter: Filter;
    title: string;
    /** Applies the rest of this sample. */
    sample?: number;
    ticked?: Ends[];
    mayApprove?: boolean;
    /** What the person has asked for already. Unasked, nothing but a suggestion is chosen for them. */
    asked?: BulkChoice;
    onapplied?: () => void;
    onclose: () => void;
  }
  let {
    list,
    filter,
    title,
    sample: drawn,
    ticked,
    mayApprove,
    asked,
    onapplied,
    onclose
  }: Props = $props();

  const choices = $derived(
    bulkChoices(list, filter, { areTicked: !!ticked, mayApprove }).filter(
      ([one]) => !drawn || one === 'suggested'
    )
  );
  let choice = $state<BulkChoice | ''>(
    untrack(() => asked ?? (list === 'mappings' ? '' : 'suggested'))
  );
  let reason = $state('');
  let skipClashes = $state(false);
  let skipDoubted = $state(false);
  let failure = $state<string>();
  const preview = new Lookup<BulkPreview>();

  const requestWith = (chosen: BulkChoice, why: string): BulkRequest => ({
    ...{ list, filter, ticked, skipClashes, skipDoubted },
    sample: drawn,
    reason: why,
    operation: operationOf(chosen, why)
  });

  // The reason has no bearing on what a preview selects.
  const previewed = $derived(choice && JSON.stringify(requestWith(choice, '…')));
  const look = (request = previewed) =>
    request
      ? preview.run(() => post(inWorkspace('desk/bulk/preview'), JSON.parse(request)))
      : preview.clear();
  $effect(() => {
    const request = previewed;
    untrack(() => look(request));
  });

  async function onsubmit(event: SubmitEvent) {
    event.preventDefault();
    if (!choice || !preview.value) return;
    if (await applyBulk({ ...requestWith(choice, reason), token: preview.value.token })) {
      onapplied?.();
      return onclose();
    }
    failure = saving.notice?.text;
    await look();
  }
</script>

<Dialog {title} {onclose} wide>
  <form class="stack" {onsubmit}>
    <div class="row">
      <select bind:value={choice} aria-label={t('What to do', '操作')} data-first>
        {#if list === 'mappings'}<option value="" disabled>
            {t('Choose what to do…', '请选择操作…')}
          </option>{/if}
        {#each choices as [value, label] (value)}<option {value}>{label}</option>{/each}
      </select>
      <input
        class="grow"
        type="text"
        bind:value={reason}
        required={choice === 'waive'}
        aria-label={t('Reason', '理由')}
        placeholder={t('Reason, for the history', '理由（记入历史）')}
      />
    </div>
    {#if failure}<Failure message={failure} />{/if}
    {#if choice}<Awaited lookup={preview} waiting={t('Working out the change…', '正在计算更改…')}>
        {#snippet children({ count, passedOver, clashes, doubted, relations, confidences, sample })}
          <p>
            <strong>{t(`To change: ${figure(count)}.`, `将更改 ${figure(count)} 项。`)}</strong>
            {relations
              .map(([relation, pairs]) => `${say(relationName(relation))} ${figure(pairs)}`)
              .join(' · ')}
            {#if confidences}
              {@const range = [...new Set(confidences.map(percent))].join('–')}
              · {t(`Confidence ${range}.`, `置信度 ${range}。`)}
            {/if}
            {#if passedOver > 0}<span class="muted">
                {t(
                  `Left as they are: ${figure(passedOver)}.`,
                  `另有 ${figure(passedOver)} 项保持不变。`
                )}
              </span>{/if}
          </p>
          {#if clashes > 0}
            <label class="row">
              <input type="checkbox" bind:checked={skipClashes} />
              {t(
                `▲ ${figure(clashes)} would create a clash or a cycle. Leave those out.`,
                `▲ 其中 ${figure(clashes)} 项会造成关系冲突或循环，跳过这些项。`
              )}
            </label>
          {/if}
          {#if doubted > 0}
            <label class="row">
              <input type="checkbox" bind:checked={skipDoubted} />
              {t(
                `▲ In ${figure(doubted)} the stated relation itself is doubtful. Leave those out.`,
                `▲ 其中 ${figure(doubted)} 项所声明的关系本身存疑，跳过这些项。`
              )}
            </label>
          {/if}
          {#if choice === 'approve' && passedOver > 0}
            <p class="muted">
              {t(
                'Your own decisions are left, and so is what has a verdict or awaits a look after a new edition.',
                '您本人的决定、已有审核结论的和改版待复核的映射不在其内。'
              )}
            </p>
          {/if}
          {#if count > 0}<BulkSteps
              steps={sample}
              title={count > sample.length
                ? t('Some of the pairs', '映射（随机列出几对）')
                : t('The pairs', '映射')}
            />{/if}
        {/snippet}
      </Awaited>{/if}
    <div class="row">
      {#if preview.value && preview.value.count > preview.value.sample.length}<button
          type="button"
          onclick={() => look()}
        >
          {t('Show others', '换一批')}
        </button>{/if}
      <span class="grow muted">
        {ticked
          ? t('One action, in your name. One undo takes it back.', '记为您的一次操作，可一次撤销。')
          : t(
              'One action, marked as automatic. One undo takes it back.',
              '记为一次自动操作，可一次撤销。'
            )}
      </span>
      <button type="button" onclick={onclose}>{t('Cancel', '取消')}</button>
      {#if list !== 'mappings' && choice === 'suggested' && !drawn && !ticked}
        <button
          type="button"
          disabled={!preview.value?.count || saving.busy}
          onclick={() =>
            checkSample({ list, filter, title, skipClashes, skipDoubted }).then(onclose)}
        >
          {t('Check a sample first', '先抽查')}
        </button>
      {/if}
      <button class="primary" disabled={!preview.value?.count || saving.busy}>
        {t('Apply', '应用')}
      </button>
    </div>
  </form>
</Dialog>
