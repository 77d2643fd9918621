<script lang="ts">
  import { page } from '$app/state';
  import { figure } from '$lib/core/phrase.js';
  import { may } from '$lib/core/roles.js';
  import { intervalText } from '$lib/decisions/tally.js';
  import { describeJudgement } from '$lib/reconcile/outcomes.js';
  import type { SampleView } from '$lib/server/queries/sample.js';
  import KeyButton from '$lib/ui/KeyButton.svelte';
  import Name from '$lib/ui/Name.svelte';
  import { percent, say, t } from '$lib/ui/words.js';

  let { sample, apply }: { sample: SampleView; apply: (min: number) => unknown } = $props();
  const [{ tally, remaining }, ...surer] = $derived(sample.parts);
  const decides = $derived(may(page.data.actor, 'mapper'));
  const wrong = (share: number) => figure(Math.round(remaining * (1 - share)));
</script>

<section class="panel scroll stack" aria-label={t('What the sample shows', '抽查结果')}>
  {#if tally.judged > 0}
    <h2>
      {t(
        `${tally.right} of ${tally.judged} right`,
        `已判定 ${tally.judged} 对，${tally.right} 对正确`
      )} · {percent(tally.right / tally.judged)}
    </h2>
    <div class="bar" aria-hidden="true">
      <span style:margin-left="{100 * tally.low}%" style:width="{100 * (tally.high - tally.low)}%"
      ></span>
    </div>
    <p>
      {t(`95% interval: ${intervalText(tally)}.`, `95% 区间：${intervalText(tally)}。`)}
      {#if remaining > 0}{t(
          `Of the other ${figure(remaining)}, expect ${wrong(tally.high)} to ${wrong(tally.low)} to be wrong.`,
          `其余 ${figure(remaining)} 对中，预计有 ${wrong(tally.high)} 至 ${wrong(tally.low)} 对不对。`
        )}{/if}
    </p>
  {:else}
    <h2>
      {t(`Drawn at random from ${figure(remaining)}`, `从 ${figure(remaining)} 对中随机抽取`)}
    </h2>
    <p class="muted">
      {t(
        'Each judgement is saved as your decision. Forty that are all right show that at least 91% are.',
        '每次判定都保存为您的决定。若连续 40 对都正确，可知正确率不低于 91%。'
      )}
    </p>
  {/if}
  {#if decides && remaining > 0}
    <KeyButton
      keys={['A']}
      disabled={tally.judged === 0}
      label={t(`Apply the other ${figure(remaining)}…`, `应用其余 ${figure(remaining)} 对…`)}
      run={() => apply(0)}
    />
  {/if}
  {#if surer.length > 0 && remaining > 0}
    <table>
      <caption class="heading">{t('Or only the surer ones', '或只应用较有把握的')}</caption>
      <thead>
        <tr>
          <th>{t('Confidence', '置信度')}</th><th>{t('Right', '正确')}</th><th>
            {t('Interval', '区间')}
          </th><th>{t('Left', '剩余')}</th>
        </tr>
      </thead>
      <tbody>
        {#each surer as { min, tally, remaining } (min)}
          <tr>
            <td>≥ {percent(min)}</td><td>{tally.right} / {tally.judged}</td><td>
              {tally.judged ? intervalText(tally) : ''}
            </td>
            <td>
              {#if decides && tally.judged > 0 && remaining > 0}
                <button class="small" onclick={() => apply(min)}>
                  {t(`Apply ${figure(remaining)}…`, `应用 ${figure(remaining)}…`)}
                </button>
              {:else}{figure(remaining)}{/if}
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  {/if}
  <ul>
    {#each sample.last as judged (judged.position)}
      <li>
        <span aria-hidden="true" class:wrong={!judged.right}>{judged.right ? '✓' : '✕'}</span>
        <Name card={judged.source} /> ↔ <Name card={judged.target} />
        <span class="muted">{say(describeJudgement(judged))}</span>
      </li>
    {/each}
  </ul>
</section>

<style>
  section > :global(*) {
    flex: none;
  }
  table,
  ul {
    font-size: 13px;
  }
  caption {
    padding-left: 0;
    text-align: left;
  }
  th,
  td {
    position: static;
    padding-inline: 0 8px;
    white-space: nowrap;
  }
  .wrong {
    color: var(--error);
  }
</style>
