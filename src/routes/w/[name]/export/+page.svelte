<script lang="ts">
  import { phrase, type Language } from '$lib/core/phrase.js';
  import { SIDES } from '$lib/core/vocabulary.js';
  import { change } from '$lib/ui/address.js';
  import Filters from '$lib/ui/Filters.svelte';
  import { SIDE_NAMES } from '$lib/ui/names.js';
  import { say, t } from '$lib/ui/words.js';
  import type { PageProps } from './$types';
  import Download from './Download.svelte';

  let { data }: PageProps = $props();
  const { filter } = $derived(data);
  const REPORT_FORMATS = [
    { id: 'html', title: phrase('HTML, to read and print', 'HTML（阅读、打印）') },
    { id: 'xlsx', title: phrase('Excel (XLSX)', 'Excel（XLSX）') },
    { id: 'json', title: phrase('JSON', 'JSON') },
    { id: 'text', title: phrase('Plain text', '纯文本') }
  ];
  let language = $derived<Language>(data.language);
  let from = $state('');
  let to = $state('');
  let plain = $state(false);
  let rejected = $state(false);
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
    request={{ what: 'report', language, from: from || undefined, to: to || undefined }}
  >
    <div class="row">
      <label class="field">
        {t('Language', '语言')}<select bind:value={language}>
          <option value="zh" lang="zh-Hans">中文</option><option value="en" lang="en">
            English
          </option>
        </select>
      </label>
      <label class="field">
        {t('Changes from', '更改记录起始日')}<input type="date" bind:value={from} />
      </label>
      <label class="field">
        {t('Changes until', '更改记录截止日')}<input type="date" bind:value={to} />
      </label>
    </div>
  </Download>
  <div class="row options">
    <label class="row">
      <input
        type="checkbox"
        checked={filter.review === 'approved'}
        onchange={({ currentTarget }) =>
          change({ review: currentTarget.checked ? 'approved' : undefined })}
      />
      {t('Approved mappings only', '只导出审核通过的映射')}
    </label>
    <label class="row">
      <input type="checkbox" bind:checked={plain} />{t(
        'Plain SKOS, without CNKOS terms',
        '纯 SKOS（不含 CNKOS 扩展词汇）'
      )}
    </label>
    <Filters {filter} scope={data.scope} />
  </div>
  <div class="three">
    <Download
      title={t('Mapping set', '映射集')}
      about={t(
        'The mappings in both directions, with author and date where the format can hold them.',
        '双向的映射；格式允许时附带作者和日期。'
      )}
      formats={data.mappingFormats}
      request={{ what: 'mappings', filter, profile, rejected }}
    >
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
