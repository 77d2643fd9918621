<script lang="ts">
  import { meaning, relationName } from '$lib/core/relations.js';
  import type { SampleStep } from '$lib/server/queries/bulk-preview.js';
  import Confidence from './Confidence.svelte';
  import Name from './Name.svelte';
  import Said from './Said.svelte';
  import { say, t } from './words.js';

  let { steps, title }: { steps: SampleStep[]; title: string } = $props();
  const rated = $derived(steps.some(({ confidence }) => confidence !== undefined));

  function outcome({ decision, pair, destination }: SampleStep): string {
    switch (decision.type) {
      case 'relate': {
        const sense = meaning(pair?.source.name ?? '', decision.relation, pair?.target.name ?? '');
        return `${say(relationName(decision.relation))}${t(': ', '：')}${say(sense)}`;
      }
      case 'move':
        return t(`Move to ${destination}`, `改为 ${destination}`);
      case 'review':
        return t('Approved', '审核通过');
      case 'flag':
        return decision.flagged
          ? t('Flagged for later', '标记为待办')
          : t('Not flagged', '取消待办标记');
      case 'waive':
        return t('Waived', '忽略');
      case 'remove':
        return t('Removed', '删除');
      default:
        return decision.type;
    }
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div tabindex="0" role="group" aria-label={title}>
  <table>
    <thead>
      <tr>
        <th>{title}</th><th>{t('Now', '现状')}</th><th>{t('After', '更改后')}</th>
        {#if rated}<th>{t('Confidence', '置信度')}</th>{/if}
      </tr>
    </thead>
    <tbody>
      {#each steps as step (step)}
        {@const { pair, reason, confidence, measured } = step}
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
            {outcome(step)}{#if reason}<small class="muted">{say(reason)}</small>{/if}
          </td>
          {#if rated}<td class="tight">
              {#if confidence !== undefined}<Confidence
                  value={confidence}
                  measured={!!measured}
                />{/if}
            </td>{/if}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  div {
    max-height: 56vh;
    overflow: auto;
    font-size: 13px;
  }
  small {
    display: block;
  }
</style>
