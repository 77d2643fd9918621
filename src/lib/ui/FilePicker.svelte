<script lang="ts" module>
  /** An uploaded file and how to read it, as the server takes them. */
  export interface Chosen {
    upload: string;
    columns?: string;
    encoding?: string;
    base?: string;
  }
</script>

<script lang="ts">
  import type { Preview } from '$lib/formats/index.js';
  import ColumnTable from './ColumnTable.svelte';
  import Failure from './Failure.svelte';
  import { messageOf, post, upload } from './requests.js';
  import { t } from './words.js';

  interface Props {
    label: string;
    hint: string;
    purpose?: 'vocabulary' | 'mappings';
    chosen?: Chosen;
    busy?: boolean;
  }
  let {
    label,
    hint,
    purpose = 'vocabulary',
    chosen = $bindable(),
    busy = $bindable(false)
  }: Props = $props();
  const ENCODINGS = ['utf-8', 'gb18030', 'big5', 'windows-1252', 'utf-16le'];
  let file = $state.raw<File>();
  let sent = $state(0);
  let preview = $state.raw<Preview>();
  let failure = $state<string>();
  let over = $state(false);

  async function attempt(current: File, send: () => Promise<Chosen>) {
    [busy, failure, preview] = [true, undefined, undefined];
    try {
      const next = await send();
      if (current !== file) return;
      chosen = next;
      const shown = await post<Preview>('/api/previews', { file: next, purpose });
      if (current === file) preview = shown;
    } catch (error) {
      if (current === file) failure = messageOf(error);
    }
    if (current === file) busy = false;
  }

  export async function take(given: File | undefined) {
    if (!given) return;
    [file, chosen, sent] = [given, undefined, 0];
    await attempt(given, async () => ({ upload: await upload(given, (share) => (sent = share)) }));
  }

  function recode(encoding: string) {
    const next = chosen && { ...chosen, columns: undefined, encoding: encoding || undefined };
    if (file && next) void attempt(file, async () => next);
  }

  function ondrop(event: DragEvent) {
    over = false;
    // Several files at once are for the page to share out.
    if (event.dataTransfer?.files.length !== 1) return;
    event.preventDefault();
    void take(event.dataTransfer.files[0]);
  }
</script>

<div
  class="picker stack"
  class:over
  class:filled={file}
  role="group"
  aria-label={label}
  {ondrop}
  ondragover={(event) => {
    event.preventDefault();
    over = true;
  }}
  ondragleave={() => (over = false)}
>
  <label>
    <strong>{label}</strong>
    <span class:muted={!file}>{file?.name ?? hint}</span>
    <span class="button">
      {file
        ? t('Choose another file', '另选文件')
        : t('Choose a file, or drop it here', '选择文件，或拖放到此处')}
    </span>
    <input
      class="unseen"
      type="file"
      onchange={({ currentTarget }) => {
        void take(currentTarget.files?.[0]);
        currentTarget.value = '';
      }}
    />
  </label>
  {#if busy}<progress value={sent} aria-label={t('Uploading', '正在上传')}></progress>{/if}
  {#if failure}<Failure message={failure} />{/if}
  {#if chosen && !busy}
    <div class="row muted">
      {#if preview}<span class="tag">{preview.format}</span>{/if}
      <select
        aria-label={t('Encoding', '编码')}
        value={chosen.encoding ?? ''}
        onchange={({ currentTarget }) => recode(currentTarget.value)}
      >
        <option value="">
          {(!chosen.encoding && preview?.encoding) || t('Encoding', '编码')}
          {t('(detected)', '（自动识别）')}
        </option>
        {#each ENCODINGS as encoding (encoding)}<option>{encoding}</option>{/each}
      </select>
    </div>
  {/if}
  {#if preview?.table}
    <ColumnTable
      table={preview.table}
      {purpose}
      assign={(columns) => (chosen = chosen && { ...chosen, columns })}
    />
  {:else if preview?.labels.length}
    <p class="muted">{preview.labels.join(' · ')} …</p>
  {/if}
  {#if chosen && purpose === 'vocabulary' && preview && !/RDF|Turtle|Triples|JSON/.test(preview.format)}
    <label class="field">
      {t('The IRI to publish it under (optional)', '发布时使用的词表 IRI（可选）')}
      <input
        type="url"
        placeholder="https://example.org/vocab/CLC_v5"
        bind:value={
          () => chosen?.base ?? '',
          (base) => (chosen = chosen && { ...chosen, base: base.trim() || undefined })
        }
      />
    </label>
  {/if}
</div>

<style>
  .picker {
    min-width: 0;
    padding: 12px;
    border: 1.5px dashed var(--edge);
    border-radius: 8px;
    overflow-wrap: anywhere;
  }
  .filled {
    border: 1.5px solid var(--line);
  }
  .over {
    border-color: var(--accent);
    background: var(--accent-wash);
  }
  label:first-child {
    position: relative;
    display: grid;
    gap: 4px;
    justify-items: start;
    cursor: pointer;
  }
  label:focus-within .button {
    outline: 2px solid var(--accent);
    outline-offset: 1px;
  }
</style>
