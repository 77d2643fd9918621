<script lang="ts">
  import { page } from '$app/state';
  import { figure } from '$lib/core/phrase.js';
  import { may } from '$lib/core/roles.js';
  import { CODES } from '$lib/reconcile/checks/index.js';
  import { here, inWorkspace } from '$lib/ui/address.js';
  import { ask } from '$lib/ui/asking.svelte.js';
  import Badge from '$lib/ui/Badge.svelte';
  import CoverageMap from '$lib/ui/charts/CoverageMap.svelte';
  import { codesFound, countFindings } from '$lib/ui/counts.js';
  import Name from '$lib/ui/Name.svelte';
  import { decide } from '$lib/ui/saving.svelte.js';
  import { worded } from '$lib/ui/side-words.js';
  import { percent, say, t } from '$lib/ui/words.js';
  import type { PageProps } from './$types';

  let { data }: PageProps = $props();
  const { summary, overview, actor } = $derived(data);
  const { focus, reviews, whole } = $derived(overview);
  const by = $derived(page.url.searchParams.get('by') === 'findings' ? 'findings' : 'coverage');
  const toSettle = $derived(countFindings(summary.counts));

  const everything = $derived(
    worded(['All classes', '全部类目'], ({ target }) => [target, target])
  );

  const meters = $derived([
    {
      name: worded(['Terms settled', '已处理完的主题词'], ({ source }) => [
        `Settled in ${source}`,
        `${source} 已处理完`
      ]),
      done: summary.source.size - summary.open - overview.disputed,
      rest: t(
        `Open: ${figure(summary.open)}. In dispute: ${figure(overview.disputed)}.`,
        `未处理 ${figure(summary.open)}，映射有问题 ${figure(overview.disputed)}`
      ),
      total: summary.source.size,
      href: inWorkspace(summary.open > 0 ? 'proposals' : 'findings')
    },
    {
      name: t('Reciprocal pairs', '双向一致的映射'),
      done: summary.counts.reciprocal,
      total: whole.pairs,
      href: inWorkspace('mappings', { state: 'reciprocal' })
    },
    {
      name: worded(['Classes with a term', '已有映射的类目'], ({ target }) => [
        `Mapped in ${target}`,
        `${target} 已有映射`
      ]),
      done: whole.mapped,
      total: whole.classes,
      href: inWorkspace('mappings')
    }
  ]);
  const steps = $derived(
    [
      {
        count: summary.counts.outdated,
        name: t('Review what the new edition changed', '复核新版本带来的变化'),
        href: inWorkspace('findings', { code: 'outdated' })
      },
      {
        count: reviews.returned,
        name: t('Rework returned decisions', '修改被退回的决定'),
        href: inWorkspace('mappings', { review: 'returned' })
      },
      {
        count: overview.flagged,
        name: t('Come back to flagged pairs', '处理待办的映射'),
        href: inWorkspace('mappings', { flagged: 'yes' })
      },
      {
        count: toSettle,
        name: t('Go through the findings', '核对发现的问题'),
        href: inWorkspace('findings', { view: toSettle > 100 ? 'patterns' : undefined })
      },
      {
        count: overview.sure,
        name: t('Accept proposals of 90% or more', '接受置信度 90% 以上的建议'),
        href: inWorkspace('proposals', { view: 'table', min: 0.9 })
      },
      {
        count: summary.open,
        name: worded(['Map the open terms', '映射尚未处理的主题词'], ({ source }) => [
          `Map the rest of ${source}`,
          `映射 ${source} 的其余概念`
        ]),
        href: inWorkspace('proposals')
      },
      {
        count: actor.account && may(actor, 'reviewer') ? reviews.waiting : 0,
        name: t('Review decisions', '审核他人的决定'),
        href: inWorkspace('mappings', { review: 'waiting' })
      }
    ].filter(({ count }) => count > 0)
  );

  async function assign(iri: string, value?: string) {
    const assignee = await ask({
      title: worded(
        ['Assign this class and all under it', '分配此类目及其下位类'],
        ['Assign this concept and all under it', '分配此概念及其下位概念']
      ),
      menu: {
        label: t('Assigned to', '负责人'),
        options: [
          ['', t('Nobody', '无人负责')],
          ...data.people.map((name): [string, string] => [name, name])
        ],
        value
      },
      field: actor.account ? undefined : t('Or another name', '或填写其他姓名'),
      confirm: t('Save', '保存')
    });
    if (assignee !== undefined) await decide({ type: 'assign', iri, assignee });
  }
</script>

