<script lang="ts">
  import { page } from '$app/state';
  import { phrase, type Language } from '$lib/core/phrase.js';
  import { may } from '$lib/core/roles.js';
  import { SIDES, type Side } from '$lib/core/vocabulary.js';
  import { CONTROLS } from '$lib/formats/choices.js';
  import { MARC_FORMATS } from '$lib/formats/marc/formats.js';
  import { change } from '$lib/ui/address.js';
  import FilePicker, { type Chosen } from '$lib/ui/FilePicker.svelte';
  import Filters from '$lib/ui/Filters.svelte';
  import { SIDE_NAMES } from '$lib/ui/names.js';
  import { say, t } from '$lib/ui/words.js';
  import type { PageProps } from './$types';
  import BeforePublishing from './BeforePublishing.svelte';
  import Download from './Download.svelte';
  import LanguageMenu from './LanguageMenu.svelte';
  import Revision from './Revision.svelte';
  import SetDetails from './SetDetails.svelte';
  import Tables from './Tables.svelte';

  let { data }: PageProps = $props();
  const { filter } = $derived(data);
  const REPORT_FORMATS = [
    { id: 'html', title: phrase('HTML, to read and print', 'HTML（阅读、打印）') },
    { id: 'xlsx', title: phrase('Excel (XLSX)', 'Excel（XLSX）') },
    { id: 'json', title: phrase('JSON', 'JSON') },
    { id: 'text', title: phrase('Plain text', '纯文本') }
  ];
  const spoken = $derived<Language>(data.language);
  // Derived in two steps, so that fresh data does not take back a choice.
  let language = $derived(spoken);
  let from = $state('');
  let to = $state('');
  let plain = $state(false);
  let rejected = $state(false);
  let ascii = $state(false);
  let onlyFrom = $state<Side | ''>('');
  let comparing = $state(false);
  let earlier = $state<Chosen>();
  const admin = $derived(may(data.actor, 'admin'));
  const profile = $derived(plain ? 'skos' : undefined);
</script>

<div class="sheet">
  <h1>{t('Report and export', '报告与导出')}</h1>
  <Download
    title={t('Reconciliation report', '核对报告')}
    about={t(
      'Coverage, counts, every finding with its cure, what is unmapped, and who changed what.',
      '覆盖率、统计、每个问题及处理建议、未映射的概念，以及何人作了哪些更改。'
    )}
    formats={REPORT_FORMATS}
    request={{
      what: 'report',
      language,
      from: from || undefined,
      to: to || undefined,
      since: comparing ? earlier : undefined
    }}
  >
    <div class="row">
      <LanguageMenu bind:language />
      <label class="field">
        {t('Changes from', '更改记录起始日')}<input type="date" bind:value={from} />
      </label>
      <label class="field">
        {t('Changes until', '更改记录截止日')}<input type="date" bind:value={to} />
      </label>
    </div>
    {#if admin}
      <label class="row">
        <input type="checkbox" bind:checked={comparing} onchange={() => (earlier = undefined)} />{t(
          'Compare with an earlier export, or a colleague’s',
          '与早先导出的或同事的映射集对比'
        )}
      </label>
    {/if}
    {#if comparing}
      <FilePicker
        label={t('The other mapping set', '另一个映射集')}
        hint={t(
          'The report lists what was added, removed, retyped and renumbered since',
          '报告会列出此后新增、删除以及关系或类号有改动的映射'
        )}
        purpose="mappings"
        against={{ workspace: page.params.name }}
        bind:chosen={earlier}
      />
    {/if}
  </Download>
  <div class="row options">
    <h2>{t('Which mappings to export', '导出范围')}</h2>
    <label class="row">
      <input
        type="checkbox"
        checked={filter.review === 'approved'}
        onchange={({ currentTarget }) =>
          change({ review: currentTarget.checked ? 'approved' : undefined })}
      />
      {t('Approved mappings only', '只导出审核通过的映射')}
    </label>
    <Filters {filter} scope={data.scope} />
  </div>
  <div class="three">
    {#each data.marcSides as side (side)}
      <Download
        title={t(
          `MARC records: ${data.summary[side].title}`,
          `MARC 记录：${data.summary[side].title}`
        )}
        about={t(
          'For the library system: every record as it came, with the class numbers that it has now. A filter holds back changes, and drops no number itself.',
          '供导回图书馆系统：每条记录保持原样，分类号按当前映射更新。筛选条件只暂缓改动，本身不会删去类号。'
        )}
        formats={[...MARC_FORMATS]}
        request={{ what: 'records', side, filter }}
      />
    {/each}
    <Tables {filter} />
    {#if admin}<Revision authors={data.authors} />{/if}
  </div>
  <BeforePublishing {data} editable={admin} />
  <SetDetails details={data.details} editable={admin} />
  <div class="row options">
    <label class="row">
      <input type="checkbox" bind:checked={plain} />{t(
        'Plain SKOS, without CNKOS terms',
        '纯 SKOS（不含 CNKOS 扩展词汇）'
      )}
    </label>
  </div>
  <div class="three">
    <Download
      title={t('Mapping set', '映射集')}
      about={t(
        'Each record with its author, date and tool. Most programs expect one direction only.',
        '每条记录附带作者、日期和所用工具。多数程序只需要一个方向。'
      )}
      formats={data.mappingFormats}
      request={{ what: 'mappings', filter, profile, rejected, ascii, from: onlyFrom || undefined }}
    >
      <select aria-label={t('Direction', '方向')} bind:value={onlyFrom}>
        <option value="">{t('Both directions', '双向')}</option>
        {#each SIDES as side (side)}
          <option value={side}>
            {t(
              `Only from ${data.summary[side].title}`,
              `只要从 ${data.summary[side].title} 出发的方向`
            )}
          </option>
        {/each}
      </select>
      <label><input type="checkbox" bind:checked={ascii} /> {say(CONTROLS.ascii)}</label>
      <label>
        <input type="checkbox" bind:checked={rejected} />
        {t(
          'Rejections too (some programs misread them as matches)',
          '包含已否决的映射（有些程序会误读为匹配）'
        )}
      </label>
    </Download>
    {#each SIDES as side (side)}
      <Download
        title={`${say(SIDE_NAMES[side])}${t(': ', '：')}${data.summary[side].title}`}
        about={t(
          'The whole vocabulary with its own direction of the mappings. Registration needs RDF/XML.',
          '完整的词表及由它出发的映射。注册时请用 RDF/XML。'
        )}
        formats={data.graphFormats}
        request={{ what: 'vocabulary', side, filter, profile }}
      />
    {/each}
  </div>
</div>

<style>
  .three {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(18rem, 1fr));
    gap: 12px;
  }
  .options {
    column-gap: 20px;
  }
</style>
