<script lang="ts">
  import { relationsOf } from '$lib/core/pair.js';
  import { inverse, meaning, relationName, type Relation } from '$lib/core/relations.js';
  import type { Card } from '$lib/server/queries/cards.js';
  import type { Said } from '$lib/server/store/history.js';
  import { say, t } from './words.js';

  /** What a pair says, in a line; with `sentence`, an agreed relation is also spelled out; `bare` leaves out its number. */
  let {
    said,
    source,
    target,
    sentence,
    bare
  }: { said?: Said; source: Card; target: Card; sentence?: boolean; bare?: boolean } = $props();
  const names = (relations: readonly Relation[]) =>
    relations.map((relation) => say(relationName(relation))).join(' + ');
  const agreed = $derived(
    said?.forward.length === 1 &&
      said.backward.length === 1 &&
      said.forward[0] === inverse(said.backward[0]) &&
      said.forward[0]
  );
  const meanings = $derived(
    said
      ? relationsOf(said)
          .map((one) => say(meaning(source.name, one, target.name)))
          .join('\n')
      : ''
  );
</script>

{#if !said}
  <span class="muted">{t('not mapped', '未映射')}</span>
{:else if said.rejected && said.denied}
  <span class="muted">{t(`not ${names(said.denied)}`, `不是${names(said.denied)}`)}</span>
{:else if said.rejected}
  <span class="muted">{t('rejected', '已否决')}</span>
{:else if !source.name || !target.name}
  <span class="muted">{t('no match', '无对应')}</span>
{:else if agreed}
  <span title={meanings}>{say(relationName(agreed))}</span>
  {#if sentence && agreed !== inverse(agreed)}<span class="muted sentence">{meanings}</span>{/if}
{:else if said.backward.length === 0}
  <span title={meanings}>
    {t(`${names(said.forward)}, forward only`, `${names(said.forward)}（仅正向）`)}
  </span>
{:else if said.forward.length === 0}
  <span title={meanings}>
    {t(`${names(said.backward)}, back only`, `${names(said.backward)}（仅反向）`)}
  </span>
{:else}
  <span title={meanings}>
    {t(
      `${names(said.forward)}, back ${names(said.backward)}`,
      `${names(said.forward)}，反向${names(said.backward)}`
    )}
  </span>
{/if}
{#if said?.givenNumber && !bare}<span class="number">{said.givenNumber}</span>{/if}

<style>
  .number {
    font-family: var(--mono);
    font-size: 0.93em;
    white-space: nowrap;
  }
  .sentence {
    display: block;
    font-size: 12px;
  }
</style>