<div class="screen">
  <h1>
    {summary.source.title} <span class="tag">{figure(summary.source.size)}</span> ↔ {summary.target
      .title} <span class="tag">{figure(summary.target.size)}</span>
  </h1>
  <div class="fill columns">
    <div class="stack scroll">
      <section class="panel stack">
        {#each meters as { name, done, total, rest, href } (name)}
          <a class="meter" {href}>
            <span class="row">
              <strong class="grow">{name}</strong><span class="muted">
                {figure(done)} / {figure(total)}
              </span>{percent(total ? done / total : 0)}
            </span>
            <span class="bar"><span style:width="{total ? (100 * done) / total : 0}%"></span></span>
            {#if rest}<small class="muted">{rest}</small>{/if}
          </a>
        {/each}
      </section>
      <section class="panel flush">
        <h2 class="heading">{t('What to do next', '下一步')}</h2>
        <ul class="choices">
          {#each steps as { name, count, href } (name)}
            <li>
              <a {href}>
                <span class="grow step">{name}</span><span class="count">{figure(count)}</span>
              </a>
            </li>
          {:else}
            <li>
              <a href={inWorkspace('export')}>
                <span class="step">
                  {t('All is settled. Export the mappings.', '全部处理完毕，可以导出了。')}
                </span>
              </a>
            </li>
          {/each}
          {#if summary.assignees.includes(actor.name)}
            <li>
              <a href={inWorkspace('proposals', { assignee: actor.name })}>
                <span class="step">
                  {worded(
                    ['Proposals in your classes', '我负责的类目：映射建议'],
                    ['Proposals in your share', '我负责的部分：映射建议']
                  )}
                </span>
              </a>
            </li>
            <li>
              <a href={inWorkspace('findings', { assignee: actor.name })}>
                <span class="step">
                  {worded(
                    ['Findings in your classes', '我负责的类目：问题'],
                    ['Findings in your share', '我负责的部分：问题']
                  )}
                </span>
              </a>
            </li>
          {/if}
        </ul>
        {#if codesFound(summary.counts).length > 0}<h2 class="heading">
            {t('Findings', '发现的问题')}
          </h2>{/if}
        <ul class="choices last">
          {#each codesFound(summary.counts) as code (code)}
            <li>
              <a href={inWorkspace('findings', { code })} title={say(CODES[code].explanation)}>
                <span class="grow">
                  <Badge tone={CODES[code].severity} text={say(CODES[code].title)} />
                </span>
                <span class="count">{figure(summary.counts[code])}</span>
              </a>
            </li>
          {/each}
        </ul>
      </section>
    </div>
    <section class="panel stack">
      <div class="row">
        <h2 class="grow">
          {#if focus}
            <a href={here({ within: undefined })}>{everything}</a>
            {#each focus.path as card (card.iri)}
              / <a href={here({ within: card.iri })} title={card.name}>
                {card.notation || card.caption}
              </a>{/each}
            / <Name card={focus} />
          {:else}
            {everything}
          {/if}
        </h2>
        <a class="button small" href={here({ by: undefined })} aria-current={by === 'coverage'}>
          {t('Coverage', '覆盖率')}
        </a>
        <a class="button small" href={here({ by: 'findings' })} aria-current={by === 'findings'}>
          {t('Findings', '问题数')}
        </a>
      </div>
      {#if focus}
        {@const within = focus.iri}
        <div class="row">
          <a class="button small" href={inWorkspace('mappings', { within })}>
            {t('Mappings', '映射')}
            {figure(focus.pairs)}
          </a>
          <a class="button small" href={inWorkspace('findings', { within })}>
            {t('Errors and warnings', '错误和警告')}
            {figure(focus.findings)}
          </a>
          <a class="button small" href={inWorkspace('proposals', { within })}>
            {t('Proposals', '映射建议')}
          </a>
          <a class="button small" href={inWorkspace('map', { target: within })}>
            {t('Open in the map', '在对照页打开')}
          </a>
          {#if may(actor, 'reviewer')}
            <button class="small" onclick={() => assign(within, focus.assignee)}>
              {focus.assignee
                ? t(`Assigned to ${focus.assignee}`, `负责人：${focus.assignee}`)
                : t('Assign…', '分配…')}
            </button>
          {/if}
        </div>
      {/if}
      <CoverageMap tiles={overview.tiles} {by} />
      {#if overview.hidden > 0}
        <p class="muted">
          {t(
            `Smaller ones not drawn: ${figure(overview.hidden)}. The Map screen lists all.`,
            `另有 ${figure(overview.hidden)} 个较小的未画出，可在对照页浏览。`
          )}
        </p>
      {/if}
    </section>
  </div>
</div>

<style>
  .columns {
    display: grid;
    grid-template-columns: 21rem minmax(0, 1fr);
    gap: 10px;
  }
  .scroll > .panel {
    flex: none;
  }
  .meter {
    display: grid;
    gap: 4px;
    color: inherit;
    font-size: 13px;
    text-decoration: none;
  }
  .meter:hover strong,
  .step {
    color: var(--accent);
  }
  .last {
    padding-bottom: 6px;
  }
  @media (width < 60rem), (height < 32rem) {
    .columns {
      grid-template-columns: minmax(0, 1fr);
    }
  }
</style>
