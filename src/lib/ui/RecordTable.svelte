<script lang="ts">
  import { figure } from '$lib/core/phrase.js';
  import { FIELD_KINDS, withField } from '$lib/formats/marc/field-table.js';
  import type { ShownRecord } from '$lib/formats/marc/showcase.js';
  import { say, t } from './words.js';

  interface Props {
    records: ShownRecord[];
    /** What the person has said of the fields so far. */
    given?: string;
    assign: (fields?: string) => unknown;
  }
  let { records, given, assign }: Props = $props();
  let wanted = $state(0);
  const record = $derived(records.find(({ number }) => number === wanted) ?? records[0]);
  const kinds = Object.entries(FIELD_KINDS).filter(([kind]) => kind !== 'subject');
</script>

<div class="row">
  <select
    aria-label={t('Record', '记录')}
    bind:value={() => record.number, (number) => (wanted = number)}
  >
    {#each records as { number } (number)}<option value={number}>
        {t(`Record ${figure(number)}`, `第 ${figure(number)} 条记录`)}
      </option>{/each}
  </select>
  {#if given}<button type="button" onclick={() => assign()}>
      {t('Back to the usual fields', '恢复默认的字段设置')}
    </button>{/if}
</div>
<div class="scroll">
  <table>
    <thead>
      <tr>
        <th colspan="2">{t('The record', '原记录')}</th><th>
          {t('What was made of it', '读取为')}
        </th>
      </tr>
    </thead>
    <tbody>
      {#each record.fields as { tag, text, kind, gives }, at (at)}
        <tr class:muted={gives.length === 0}>
          <th scope="row">{tag}</th>
          <td>{text}</td>
          <td>
            {#if tag !== record.fields[at - 1]?.tag}
              <select
                aria-label={t(`Field ${tag}`, `${tag} 字段`)}
                value={kind}
                onchange={({ currentTarget }) => assign(withField(given, tag, currentTarget.value))}
              >
                {#each kinds as [value, name] (value)}<option {value}>{say(name)}</option>{/each}
              </select>
            {/if}
            {#each gives as line, i (i)}<div>{say(line)}</div>{/each}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>
<label class="field">
  {t('Fields read in your own way (optional)', '自定义的字段设置（可选）')}
  <input
    placeholder="686=classNumber,250$9=entryType"
    value={given ?? ''}
    onchange={({ currentTarget }) => assign(currentTarget.value.trim() || undefined)}
  />
</label>

<style>
  table {
    width: 100%;
    table-layout: auto;
  }
  th,
  td {
    padding: 2px 4px;
    font-size: 12px;
    vertical-align: top;
  }
  th {
    white-space: nowrap;
  }
  td {
    width: 50%;
  }
  td select {
    width: 100%;
    height: 24px;
    font-size: 12px;
  }
</style>
