<script lang="ts">
  import { untrack } from 'svelte';
  import { page } from '$app/state';
  import { figure } from '$lib/core/phrase.js';
  import { meaning, relationName, RELATIONS, type Relation } from '$lib/core/relations.js';
  import { may } from '$lib/core/roles.js';
  import type { BulkPreview, SampleStep } from '$lib/server/queries/bulk-preview.js';
  import type { BulkRequest, Filter } from '$lib/decisions/requests.js';
  import { inWorkspace } from './address.js';
  import Awaited from './Awaited.svelte';
  import Dialog from './Dialog.svelte';
  import Failure from './Failure.svelte';
  import { Lookup } from './lookup.svelte.js';
  import Name from './Name.svelte';
  import { post } from './requests.js';
  import Said from './Said.svelte';
  import { checkSample } from './sampling.js';
  import { applyBulk, saving } from './saving.svelte.js';
  import { say, t } from './words.js';

  interface Props {
    list: BulkRequest['list'];
    filter: Filter;
    title: string;
    /** Applies the rest of this sample. */
    sample?: number;
    onclose: () => void;
  }
  let { list, filter, title, sample: drawn, onclose }: Props = $props();
  type Choice = Exclude<BulkRequest['operation']['type'], 'relate'> | Relation;

  const choices = $derived.by(() => {
    const all: [Choice, string, boolean][] = [
      [
        'suggested',
        list === 'proposals'
          ? t('Accept each as proposed', '按建议逐条接受')
          : t('Apply each suggested cure', '采用各自的处理建议'),
        list !== 'mappings'
      ],
      ...RELATIONS.slice(1, -1).map((relation): [Choice, string, boolean] => [
        relation,
        t(`Set all to ${relation}`, `全部设为${relationName(relation).zh}`),
        true
      ]),
      [
        'approve',
        t('Approve', '审核通过'),
        list === 'mappings' && may(page.data.actor, 'reviewer')
      ],
      ['waive', t('Waive', '豁免'), list === 'findings' && !filter.waived],
      ['remove', t('Remove the pairs', '删除这些映射'), list !== 'proposals']
    ];
    return all.filter(([one, , offered]) => offered && (!drawn || one === 'suggested'));
  });
  let choice = $state<Choice>(untrack(() => choices[0][0]));
  let reason = $state('');
  let skipClashes = $state(false);
  let skipDoubted = $state(false);
  let failure = $state<string>();
  const preview = new Lookup<BulkPreview>();

  function requestWith(why: string): BulkRequest {
    const asked = { list, filter, skipClashes, skipDoubted, sample: drawn, reason: why };
    if (choice === 'waive') return { ...asked, operation: { type: choice, reason: why } };
    if (choice === 'suggested' || choice === 'approve' || choice === 'remove')
      return { ...asked, operation: { type: choice } };
    return { ...asked, operation: { type: 'relate', relation: choice } };
  }

  // The reason has no bearing on what a preview selects.
  const look = (request = requestWith('…')) =>
    preview.run(() => post(inWorkspace('desk/bulk/preview'), request));
  $effect(() => {
    const request = requestWith('…');
    untrack(() => look(request));
  });

  async function onsubmit(event: SubmitEvent) {
    event.preventDefault();
    if (!preview.value) return;
    if (await applyBulk({ ...requestWith(reason), token: preview.value.token })) return onclose();
    failure = saving.notice?.text;
    await look();
  }

  function outcome({ decision, pair, destination }: SampleStep): string {
    if (decision.type === 'move') return t(`Move to ${destination}`, `改为 ${destination}`);
    if (decision.type !== 'relate' || !pair)
      return choices.find(([one]) => one === decision.type)?.[1] ?? t('Remove', '删除');
    return `${say(relationName(decision.relation))}${t(': ', '：')}${say(meaning(pair.source.name, decision.relation, pair.target.name))}`;
  }
</script>

<Dialog {title} {onclose} wide>
  <form class="stack" {onsubmit}>
    <div class="row">
      <select bind:value={choice} aria-label={t('What to do', '操作')} data-first>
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
    <Awaited lookup={preview} waiting={t('Working out the change…', '正在计算更改…')}>
      {#snippet children({ count, passedOver, clashes, doubted, relations, sample })}
        <p>
          <strong>{t(`To change: ${figure(count)}.`, `将更改 ${figure(count)} 项。`)}</strong>
          {relations
            .map(([relation, pairs]) => `${say(relationName(relation))} ${figure(pairs)}`)
            .join(' · ')}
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
        <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
        <div class="sample" tabindex="0" role="group" aria-label={t('Some of them', '其中几项')}>
          <table>
            <thead>
              <tr>
                <th>{t('Some of them', '其中几项')}</th><th>{t('Now', '现状')}</th><th>
                  {t('After', '更改后')}
                </th>
              </tr>
            </thead>
            <tbody>
              {#each sample as step (step)}
                {@const { pair } = step}
                <tr>
                  <td>
                    {#if pair}<Name card={pair.source} /> ↔ <Name card={pair.target} />{/if}
                  </td>
                  <td>
                    {#if pair}<Said
                        said={pair.state && pair}
                        source={pair.source}
                        target={pair.target}
                      />{/if}
                  </td>
                  <td>
                    {outcome(step)}{#if step.reason}<small class="muted">
                        {say(step.reason)}
                      </small>{/if}
                  </td>
                </tr>
              {/each}
            </tbody>
          </table>
        </div>
      {/snippet}
    </Awaited>
    <div class="row">
      <button type="button" onclick={() => look()}>{t('Show others', '换一批')}</button>
      <span class="grow muted">
        {t(
          'One action, marked as automatic. One undo takes it back.',
          '记为一次自动操作，可一次撤销。'
        )}
      </span>
      <button type="button" onclick={onclose}>{t('Cancel', '取消')}</button>
      {#if list !== 'mappings' && choice === 'suggested' && !drawn}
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

<style>
  .sample {
    max-height: 56vh;
    overflow: auto;
    font-size: 13px;
  }
  small {
    display: block;
  }
</style>
