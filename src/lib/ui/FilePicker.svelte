<script lang="ts" module>
  import { ENCODINGS, type Choices } from '$lib/formats/choices.js';

  /** An uploaded file and how to read it, as the server takes them. */
  export interface Chosen extends Choices {
    upload: string;
    /** Further files of the same vocabulary. */
    parts?: { upload: string; columns?: string }[];
    /** The `.sssom.yml` of an SSSOM table. */
    metadata?: { upload: string };
  }
</script>

<script lang="ts">
  import { untrack } from 'svelte';
  import type { Side } from '$lib/core/vocabulary.js';
  import type { Preview } from '$lib/formats/index.js';
  import ColumnTable from './ColumnTable.svelte';
  import Failure from './Failure.svelte';
  import FileChoices from './FileChoices.svelte';
  import FileOutcome from './FileOutcome.svelte';
  import RecordTable from './RecordTable.svelte';
  import { messageOf, post, upload } from './requests.js';
  import { say, t } from './words.js';

  interface Props {
    label: string;
    hint: string;
    purpose?: 'vocabulary' | 'mappings';
    /** What the file is read against: a workspace, or the other files of a new one. */
    against: { side?: Side; workspace?: string; source?: Chosen; target?: Chosen };
    chosen?: Chosen;
    busy?: boolean;
  }
  let {
    label,
    hint,
    purpose = 'vocabulary',
    against,
    chosen = $bindable(),
    busy = $bindable(false)
  }: Props = $props();
  let files = $state.raw<File[]>([]);
  let sent = $state(0);
  let preview = $state.raw<Preview>();
  let failure = $state<string>();
  let over = $state(false);
  let reading = $state(false);
  const request = $derived(
    chosen && JSON.stringify({ file: chosen, purpose, outcome: true, ...against })
  );

  /** One preview is under way at a time, and only the answer to the latest request is shown. */
  async function look() {
    if (reading) return;
    reading = true;
    for (let asked; request && asked !== request;) {
      asked = request;
      const answer = await post<Preview>('/api/previews', JSON.parse(asked)).catch(messageOf);
      if (asked !== request) continue;
      // After a failure the controls stay, so that the choice can be taken back.
      if (typeof answer !== 'string') [preview, failure] = [answer, undefined];
      else
        [preview, failure] = [
          preview && { ...preview, labels: [], outcome: undefined, refusal: undefined },
          answer
        ];
    }
    reading = false;
  }

  $effect(() => {
    if (request) untrack(look);
  });

  /** The first file is the main one. With `more`, all are added to those chosen before. */
  export async function take(given: File[], more = false) {
    if (given.length === 0) return;
    const [before, kept] = more && chosen ? [files, chosen] : [[], undefined];
    const isMetadata = ({ name }: File) => Number(purpose === 'mappings' && /\.ya?ml$/i.test(name));
    given = given.toSorted((a, b) => isMetadata(a) - isMetadata(b));
    if (
      purpose === 'mappings' &&
      [...before, ...given].slice(1).some((file, at) => at > 0 || !isMetadata(file))
    ) {
      failure = t(
        'Choose one mapping file here, with its .sssom.yml if it has one.',
        '此处只能选一个映射文件，以及它的 .sssom.yml（如果有）。'
      );
      return;
    }
    const current = (files = [...before, ...given]);
    [busy, sent, failure, chosen, preview] = [true, 0, undefined, kept, kept && preview];
    try {
      const uploads = [];
      for (const file of given)
        uploads.push({ upload: await upload(file, (share) => (sent = share)) });
      if (current !== files) return;
      const [first, ...parts] = kept ? [kept, ...(kept.parts ?? []), ...uploads] : uploads;
      chosen = {
        ...first,
        ...(parts.length > 0 && (purpose === 'mappings' ? { metadata: parts[0] } : { parts }))
      };
    } catch (error) {
      if (current !== files) return;
      [failure, files] = [messageOf(error), before];
    }
    busy = false;
  }

  function choose(choices: Choices, part?: number) {
    const parts = chosen?.parts?.map((one, at) => (at === part ? { ...one, ...choices } : one));
    chosen = chosen && { ...chosen, ...(part === undefined ? choices : { parts }) };
  }

  function addParts() {
    const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
    input.onchange = () => take([...(input.files ?? [])], true);
    input.click();
  }

  function removePart(at: number) {
    files = files.toSpliced(at + 1, 1);
    chosen = chosen && { ...chosen, parts: chosen.parts?.toSpliced(at, 1), metadata: undefined };
  }

  function ondrop(event: DragEvent) {
    over = false;
    // Several files at once are for the page to share out.
    if (event.dataTransfer?.files.length !== 1) return;
    event.preventDefault();
    void take([...event.dataTransfer.files]);
  }
