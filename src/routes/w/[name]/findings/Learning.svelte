<script lang="ts">
  import { page } from '$app/state';
  import { figure } from '$lib/core/phrase.js';
  import { may } from '$lib/core/roles.js';
  import { saveAside } from '$lib/ui/saving.svelte.js';
  import { t } from '$lib/ui/words.js';

  let {
    lessons,
    unlearnt,
    regrouping
  }: { lessons: number; unlearnt: number; regrouping: boolean } = $props();
  const learn = () =>
    saveAside('desk/learn', {}, t('The suggestions are up to date.', '处理建议已更新。'));
</script>

<h2 class="heading roomy">{t('The suggestions', '处理建议')}</h2>
<div class="muted">
  <p class="roomy">
    {t(
      `They have learnt from ${figure(lessons)} mappings here. Their confidence grows with your decisions.`,
      `已从本工作区的 ${figure(lessons)} 对映射中学习。置信度随您的判定而提高。`
    )}
  </p>
  {#if unlearnt > 0 || regrouping}
    <p>
      {regrouping
        ? t('They are being updated.', '正在更新。')
        : t(
            `Changes not learnt yet: ${figure(unlearnt)}.`,
            `尚有 ${figure(unlearnt)} 项改动未学习。`
          )}
    </p>
    {#if may(page.data.actor, 'mapper')}<button class="small" onclick={learn}>
        {t('Update now', '立即更新')}
      </button>{/if}
  {/if}
</div>

<style>
  div {
    padding: 0 10px 6px;
    font-size: 12px;
  }
</style>
