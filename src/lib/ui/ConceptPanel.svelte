<script lang="ts">
  import { otherSide } from '$lib/core/vocabulary.js';
  import type { ConceptView, LinkKind, Some } from '$lib/server/queries/concepts.js';
  import { allMappingsOf, onMap } from './address.js';
  import Name from './Name.svelte';
  import { CLASS_LINK_NAMES, ENTRY_NAMES, KIND_NAMES, LINK_NAMES } from './names.js';
  import Path from './Path.svelte';
  import Said from './Said.svelte';
  import { worded } from './side-words.js';
  import { say, t } from './words.js';

  /** Without `mappings` where they are shown beside it. */
  let { concept, mappings = true }: { concept: ConceptView; mappings?: boolean } = $props();
  const isClass = $derived(concept.notation !== '');
  const labels = $derived.by(() => {
    const shown = concept.labels.find(({ text }) => text.endsWith(concept.caption));
    const others = concept.labels.filter((label) => label !== shown && label.kind !== 'hidden');
    const groups = [
      { name: t('Used for', '代'), fits: (language: string) => language === shown?.language },
      { name: t('Pinyin', '拼音'), fits: (language: string) => language === 'pinyin' },
      {
        name: t('Translations', '译名'),
        fits: (language: string) => ![shown?.language, 'pinyin'].includes(language)
      }
    ];
    return groups
      .map(({ name, fits }) => ({
        name,
        texts: others.filter(({ language }) => fits(language)).map(({ text }) => text)
      }))
      .filter(({ texts }) => texts.length > 0);
  });
  const links = $derived(
    (Object.keys(LINK_NAMES) as LinkKind[]).flatMap((kind) => {
      const some = concept.links[kind];
      // The path above the name shows a class's only parent.
      if (!some || (kind === 'broader' && isClass && some.total === 1)) return [];
      return { kind, some, name: say((isClass && CLASS_LINK_NAMES[kind]) || LINK_NAMES[kind]) };
    })
  );
  const rest = ({ items, total }: Some<unknown>) =>
    t(`and ${total - items.length} more`, `另有 ${total - items.length} 个`);
</script>

<div class="concept">
  <Path path={concept.path} link />
  <h2 title={concept.iri}>
    <Name card={concept} />
    {#if concept.kind && concept.kind !== 'concept'}<span class="tag">
        {say(KIND_NAMES[concept.kind])}
      </span>{/if}
    {#if concept.entryType}<span class="tag">{say(ENTRY_NAMES[concept.entryType])}</span>{/if}
    {#if concept.scheme}<span class="tag">{concept.scheme}</span>{/if}
  </h2>
  <dl>
    {#each labels as { name, texts } (name)}
      <dt>{name}</dt>
      <dd>{texts.join(t('; ', '；'))}</dd>
    {/each}
    {#each concept.notes as { pieces }, i (i)}
      <dt>{t('Note', '注释')}</dt>
      <dd>
        {#each pieces as { text, iri }, j (j)}{#if iri}<a
              class="inline"
              href={onMap({ [concept.side]: iri })}
            >
              {text}
            </a>{:else}{text}{/if}{/each}
      </dd>
    {/each}
    {#if mappings && concept.pairs.total > 0}
      <dt>
        {concept.side === 'target'
          ? worded(['Terms in it', '对应主题词'], ['Mapped from', '已映射自'])
          : t('Mapped to', '已映射到')}
      </dt>
      <dd class="run">
        {#each concept.pairs.items as pair (pair)}
          <span>
            <a href={onMap({ source: pair.source.iri, target: pair.target.iri })}>
              <Name card={pair[otherSide(concept.side)]} />
            </a>
            {#if pair.main}<span class="tag">{t('main', '主要')}</span>{/if}
            {#if concept.side === 'source' ? pair.state !== 'no-match' : pair.rejected}
              <small class="muted">
                <Said said={pair} source={pair.source} target={pair.target} />
              </small>
            {/if}
          </span>
        {/each}
        {#if concept.pairs.total > concept.pairs.items.length}
          <a href={allMappingsOf(concept)}>
            {rest(concept.pairs)}
          </a>
        {/if}
      </dd>
    {/if}
    {#each links as { kind, some, name } (kind)}
      <dt>{name}</dt>
      <dd class="run">
        {#each some.items as card (card.iri)}<span><Name {card} link /></span>{/each}
        {#if some.total > some.items.length}<span class="muted">{rest(some)}</span>{/if}
      </dd>
    {/each}
  </dl>
</div>

<style>
  .concept {
    overflow-wrap: anywhere;
  }
  h2 {
    margin: 2px 0 6px;
    font-size: 17px;
  }
  dl {
    display: grid;
    grid-template-columns: max-content 1fr;
    gap: 4px 10px;
    margin: 0;
    font-size: 13px;
  }
  dt {
    color: var(--muted);
  }
  dd {
    margin: 0;
  }
  .run {
    display: flex;
    flex-wrap: wrap;
    gap: 1px 12px;
  }
</style>