</script>

<div
  class="picker stack"
  class:over
  class:filled={files.length > 0}
  role="group"
  aria-label={label}
  {ondrop}
  ondragover={(event) => {
    event.preventDefault();
    over = true;
  }}
  ondragleave={() => (over = false)}
>
  <label class="file">
    <strong>{label}</strong>
    <span class:muted={files.length === 0}>{files.at(0)?.name ?? hint}</span>
    <span class="button">
      {files.length > 0
        ? t('Choose another file', '另选文件')
        : t('Choose a file, or drop it here', '选择文件，或拖放到此处')}
    </span>
    <input
      class="unseen"
      type="file"
      multiple
      onchange={({ currentTarget }) => {
        void take([...(currentTarget.files ?? [])]);
        currentTarget.value = '';
      }}
    />
  </label>
  {#each files.slice(1) as { name }, at (at)}
    <div class="row">
      + {name}
      <button
        type="button"
        disabled={busy}
        aria-label={t(`Remove ${name}`, `移除 ${name}`)}
        onclick={() => removePart(at)}
      >
        ✕
      </button>
    </div>
  {/each}
  {#if busy}<progress value={sent} aria-label={t('Uploading', '正在上传')}></progress>{/if}
  {#if failure}<Failure message={failure} />{/if}
  {#if chosen && !busy}
    <div class="row muted">
      {#if preview}<span class="tag">{preview.format}</span>{/if}
      <select
        aria-label={t('Encoding', '编码')}
        value={chosen.encoding ?? ''}
        onchange={({ currentTarget }) =>
          choose({
            ...(!preview?.records && { columns: undefined }),
            encoding: currentTarget.value || undefined
          })}
      >
        <option value="">
          {(!chosen.encoding && preview?.encoding) || t('Encoding', '编码')}
          {t('(detected)', '（自动识别）')}
        </option>
        {#each ENCODINGS as encoding (encoding)}<option>{encoding}</option>{/each}
      </select>
      {#if purpose === 'vocabulary'}
        <button type="button" onclick={addParts}>
          {t('Add a file to this side', '为这一侧再加文件')}
        </button>
      {:else if files.length === 1 && (preview?.format ?? 'SSSOM').startsWith('SSSOM')}
        <button type="button" onclick={addParts}>
          {t('Add its .sssom.yml', '添加它的 .sssom.yml')}
        </button>
      {/if}
      {#if reading}<span role="status">{t('Reading…', '正在读取……')}</span>{/if}
    </div>
  {/if}
  {#if preview?.table}
    <ColumnTable
      table={preview.table}
      {purpose}
      given={chosen?.columns}
      assign={(columns) => choose({ columns })}
    />
  {/if}
  {#if preview?.records?.length}
    <RecordTable
      records={preview.records}
      given={chosen?.columns}
      assign={(columns) => choose({ columns })}
    />
  {/if}
  {#if chosen && preview}<FileChoices {preview} {purpose} choices={chosen} {choose} />{/if}
  <div class="stack" class:stale={reading}>
    {#if preview?.refusal}
      <Failure message={say(preview.refusal.reason)} />
      {#each preview.refusal.readings as { text, choice }, i (i)}
        <button
          type="button"
          class="reading"
          onclick={() => choose(choice, preview?.refusal?.part)}
        >
          {say(text)}
        </button>
      {/each}
    {:else if preview?.outcome}
      <FileOutcome outcome={preview.outcome} />
    {:else if preview?.labels.length}
      <p class="muted">{preview.labels.join(' · ')} …</p>
    {/if}
  </div>
</div>

<style>
  .picker {
    min-width: 0;
    align-content: start;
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
  .stale {
    opacity: 0.5;
  }
  .reading {
    height: auto;
    text-align: left;
    white-space: normal;
  }
  .file {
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
