<script lang="ts">
  import { page } from '$app/state';
  import { meaning, relationName } from '$lib/core/relations.js';
  import { may } from '$lib/core/roles.js';
  import type { SampleView } from '$lib/server/queries/sample.js';
  import KeyButton from '$lib/ui/KeyButton.svelte';
  import Name from '$lib/ui/Name.svelte';
  import { relate, seen } from '$lib/ui/pair-actions.js';
  import RelationButtons from '$lib/ui/RelationButtons.svelte';
  import { decide, saveAside } from '$lib/ui/saving.svelte.js';
  import { say, t } from '$lib/ui/words.js';
  import PairContext from '../PairContext.svelte';

  let { id, question }: { id: number; question: NonNullable<SampleView['next']> } = $props();
  const { pair, source, target, decision, destination, reason, doubt, position } =
    $derived(question);
  const decides = $derived(may(page.data.actor, 'mapper'));
  const suggestion = $derived.by(() => {
    if (decision.type === 'remove') return t('Remove this mapping', '删除此映射');
    if (decision.type === 'move') return t(`Move to ${destination}`, `改为 ${destination}`);
    const sentence = say(meaning(pair.source.name, decision.relation, pair.target.name));
    return `${say(relationName(decision.relation))}${t(': ', '：')}${sentence}`;
  });
  function skip() {
    const [route, item] = ['desk/samples/skip', { id, position }];
    const askAgain = () =>
      saveAside(route, { ...item, skipped: false }, t('Asked again.', '重新判定。'));
    return saveAside(
      route,
      item,
      t('Left as it is, and counted as not right.', '保持不变，并按不正确计。'),
      askAgain
    );
  }
</script>

<article class="panel flush review">
  <div class="scroll stack body">
    <h2><Name card={pair.source} />&ensp;↔&ensp;<Name card={pair.target} /></h2>
    <PairContext {pair} {source} {target} />
  </div>
  <div class="stack actions">
    <div class="cure">
      {#if decides}<KeyButton
          keys={['a', 'Enter']}
          primary
          label={t('Right', '正确')}
          run={() => decide(decision)}
        />{/if}
      <p class="grow">
        <strong>{suggestion}</strong>{#if reason}<br /><small>{say(reason)}</small>{/if}
      </p>
    </div>
    {#if doubt}<p class="cure doubt"><small>▲ {say(doubt)}</small></p>{/if}
    {#if decides}
      {#if pair.source.kind && pair.target.kind}
        <RelationButtons
          source={pair.source.name}
          target={pair.target.name}
          choose={(relation) => relate(pair, relation)}
        />
      {/if}
      <div class="row">
        <KeyButton
          keys={['d', 'Delete']}
          label={t('Not a mapping', '不应映射')}
          run={() => decide({ type: pair.state ? 'remove' : 'reject', ...seen(pair) })}
        />
        <KeyButton keys={['j', 'ArrowRight']} label={t('Cannot tell', '无法判断')} run={skip} />
      </div>
    {/if}
  </div>
</article>
