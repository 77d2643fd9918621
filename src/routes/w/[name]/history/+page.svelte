<script lang="ts">
  import { page } from '$app/state';
  import { figure } from '$lib/core/phrase.js';
  import { may } from '$lib/core/roles.js';
  import { describeJudgement } from '$lib/reconcile/outcomes.js';
  import type { ChangeCard } from '$lib/server/queries/history.js';
  import { here, inWorkspace, onMap } from '$lib/ui/address.js';
  import Awaited from '$lib/ui/Awaited.svelte';
  import Filters from '$lib/ui/Filters.svelte';
  import { Lookup } from '$lib/ui/lookup.svelte.js';
  import Name from '$lib/ui/Name.svelte';
  import Pager from '$lib/ui/Pager.svelte';
  import Said from '$lib/ui/Said.svelte';
  import { undo } from '$lib/ui/saving.svelte.js';
  import { say, t, when } from '$lib/ui/words.js';
  import type { PageProps } from './$types';

  let { data }: PageProps = $props();
  const opened = $derived(Number(page.url.searchParams.get('action')));
  const changes = new Lookup<ChangeCard[]>();
  $effect(() => {
    if (opened) void changes.get(inWorkspace('desk/changes', { action: opened }));
  });
</script>

<div class="screen">
  <div class="row">
    <h1>{t('History', '历史')}</h1>
    <div class="filters">
      <Filters
        filter={data.filter}
        authors={data.authors}
        menus={['text', 'author', 'firstDay', 'lastDay']}
      />
    </div>
    <Pager page={data.history} step={50} />
  </div>
  <div class="fill panel flush scroll">
    <table>
      <thead>
        <tr>
          <th>#</th><th>{t('When', '时间')}</th><th>{t('Who', '操作人')}</th><th>
            {t('What', '操作')}
          </th><th>{t('Pairs', '映射数')}</th><th>
            <span class="unseen">{t('Undo', '撤销')}</span>
          </th>
        </tr>
      </thead>
      <tbody>
        {#each data.history.items as { id, kind, date, author, description, reason, automatic, pairs, undoneBy, sample } (id)}
          <tr aria-current={id === opened}>
            <td class="tight muted">{id}</td>
            <td class="tight muted">{when(date)}</td>
            <td class="tight">{author}</td>
            <td>
              <a
                href={here({
                  action: id === opened ? undefined : id,
                  at: data.history.offset || undefined
                })}
                class:undone={undoneBy}
                data-sveltekit-keepfocus
              >
                {say(description)}
              </a>
              {#if automatic}<span class="tag">{t('automatic', '自动')}</span>{/if}
              {#if reason}<small class="muted">{reason}</small>{/if}
            </td>
            <td class="tight">{figure(pairs)}</td>
            <td class="tight">
              {#if undoneBy}
                <span class="muted">{t(`undone by #${undoneBy}`, `已由 #${undoneBy} 撤销`)}</span>
              {:else if kind !== 'import' && may(data.actor, kind === 'upgrade' ? 'admin' : author === data.actor.name ? 'mapper' : 'reviewer')}
                <button class="small" onclick={() => undo(id)}>
                  {kind === 'undo' ? t('Redo', '重做') : t('Undo', '撤销')}
                </button>
              {/if}
            </td>
          </tr>
          {#if id === opened && pairs > 0}
            <tr>
              <td colspan="6" class="changes">
                {#if sample}
                  <h2>
                    {t(
                      `The sample, drawn from ${figure(sample.among)}`,
                      `抽查记录（从 ${figure(sample.among)} 对中抽取）`
                    )}
                  </h2>
                  {#each sample.pairs as judged, i (i)}
                    <div>
                      <span>{judged.name}</span><span>{say(describeJudgement(judged))}</span>
                    </div>
                  {/each}
                  <h2>{t('What was applied', '已应用的更改')}</h2>
                {/if}
                <Awaited lookup={changes}>
                  {#snippet children(list)}
                    {#each list as { source, target, before, after }, i (i)}
                      <div>
                        <a href={onMap({ source: source.iri, target: target.iri })}>
                          <Name card={source} /> ↔ <Name card={target} />
                        </a>
                        <span>
                          <Said said={before} {source} {target} /> → <Said
                            said={after}
                            {source}
                            {target}
                          />
                        </span>
                      </div>
                    {/each}
                    {#if pairs > list.length}<p class="muted">
                        {t(
                          `The first ${list.length} of ${figure(pairs)}.`,
                          `共 ${figure(pairs)} 对，此处列出前 ${list.length} 对。`
                        )}
                      </p>{/if}
                  {/snippet}
                </Awaited>
              </td>
            </tr>
          {/if}
        {:else}
          <tr>
            <td colspan="6" class="muted">
              {t('No action fits these filters.', '没有符合筛选条件的操作。')}
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
  <p class="muted">
    {t('Nothing is ever erased: an undo is one more entry.', '历史只增不删：撤销也是一条新记录。')}
  </p>
</div>

<style>
  .undone {
    text-decoration: line-through;
  }
  small {
    display: block;
  }
  .changes {
    padding-left: 3rem;
    background: var(--wash);
    font-size: 13px;
  }
  .changes div {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 12px;
    line-height: 24px;
  }
</style>
