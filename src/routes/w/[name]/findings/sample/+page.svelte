<script lang="ts">
  import { figure } from '$lib/core/phrase.js';
  import { may } from '$lib/core/roles.js';
  import { inWorkspace } from '$lib/ui/address.js';
  import BulkDialog from '$lib/ui/BulkDialog.svelte';
  import { checkSample } from '$lib/ui/sampling.js';
  import { say, t, when } from '$lib/ui/words.js';
  import Views from '../Views.svelte';
  import type { PageProps } from './$types';
  import Question from './Question.svelte';
  import Results from './Results.svelte';

  let { data }: PageProps = $props();
  const { sample, samples } = $derived(data);
  let applyFrom = $state<number>();
  const patterns = $derived(inWorkspace('findings', { view: 'patterns' }));
</script>

<div class="screen">
  <div class="row">
    <Views current="sample" />
    <h1 class="grow" class:unseen={!sample}>{sample?.request.title ?? t('Samples', '抽查')}</h1>
  </div>
  {#if sample}
    <div class="fill columns">
      {#if sample.next}
        <Question id={sample.id} question={sample.next} />
      {:else}
        <div class="panel empty">
          {#if sample.applied}
            <h2>{t('This sample has been applied.', '此样本已应用。')}</h2>
            <p class="muted">{say(sample.applied)}</p>
          {:else}
            <h2>{t('Nothing is left to judge in this sample.', '此样本中已没有待判定的映射。')}</h2>
          {/if}
          {#if may(data.actor, 'mapper')}<button onclick={() => checkSample(sample.request)}>
              {t('Sample what is left', '对剩余部分重新抽样')}
            </button>{/if}
          <a class="button primary" href={patterns}>
            {t('Back to the patterns', '返回按问题类型')}
          </a>
        </div>
      {/if}
      <Results {sample} apply={(min) => (applyFrom = min)} />
    </div>
  {:else if samples.length > 0}
    <div class="fill panel flush scroll">
      <table>
        <thead>
          <tr>
            <th>{t('Sample of', '抽查对象')}</th><th>{t('Suggestions', '建议数')}</th><th>
              {t('Who', '操作人')}
            </th><th>{t('When', '时间')}</th>
          </tr>
        </thead>
        <tbody>
          {#each samples as { id, title, size, author, date } (id)}
            <tr>
              <td><a href={inWorkspace('findings/sample', { id })}>{title || `#${id}`}</a></td>
              <td class="tight">{figure(size)}</td><td class="tight">{author}</td><td
                class="tight muted"
              >
                {when(date)}
              </td>
            </tr>
          {/each}
        </tbody>
      </table>
    </div>
  {:else}
    <div class="fill panel empty">
      <h2>{t('No sample has been drawn yet.', '还没有抽过样本。')}</h2>
      <p class="muted">
        {t(
          'Judge a few random pairs of a pattern, and see how far its suggestion can be trusted.',
          '随机判定某类问题中的几对映射，即可知道其处理建议有多可靠。'
        )}
      </p>
      <a class="button primary" href={patterns}>{t('Choose a pattern', '选择问题类型')}</a>
    </div>
  {/if}
</div>
{#if sample && applyFrom !== undefined}
  <BulkDialog
    list={sample.request.list}
    filter={{ min: applyFrom }}
    sample={sample.id}
    title={t('Apply the rest', '应用其余建议')}
    onclose={() => (applyFrom = undefined)}
  />
{/if}

<style>
  h1 {
    font-size: 14px;
  }
  .columns {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 24rem;
    gap: 10px;
  }
  @media (width < 60rem), (height < 32rem) {
    .columns {
      grid-template-columns: minmax(0, 1fr);
    }
  }
</style>
