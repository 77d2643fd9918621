<script lang="ts">
  import { meaning, relationName, type Relation } from '$lib/core/relations.js';
  import { clip } from './charts/clip.js';
  import KeyButton from './KeyButton.svelte';
  import { RELATION_KEYS } from './keys.js';
  import { say, t } from './words.js';

  interface Props {
    source: string;
    target: string;
    current?: Relation;
    /** All in one row, where there is room. */
    wide?: boolean;
    choose: (relation: Relation) => unknown;
  }
  let { source, target, current, wide, choose }: Props = $props();
  const short = (name: string) => clip(name, 9, 1);
</script>

<div class:wide role="group" aria-label={t('Choose the relation', '选择映射关系')}>
  {#each RELATION_KEYS as [key, relation] (key)}
    {@const name = say(relationName(relation))}
    {@const sentence = say(meaning(source, relation, target))}
    <KeyButton
      keys={[key]}
      label={name}
      pressed={relation === current}
      run={() => choose(relation)}
    >
      <span class="words" title={sentence}>
        <strong>{name}</strong>
        <span class="muted">{say(meaning(short(source), relation, short(target)))}</span>
      </span>
    </KeyButton>
  {/each}
</div>

<style>
  /* One height whatever the names, so that the buttons stay under the pointer from item to item. */
  div {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(max(12.5rem, 30%), 100%), 1fr));
    grid-auto-rows: 50px;
    gap: 4px;
  }
  .wide {
    grid-template-columns: repeat(auto-fit, minmax(min(12.5rem, 100%), 1fr));
  }
  div :global(button) {
    justify-content: start;
    padding: 0 7px;
    overflow: hidden;
    text-align: left;
    white-space: normal;
  }
  .words {
    min-width: 0;
    font-size: 13px;
    line-height: 15px;
  }

  .muted {
    font-size: 12px;
  }
</style>
