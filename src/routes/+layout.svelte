<script lang="ts">
  import type { Snippet } from 'svelte';
  import { navigating } from '$app/state';
  import Asking from '$lib/ui/Asking.svelte';
  import { onClick } from '$lib/ui/clicks.js';
  import { connection } from '$lib/ui/connection.svelte.js';
  import { onKey } from '$lib/ui/keys.js';
  import { t } from '$lib/ui/words.js';
  import '$lib/ui/theme.css';

  let { children }: { children: Snippet } = $props();
</script>

<svelte:window onkeydown={onKey} onclickcapture={onClick} />
{@render children()}
<Asking />
{#if connection.lost}<p role="alert" class="lost">
    {t(
      'The server does not answer. All that was saved is safe. Start Duizhao again, and this page goes on by itself.',
      '服务器没有响应。已保存的决定不会丢失。重新启动对照后，本页会自动继续。'
    )}
  </p>{:else if navigating.to}<p aria-live="polite">
    {t(
      'Opening… A large workspace takes some seconds the first time.',
      '正在打开…… 大型工作区首次打开需要几秒钟。'
    )}
  </p>{/if}

<style>
  p {
    position: fixed;
    top: 52px;
    left: 50%;
    z-index: 9;
    translate: -50%;
    padding: 6px 14px;
    border-radius: 16px;
    background: var(--ink);
    color: var(--panel);
    animation: appear 0s 0.6s backwards;
  }
  .lost {
    background: var(--error);
    animation: none;
  }
</style>
