<script lang="ts">
  import Failure from './Failure.svelte';
  import { messageOf, upload } from './requests.js';

  interface Props {
    label: string;
    accept: string;
    disabled?: boolean;
    onuploaded: (file: { upload: string; name: string }) => unknown;
  }
  let { label, accept, disabled, onuploaded }: Props = $props();
  let share = $state<number>();
  let failure = $state<string>();
  let input: HTMLInputElement;

  async function send() {
    const [file] = input.files ?? [];
    if (!file) return;
    [share, failure] = [0, undefined];
    try {
      const id = await upload(file, (sent) => (share = sent));
      void onuploaded({ upload: id, name: file.name });
    } catch (error) {
      failure = messageOf(error);
    }
    // The same file, once mended, must count as a new choice.
    [share, input.value] = [undefined, ''];
  }
</script>

<div class="row">
  <input bind:this={input} type="file" hidden {accept} onchange={send} />
  <button type="button" disabled={disabled || share !== undefined} onclick={() => input.click()}>
    {label}
  </button>
  {#if share !== undefined}<progress aria-label={label} value={share}></progress>{/if}
</div>
{#if failure}<Failure message={failure} />{/if}
