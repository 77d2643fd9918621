<script lang="ts">
  import Dialog from './Dialog.svelte';
  import { bindings, keyName } from './keys.js';
  import { t } from './words.js';

  let { onclose }: { onclose: () => void } = $props();
  const live = bindings();
</script>

<Dialog title={t('Keys on this screen', '本页快捷键')} {onclose} wide>
  <dl>
    {#each live as binding (binding)}
      <div>
        <dt>
          {#each binding.keys as key (key)}<kbd>{keyName(key)}</kbd>{/each}
        </dt>
        <dd>{binding.label}</dd>
      </div>
    {/each}
  </dl>
</Dialog>

<style>
  dl {
    columns: 2;
    margin: 0;
  }
  div {
    display: flex;
    gap: 10px;
    padding: 3px 0;
    break-inside: avoid;
  }
  dt {
    flex: 0 0 9.5em;
    display: flex;
    flex-wrap: wrap;
    gap: 3px;
    justify-content: end;
    align-items: start;
  }
  dd {
    margin: 0;
  }
</style>
