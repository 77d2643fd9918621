<script lang="ts">
  import { meaning, relationName } from '$lib/core/relations.js';
  import type { PairCard } from '$lib/server/queries/cards.js';
  import { say, t } from './words.js';

  let { pair }: { pair: PairCard } = $props();
  const directions = $derived([
    { from: pair.source, to: pair.target, relations: pair.forward, origin: pair.origin },
    {
      from: pair.target,
      to: pair.source,
      relations: pair.backward,
      origin: pair.backwardOrigin ?? pair.origin
    }
  ]);
</script>

<ul aria-label={t('What each side says', '双向声明')}>
  {#each directions as { from, to, relations, origin } (from.side)}
    {#each relations as relation (relation)}
      <li>
        <span>{from.name} <strong>{say(relationName(relation))}</strong> {to.name}</span>
        <span class="muted">
          {[
            say(meaning(from.name, relation, to.name)),
            origin?.author ?? origin?.file,
            origin?.automatic && t('automatic', '自动')
          ]
            .filter(Boolean)
            .join(' · ')}
        </span>
      </li>
    {:else}
      <li class="silent muted">
        {t(`${from.name} says nothing about ${to.name}`, `${from.name} 未声明到 ${to.name} 的映射`)}
      </li>
    {/each}
  {/each}
  {#each pair.denials as { direction, relation, author, file, comment }, i (i)}
    {@const { from, to } = directions[direction === 'forward' ? 0 : 1]}
    {@const name = say(relationName(relation))}
    <li class="denial">
      <span>{from.name} <strong>{t(`not ${name}`, `不是${name}`)}</strong> {to.name}</span>
      <span class="muted">{[author ?? file, comment].filter(Boolean).join(' · ')}</span>
    </li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(18rem, 1fr));
    gap: 6px;
  }
  li {
    display: grid;
    align-content: center;
    padding: 5px 10px;
    border: 1px solid var(--line);
    border-radius: 6px;
  }
  span.muted {
    font-size: 12px;
  }
  .denial {
    border-color: var(--error);
  }
  .silent {
    border-style: dashed;
  }
</style>
