<script lang="ts">
  import { meaning, relationName, type Relation } from '$lib/core/relations.js';
  import KeyButton from './KeyButton.svelte';
  import { say, t } from './words.js';

  interface Props {
    source: string;
    target: string;
    current?: Relation;
    choose: (relation: Relation) => unknown;
  }
  let { source, target, current, choose }: Props = $props();
  const KEYS: [string, Relation][] = [
    ['c', 'closeMatch'],
    ['b', 'broadMatch'],
    ['n', 'narrowMatch'],
    ['r', 'relatedMatch'],
    ['o', 'nonCloseMatch'],
    ['e', 'exactMatch']
  ];
</script>

<div role="group" aria-label={t('Choose the relation', '选择映射关系')}>
  {#each KEYS as [key, relation] (key)}
    {@const name = say(relationName(relation))}
    {@const sentence = say(meaning(source, relation, target))}
    <KeyButton
      keys={[key]}
      label={name}
      pressed={relation === current}
      run={() => choose(relation)}
    >
      <span class="words" title={sentence}>
        <strong>{name}</strong> <span class="muted">{sentence}</span>
      </span>
    </KeyButton>
  {/each}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(18rem, 100%), 1fr));
    gap: 4px;
  }
  div :global(button) {
    justify-content: start;
    text-align: left;
    white-space: normal;
  }
  .words {
    min-width: 0;
    line-height: 1.3;
  }
  .muted {
    font-size: 12px;
  }
</style>
