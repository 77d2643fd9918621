<script lang="ts">
  import type { Side } from '$lib/core/vocabulary.js';
  import { inWorkspace } from '$lib/ui/address.js';
  import { refresh } from '$lib/ui/refresh.js';
  import { Task } from '$lib/ui/task.svelte.js';
  import TaskProgress from '$lib/ui/TaskProgress.svelte';
  import { t } from '$lib/ui/words.js';

  let { side, title, iri }: { side: Side; title: string; iri: string } = $props();
  const task = new Task();
  let base = $state('');

  async function onsubmit(event: SubmitEvent) {
    event.preventDefault();
    if (!(await task.start(inWorkspace('desk/base'), { side, base }))) return;
    base = '';
    await refresh();
  }
</script>

<form class="row" {onsubmit}>
  <label class="row grow">
    {t(`New base for the IRIs of ${title}`, `${title} 的 IRI 的新基准`)}
    <input class="grow" type="url" placeholder={iri} bind:value={base} required />
  </label>
  <button disabled={task.running}>{t('Move the IRIs', '更改 IRI')}</button>
</form>
<TaskProgress {task} />
