<script lang="ts">
  import { page } from '$app/state';
  import { figure } from '$lib/core/phrase.js';
  import { may } from '$lib/core/roles.js';
  import { CODES } from '$lib/reconcile/checks/index.js';
  import { outcomeName } from '$lib/reconcile/outcomes.js';
  import type { PatternCard } from '$lib/server/queries/lists.js';
  import { here } from '$lib/ui/address.js';
  import Badge from '$lib/ui/Badge.svelte';
  import Confidence from '$lib/ui/Confidence.svelte';
  import Keys from '$lib/ui/Keys.svelte';
  import { RowCursor } from '$lib/ui/row-cursor.svelte.js';
  import { say, t } from '$lib/ui/words.js';

  type Act = (pattern: PatternCard) => unknown;
  let { patterns, settle, sample }: { patterns: PatternCard[]; settle: Act; sample: Act } =
    $props();
  const cursor = new RowCursor(() => patterns);
  const decides = $derived(may(page.data.actor, 'mapper'));
</script>

<Keys
  bindings={[
    cursor.binding(),
    {
      keys: ['a', 'Enter'],
      label: t('Preview this pattern', '预览此类问题'),
      run: () => decides && settle(cursor.row)
    },
    {
      keys: ['s'],
      label: t('Check a sample of this pattern', '抽查此类问题'),
      run: () => decides && sample(cursor.row)
    }
  ]}
/>
<table>
  <thead>
    <tr>
      <th>{t('Findings', '数量')}</th><th>{t('Kind', '类型')}</th><th>
        {t('Pattern', '问题类型')}
      </th><th>{t('Would become', '将改为')}</th><th>{t('Confidence', '置信度')}</th><th>
        <span class="unseen">{t('Decide', '操作')}</span>
      </th>
    </tr>
  </thead>
  <tbody>
    {#each patterns as pattern (`${pattern.code} ${pattern.id}`)}
      {@const { id, code, label, count, curable, confidence, measured, outcomes, examples } =
        pattern}
      <tr aria-current={pattern === cursor.row} {@attach cursor.follow(pattern)}>
        <td class="tight count"><strong>{figure(count)}</strong></td>
        <td class="tight"><Badge tone={CODES[code].severity} text={say(CODES[code].title)} /></td>
        <td>
          <a href={here({ view: undefined, code, pattern: id })}>{say(label)}</a><small
            class="muted"
          >
            {examples.join(t('; ', '；'))}
          </small>
        </td>
        <td class="tight">
          {#each outcomes as [outcome, pairs] (outcome)}<div>
              {say(outcomeName(outcome))}{#if pairs < count}&nbsp;<span class="muted">
                  {figure(pairs)}
                </span>{/if}
            </div>{/each}
        </td>
        <td class="tight">
          {#if curable > 0}<Confidence value={confidence} measured={!!measured} />{:else}<span
              class="muted"
            >
              {t('no cure', '无处理建议')}
            </span>{/if}
        </td>
        <td class="tight">
          {#if decides && curable > 0}<button class="small" onclick={() => sample(pattern)}>
              {t('Check a sample', '抽查')}
            </button>{/if}
          {#if decides}<button class="small" onclick={() => settle(pattern)}>
              {t('Preview…', '预览…')}
            </button>{/if}
        </td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  .count {
    text-align: right;
    font-variant-numeric: tabular-nums;
  }
  small {
    display: block;
  }
  @media (width < 60rem), (height < 32rem) {
    td.tight {
      white-space: normal;
    }
    td:nth-child(3) {
      width: 50%;
    }
    td:nth-child(4) {
      min-width: 6em;
    }
  }
</style>
