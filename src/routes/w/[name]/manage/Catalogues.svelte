<script lang="ts">
  import type { StoredCatalogue } from '$lib/server/store/catalogues.js';
  import type { AddedCatalogue } from '$lib/server/workspace/catalogues.js';
  import { CONTROLS, ENCODINGS } from '$lib/formats/choices.js';
  import { inWorkspace } from '$lib/ui/address.js';
  import { ask } from '$lib/ui/asking.svelte.js';
  import Failure from '$lib/ui/Failure.svelte';
  import LoadSummary from '$lib/ui/LoadSummary.svelte';
  import { refresh } from '$lib/ui/refresh.js';
  import { erase, messageOf } from '$lib/ui/requests.js';
  import { Task } from '$lib/ui/task.svelte.js';
  import TaskProgress from '$lib/ui/TaskProgress.svelte';
  import UploadButton from '$lib/ui/UploadButton.svelte';
  import { say, t, when } from '$lib/ui/words.js';

  let { catalogues, editable }: { catalogues: StoredCatalogue[]; editable: boolean } = $props();
  const counting = new Task<AddedCatalogue>();
  let file = $state<{ upload: string; name: string }>();
  let encoding = $state('');
  let columns = $state('');
  let failure = $state<string>();

  async function count() {
    failure = undefined;
    await counting.start(inWorkspace('desk/catalogues'), {
      upload: file?.upload,
      encoding: encoding || undefined,
      columns: columns.trim() || undefined
    });
    await refresh();
  }

  function take(uploaded: { upload: string; name: string }) {
    [file, encoding, columns] = [uploaded, '', ''];
    return count();
  }

  async function remove({ id, summary }: StoredCatalogue) {
    const answer = await ask({
      title: t(`Remove the counts of ${summary.file}?`, `移除 ${summary.file} 的统计？`),
      lines: [
        t(
          'No mapping changes. To have them back, upload the file again.',
          '映射不会改变。如需恢复，请重新上传该文件。'
        )
      ],
      confirm: t('Remove', '移除')
    });
    if (answer === undefined) return;
    counting.forget();
    [file, failure] = [undefined, undefined];
    await erase(`${inWorkspace('desk/catalogues')}?id=${id}`).catch(
      (error) => (failure = messageOf(error))
    );
    await refresh();
  }
</script>

<section class="panel stack" aria-label={t('Catalogues', '书目依据')}>
  <h2>{t('Catalogues', '书目依据')}</h2>
  <p class="muted">
    {t(
      'Your cataloguers have already paired terms with classes. Give MARC records of books, or a table of subjects or keywords with class numbers. Only the counts are kept. They are evidence for proposals and unlikely mappings, as far as the mappings here bear them out.',
      '编目员早已把主题词和类号配在一起。可上传 MARC 书目记录，或含主题词（关键词）和分类号的表格。只保留统计数，用作映射建议和可疑映射的依据；采信到什么程度，由此处已有的映射决定。'
    )}
  </p>
  {#each catalogues as catalogue (catalogue.id)}
    <LoadSummary summary={catalogue.summary} />
    <div class="row">
      <span class="muted">{catalogue.author} · {when(catalogue.date)}</span>
      {#if editable}<button
          disabled={counting.running}
          aria-label={t(`Remove ${catalogue.summary.file}`, `移除 ${catalogue.summary.file}`)}
          onclick={() => remove(catalogue)}
        >
          {t('Remove', '移除')}
        </button>{/if}
    </div>
  {/each}
  {#if editable}
    <UploadButton
      label={t('Count a catalogue', '上传并统计书目')}
      accept=""
      disabled={counting.running}
      onuploaded={take}
    />
    <TaskProgress task={counting} />
    {#if counting.status?.result}<p>
        <strong>✓ {say(counting.status.result.message)}</strong>
      </p>{/if}
    {#if failure}<Failure message={failure} />{/if}
    {#if file && !counting.running}
      <details open={!!counting.failure}>
        <summary>{t(`Read ${file.name} another way`, `换一种方式读取 ${file.name}`)}</summary>
        <div class="row">
          <label class="field">
            {say(CONTROLS.encoding)}
            <select bind:value={encoding}>
              <option value="">{t('Let Duizhao judge', '自动判断')}</option>
              {#each ENCODINGS as one (one)}<option>{one}</option>{/each}
            </select>
          </label>
          <label class="field">
            {t('Columns, or MARC fields', '列或 MARC 字段')}
            <input bind:value={columns} size="44" />
          </label>
          <button onclick={count}>{t('Count again', '重新统计')}</button>
        </div>
        <p class="muted">
          {t(
            'For a table, by header or number: 2=label,5=classNumber. For MARC: 686=classNumber,610=ignored.',
            '表格按表头或列号写，如 2=主题词,5=分类号；MARC 写成 686=classNumber,610=ignored。'
          )}
        </p>
      </details>
    {/if}
  {/if}
</section>

<style>
  details .row {
    flex-wrap: wrap;
    align-items: end;
    margin: 8px 0;
  }
</style>
