<script lang="ts">
  import type { Snippet } from 'svelte';
  import { keyName } from './keys.js';
  import Keys from './Keys.svelte';

  interface Props {
    keys: string[];
    label: string;
    run: () => unknown;
    primary?: boolean;
    disabled?: boolean;
    pressed?: boolean;
    children?: Snippet;
  }
  let { keys, label, run, primary, disabled, pressed, children }: Props = $props();

  // Left with the focus, the button would take the Enter meant for the next item.
  function onclick(event: MouseEvent & { currentTarget: HTMLElement }) {
    if (event.detail > 0) event.currentTarget.blur();
    run();
  }
</script>

{#if !disabled}<Keys bindings={[{ keys, label, run }]} />{/if}
<button type="button" class:primary {disabled} aria-pressed={pressed} {onclick}>
  <kbd aria-hidden="true">{keyName(keys[0])}</kbd>
  {#if children}{@render children()}{:else}{label}{/if}
</button>
