<script lang="ts">
  import { refresh } from '$lib/ui/refresh.js';
  import { figure } from '$lib/core/phrase.js';
  import { otherSide, SIDES } from '$lib/core/vocabulary.js';
  import type { TaskResult } from '$lib/server/jobs/tasks.js';
  import FilePicker, { type Chosen } from '$lib/ui/FilePicker.svelte';
  import LoadSummary from '$lib/ui/LoadSummary.svelte';
  import { Task } from '$lib/ui/task.svelte.js';
  import TaskProgress from '$lib/ui/TaskProgress.svelte';
  import { t } from '$lib/ui/words.js';

  type Slot = { chosen?: Chosen; busy: boolean; picker?: FilePicker };
  const emptySlots = (): Slot[] => [{ busy: false }, { busy: false }, { busy: false }];
  let slots = $state(emptySlots());
  let name = $state('');
  let made = $state.raw<TaskResult<'create'> & { name: string }>();
  const task = new Task<TaskResult<'create'>>();
  const ready = $derived(slots[0].chosen && slots[1].chosen && slots.every(({ busy }) => !busy));
  const labels = $derived([
    [
      t('Source, such as a thesaurus', '源词表（如主题词表）'),
      t('The thesaurus to map from, such as CCT_CT', '要映射的叙词表，如 CCT_CT')
    ],
    [
      t('Target, such as a classification', '目标词表（如分类法）'),
      t('The scheme to map to, such as CCT_CLC', '映射到的分类法或词表，如 CCT_CLC')
    ]
  ]);

  function againstFor(place: number) {
    const [source, target] = slots.map(({ chosen }) => chosen);
    if (place > 1) return { source, target };
    return place === 0 ? { side: SIDES[0], target } : { side: SIDES[1], source };
  }

  async function onsubmit(event: SubmitEvent) {
    event.preventDefault();
    const [source, target, ...rest] = slots.map(({ chosen }) => chosen);
    const wanted = name.trim();
    const result = await task.start('/api/workspaces', {
      name: wanted,
      source,
      target,
      mappings: rest.filter(Boolean)
    });
    if (!result) return;
    [made, slots, name] = [{ ...result, name: wanted }, emptySlots(), ''];
    await refresh();
  }

  /** Files dropped together fill the empty places in order. */
  function ondrop(event: DragEvent) {
    if (event.defaultPrevented) return;
    event.preventDefault();
    const free = slots.filter(({ chosen, busy }) => !chosen && !busy);
    [...(event.dataTransfer?.files ?? [])].forEach((file, i) => free[i]?.picker?.take([file]));
  }

  function swap() {
    const [first, second] = slots;
    slots.splice(0, 2, second, first);
    for (const { chosen } of slots)
      if (chosen?.fromSide) chosen.fromSide = otherSide(chosen.fromSide);
  }
</script>

<svelte:window {ondrop} ondragover={(event) => event.preventDefault()} />

{#if made}
  <section class="panel stack">
    <div class="row">
      <h2 class="grow">
        {t(
          `${made.name} is ready. Pairs: ${figure(made.pairs)}.`,
          `${made.name} 已建好，共 ${figure(made.pairs)} 对映射。`
        )}
      </h2>
      <button onclick={() => (made = undefined)}>{t('Make another', '再建一个')}</button>
      <a
        class="button primary"
        href="/w/{encodeURIComponent(made.name)}"
        {@attach (link) => link.focus()}
      >
        {t('Open the workspace', '打开工作区')}
      </a>
    </div>
    {#each made.summaries as summary (summary)}<LoadSummary {summary} />{/each}
  </section>
{:else}
  <form class="panel stack" {onsubmit}>
    <h2>{t('New workspace', '新建工作区')}</h2>
    <p class="muted">
      {t(
        'SKOS, CNKOS or OntoThesaurus in Turtle, RDF/XML or JSON-LD; OWL classes or JSKOS; MARC as ISO 2709 or XML; or a table in Excel, CSV, JSON or an indented outline.',
        '可用 Turtle、RDF/XML、JSON-LD 格式的 SKOS、CNKOS、OntoThesaurus 文件，OWL 类或 JSKOS，ISO 2709 或 XML 格式的 MARC 记录，也可用 Excel、CSV、JSON 表格或缩进式大纲。'
      )}
    </p>
    <div class="files">
      {#each slots as slot, i (slot)}
        <FilePicker
          bind:this={slot.picker}
          bind:chosen={slot.chosen}
          bind:busy={slot.busy}
          label={labels[i]?.[0] ?? t('Mappings (optional)', '已有映射（可选）')}
          hint={labels[i]?.[1] ??
            t('SSSOM, SKOS, JSKOS, Alignment or a table', 'SSSOM、SKOS、JSKOS、Alignment 或表格')}
          against={againstFor(i)}
          purpose={i < 2 ? 'vocabulary' : 'mappings'}
        />
      {/each}
    </div>
    <div class="row">
      <label class="row">
        {t('Name', '名称')}<input type="text" bind:value={name} required maxlength="60" />
      </label>
      <button class="primary" disabled={!ready || task.running}>{t('Create', '创建')}</button>
      <span class="grow"></span>
      {#if slots.at(-1)?.chosen}
        <button type="button" onclick={() => slots.push({ busy: false })}>
          {t('Another mapping file', '再加一个映射文件')}
        </button>
      {/if}
      {#if slots.slice(2).some(({ chosen }) => chosen)}
        <button type="button" onclick={() => slots.splice(2, Infinity, { busy: false })}>
          {t('No mapping files', '不用映射文件')}
        </button>
      {/if}
      <button type="button" disabled={!ready} onclick={swap}>
        {t('Swap source and target', '对调源与目标')}
      </button>
    </div>
    <TaskProgress {task} />
  </form>
{/if}

<style>
  .files {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 10px;
  }
  .files > :global(:nth-child(n + 3)) {
    grid-column: 1 / -1;
  }
</style>
