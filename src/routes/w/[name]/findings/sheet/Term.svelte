<script lang="ts">
  import { meaning, relationName } from '$lib/core/relations.js';
  import { CODES } from '$lib/reconcile/checks/index.js';
  import type { SheetRow } from '$lib/server/queries/sheet.js';
  import Badge from '$lib/ui/Badge.svelte';
  import Confidence from '$lib/ui/Confidence.svelte';
  import Name from '$lib/ui/Name.svelte';
  import Said from '$lib/ui/Said.svelte';
  import { say, t } from '$lib/ui/words.js';

  let { row, gone }: { row: SheetRow; gone: boolean } = $props();
  const { pair, relation, reason, confidence, doubt, doubtful, others, broader, elsewhere } =
    $derived(row);
  const { source, target, origin, review } = $derived(pair);
  const context = $derived(
    [
      broader.length > 0 && `${t('Under', '属')} ${broader.join(t('; ', '；'))}`,
      elsewhere.length > 0 &&
        `${t('Also in', '另见')} ${elsewhere.map(({ name }) => name).join(t('; ', '；'))}`,
      pair.note
    ]
      .filter(Boolean)
      .join(' · ')
  );
</script>

<td class="term">
  <div>
    <span class:gone><Name card={source} /></span>
    {#if !gone}{#each others as code (code)}<Badge
          tone={CODES[code].severity}
          text={say(CODES[code].title)}
        />{/each}{/if}
    {#if context}<small class="muted" title={context}>{context}</small>{/if}
  </div>
</td>
<td class="tight muted now"><Said said={gone ? undefined : pair} {source} {target} /></td>
<td class="tight">
  {#if relation}
    <strong class:doubtful title={say(meaning(source.name, relation, target.name))}>
      {doubtful ? '▲ ' : ''}{say(relationName(relation))}
    </strong>
  {:else}
    <span class="muted">{t('as it is', '不变')}</span>
  {/if}
</td>
<td class="why">
  {#if gone}
    <small class="muted">{t('Removed', '已删除')}</small>
  {:else if doubt}
    {@const text = `${t(`What is stated is doubtful; ${doubt.relation} is far likelier. `, `所声明的关系存疑，更像${relationName(doubt.relation).zh}。`)}${say(doubt.reason)}`}
    <small class="doubtful" title={text}>{text}</small>
  {:else if reason}
    <small class="muted" title={say(reason)}>{say(reason)}</small>
  {:else if review}
    <small class="muted">
      {review.verdict === 'approved' ? t('Approved', '已审核通过') : t('Returned', '已退回')} · {review.reviewer}
      {review.comment}
    </small>
  {:else if pair.decided}
    <small class="muted">
      {origin?.automatic ? t('Set automatically', '自动设定') : `✓ ${origin?.author}`}
    </small>
  {:else if relation}
    <small class="muted">{t('As stated, in both directions', '按已有声明补全双向')}</small>
  {/if}
</td>
<td class="tight">
  {#if confidence && !gone}<Confidence value={confidence} measured={!!row.measured} />{/if}
</td>

<style>
  .term {
    width: 34%;
  }
  .term div {
    display: flex;
    align-items: baseline;
    gap: 8px;
  }
  .term small {
    flex: 1;
  }
  .now {
    font-size: 12px;
  }
  small {
    display: block;
    contain: inline-size;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  :global([aria-current='true']) > td small {
    white-space: normal;
  }
  .gone {
    text-decoration: line-through;
  }
  .doubtful {
    color: var(--warning);
  }
</style>
