<script lang="ts">
  import type { Language } from '$lib/core/phrase.js';
  import { t } from '$lib/ui/words.js';

  let { language = $bindable() }: { language: Language } = $props();
</script>

<label class="field">
  {t('Language', '语言')}
  <select bind:value={language}>
    <option value="zh" lang="zh-Hans">中文</option>
    <option value="en" lang="en">English</option>
  </select>
</label>
