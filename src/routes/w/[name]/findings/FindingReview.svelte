<script lang="ts">
  import { tick, type Snippet } from 'svelte';
  import { goto } from '$app/navigation';
  import { page } from '$app/state';
  import { may } from '$lib/core/roles.js';
  import { CODES, SEVERITY_NAMES } from '$lib/reconcile/checks/index.js';
  import { explainRule } from '$lib/reconcile/rules.js';
  import type { FindingCard } from '$lib/server/queries/cards.js';
  import type { ConceptView } from '$lib/server/queries/concepts.js';
  import { change, onMap } from '$lib/ui/address.js';
  import Badge from '$lib/ui/Badge.svelte';
  import Confidence from '$lib/ui/Confidence.svelte';
  import KeyButton from '$lib/ui/KeyButton.svelte';
  import Name from '$lib/ui/Name.svelte';
  import { editNote, relate, remove, toggleFlag, toggleWaiver } from '$lib/ui/pair-actions.js';
  import { refresh } from '$lib/ui/refresh.js';
  import RelationButtons from '$lib/ui/RelationButtons.svelte';
  import { decide } from '$lib/ui/saving.svelte.js';
  import StateBadge from '$lib/ui/StateBadge.svelte';
  import { say, t, when } from '$lib/ui/words.js';
  import PairContext from './PairContext.svelte';

  interface Props {
    finding: FindingCard;
    offset: number;
    source?: ConceptView;
    target?: ConceptView;
    children: Snippet;
  }
  let { finding, offset, source, target, children }: Props = $props();
  const { code, pair, cure, waiver, subject } = $derived(finding);
  const { severity, title, rule, explanation } = $derived(CODES[code]);
  const decides = $derived(may(page.data.actor, 'mapper'));

  /** A settled finding leaves the queue; one that the decision left standing is stepped over. */
  async function settle(save: () => Promise<boolean>) {
    const [{ id }, before] = [finding, page.data.findings];
    if (!(await save())) return;
    await tick();
    // The old list would make a settled finding look standing, and the next one would be skipped.
    if (page.data.findings === before) await refresh();
    if (page.data.findings === before) return;
    if (page.data.findings?.items[0]?.id === id) await change({ at: offset + 1 }, true);
  }
  const open = () =>
    goto(
      onMap(
        pair
          ? { source: pair.source.iri, target: pair.target.iri }
          : { [subject.side]: subject.iri }
      )
    );
</script>

<article class="panel flush review">
  <div class="scroll stack body">
    <div class="row">
      <h2 class="grow">
        <Name card={subject} />{#if pair}&ensp;↔&ensp;<Name card={pair.target} />{/if}
      </h2>
      <Badge tone={severity} text={`${say(SEVERITY_NAMES[severity])} · ${say(title)}`} />
      {#if pair?.outdated && code !== 'outdated'}<StateBadge {pair} />{/if}
      <abbr class="tag" title={explainRule(rule, page.data.language)}>{rule}</abbr>
    </div>
    {#if code !== pair?.state && code !== 'unrefined'}<p>{say(finding.message)}</p>{/if}
    <PairContext {pair} {source} {target} lead={say(explanation)} />
  </div>
  <div class="stack actions">
    {#if waiver}
      <p>
        {t(
          `Waived by ${waiver.author}, ${when(waiver.date)}: `,
          `${waiver.author} 于 ${when(waiver.date)} 忽略：`
        )}{waiver.reason}
      </p>
    {/if}
    {#if cure}
      <div class="cure">
        {#if decides}<KeyButton
            keys={['a', 'Enter']}
            primary
            label={t('Apply the cure', '采用建议')}
            run={() => settle(() => decide(cure.decision))}
          />{/if}
        <p class="grow"><strong>{say(cure.text)}</strong><br /><small>{say(cure.reason)}</small></p>
        <Confidence value={cure.confidence} measured={!!cure.measured} />
      </div>
      {#if cure.doubt && pair}
        {@const { relation, confidence, measured, text } = cure.doubt}
        <div class="cure doubt">
          {#if decides}<KeyButton
              keys={['l']}
              label={t('Take the likelier', '改用更可能的')}
              run={() => settle(() => relate(pair, relation))}
            />{/if}
          <p class="grow"><small>▲ {say(text)}</small></p>
          <Confidence value={confidence} measured={!!measured} />
        </div>
      {/if}
    {:else if !pair}
      <p class="muted">
        {t(
          'This lies in the vocabulary itself. Correct the file and load it as a new edition, or waive it.',
          '此问题出在词表本身。请修改文件后作为新版本载入，或忽略它。'
        )}
      </p>
    {/if}
    {#if decides && pair?.source.kind && pair.target.kind}
      <RelationButtons
        source={pair.source.name}
        target={pair.target.name}
        choose={(relation) => settle(() => relate(pair, relation))}
      />
    {/if}
    <div class="row">
      {#if decides}
        {#if pair}
          <KeyButton
            keys={['d', 'Delete']}
            label={t('Remove the pair', '删除映射')}
            run={() => remove(pair)}
          />
          <KeyButton keys={['t']} label={t('Note', '备注')} run={() => editNote(pair)} />
          <KeyButton
            keys={['f']}
            label={t('Flag', '待办')}
            pressed={pair.flagged}
            run={() => toggleFlag(pair)}
          />
        {/if}
        <KeyButton
          keys={['w']}
          label={waiver ? t('Reopen', '重新打开') : t('Waive…', '忽略…')}
          run={() => toggleWaiver(finding)}
        />
      {/if}
      <KeyButton keys={['g']} label={t('Open in the map', '在对照页打开')} run={open} />
      <span class="grow"></span>
      {@render children()}
    </div>
  </div>
</article>
