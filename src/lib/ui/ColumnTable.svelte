<script lang="ts">
  import {
    COLUMN_KINDS,
    columnsOption,
    isColumnKind,
    MAPPING_COLUMNS,
    VOCABULARY_COLUMNS,
    type ColumnKind
  } from '$lib/formats/columns.js';
  import type { Preview } from '$lib/formats/index.js';
  import { say, t } from './words.js';

  interface Props {
    table: NonNullable<Preview['table']>;
    purpose: 'vocabulary' | 'mappings';
    /** What the person has said of the columns so far. */
    given?: string;
    assign: (columns?: string) => unknown;
  }
  let { table, purpose, given, assign }: Props = $props();
  let kinds = $derived(table.roles);
  let hasHeader = $derived(table.header !== undefined);
  const rows = $derived([...(table.header ? [table.header] : []), ...table.rows].slice(0, 6));
  const offered = $derived(
    Object.keys(purpose === 'mappings' ? MAPPING_COLUMNS : VOCABULARY_COLUMNS) as ColumnKind[]
  );
  const used = $derived(
    table.roles.flatMap((kind, column) => (kind || rows.some((row) => row[column]) ? [column] : []))
  );

  function setKind(column: number, kind: string) {
    kinds = kinds.with(column, isColumnKind(kind) ? kind : undefined);
    assign(columnsOption(kinds, hasHeader));
  }

  function setHeader(has: boolean) {
    hasHeader = has;
    assign(columnsOption(given?.includes(',') ? kinds : [], has));
  }
</script>

{#if !kinds.some(Boolean)}<p>
    <strong>{t('Say what each column holds.', '请指定各列的内容。')}</strong>
  </p>{/if}
<div class="scroll">
  <table>
    <thead>
      <tr>
        {#each used as column (column)}
          {@const kind = kinds[column]}
          <th>
            <select
              aria-label={t(`Column ${column + 1}`, `第 ${column + 1} 列`)}
              value={kind ?? ''}
              onchange={({ currentTarget }) => setKind(column, currentTarget.value)}
            >
              <option value="">{t('Not used', '不使用')}</option>
              {#each new Set([...offered, kind ?? offered[0]]) as one (one)}<option value={one}>
                  {say(COLUMN_KINDS[one])}
                </option>{/each}
            </select>
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each rows as row, i (i)}
        <tr class:header={hasHeader && i === 0}>
          {#each used as column (column)}<td>{row[column]}</td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>
<div class="row">
  <label class="row">
    <input type="checkbox" bind:checked={() => hasHeader, setHeader} />{t(
      'The first row is a header',
      '第一行是表头'
    )}
  </label>
  {#if given}<button type="button" onclick={() => assign()}>
      {t('Let Duizhao judge the columns', '重新自动判断各列')}
    </button>{/if}
</div>

<style>
  th,
  td {
    padding: 2px 4px;
    font-size: 12px;
  }
  td {
    max-width: 14rem;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  select {
    width: 100%;
    min-width: 7rem;
  }
  .header {
    background: var(--wash);
    font-weight: 600;
  }
</style>
