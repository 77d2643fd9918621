<script lang="ts">
  import { page } from '$app/state';
  import { phrase, type Phrase } from '$lib/core/phrase.js';
  import { FILTER_NAMES, FILTER_VALUES, filterInWords } from '$lib/decisions/filter-names.js';
  import type { Card } from '$lib/server/queries/cards.js';
  import type { Filter } from '$lib/decisions/requests.js';
  import { change, here } from './address.js';
  import Search from './Search.svelte';
  import { byTargetLabel, worded } from './side-words.js';
  import { percent, say, t } from './words.js';

  type Field = keyof Filter;
  interface Props {
    filter: Filter;
    scope?: Card;
    /** These get a control each. Any other field in force shows as a chip, unless it is in `elsewhere`. */
    menus?: Field[];
    elsewhere?: Field[];
    authors?: string[];
    /** Open terms can also be put in the order that teaches the matcher fastest. */
    teaching?: boolean;
  }
  let { filter, scope, menus = [], elsewhere = [], authors = [], teaching }: Props = $props();

  const same = (text: string): Phrase => phrase(text, text);
  const names = (list: string[]) => Object.fromEntries(list.map((name) => [name, same(name)]));
  const shares = (sign: string, given?: number) =>
    Object.fromEntries(
      [...new Set([0.95, 0.9, 0.8, 0.7, 0.5, 0.3, given ?? 0.9])].map((share) => [
        share,
        same(`${sign} ${percent(share)}`)
      ])
    );
  const options: Partial<Record<Field, Record<string, Phrase>>> = $derived({
    ...FILTER_VALUES,
    min: shares('≥', filter.min),
    max: shares('≤', filter.max),
    assignee: names(page.data.summary.assignees),
    author: names([...authors, filter.author ?? []].flat()),
    order: {
      certain: phrase('Most certain first', '最确定的在前'),
      uncertain: phrase('Least certain first', '最不确定的在前'),
      class: same(byTargetLabel()),
      ...(teaching && { teaching: phrase('Most instructive', '最有助于学习') })
    }
  });
  const offered = $derived(menus.filter((field) => Object.keys(options[field] ?? {}).length > 0));
  const days = $derived(menus.filter((field) => field === 'firstDay' || field === 'lastDay'));
  const within = $derived(worded(['Within class', '类目范围'], ['Within concept', '概念范围']));
  const chips = $derived(
    (Object.keys(filter) as Field[]).filter(
      (field) => ![...offered, ...days, ...elsewhere].includes(field)
    )
  );

  function chipText(field: Field): string {
    if (field === 'within') return `${within}${t(': ', '：')}${scope?.name}`;
    const value = String(filter[field]);
    return say(
      filterInWords(field, field === 'order' ? say(options.order?.[value] ?? same(value)) : value)
    );
  }

  // A control that kept the focus would take the keys that are meant for the list.
  function choose(field: Field, control: HTMLInputElement | HTMLSelectElement) {
    control.blur();
    const unsorted = field === 'order' && { sort: undefined, down: undefined };
    return change({ [field]: control.value.trim(), ...unsorted });
  }
</script>

<div class="row" role="group" aria-label={t('Filters', '筛选')}>
  {#if menus.includes('text') && !filter.text}
    <input
      class="text"
      type="text"
      placeholder={say(FILTER_NAMES.text)}
      aria-label={say(FILTER_NAMES.text)}
      onchange={({ currentTarget }) => choose('text', currentTarget)}
    />
  {/if}
  {#if menus.includes('within') && !filter.within}
    <div class="text">
      <Search side="target" label={within} choose={({ iri }) => change({ within: iri })} />
    </div>
  {/if}
  {#each offered as field (field)}
    <select
      class:set={filter[field] !== undefined}
      aria-label={say(FILTER_NAMES[field])}
      value={String(filter[field] ?? '')}
      onchange={({ currentTarget }) => choose(field, currentTarget)}
    >
      <option value="">{say(FILTER_NAMES[field])}</option>
      {#each Object.entries(options[field] ?? {}) as [value, name] (value)}<option {value}>
          {say(name)}
        </option>{/each}
    </select>
  {/each}
  {#each days as field (field)}
    <label class="row muted">
      {say(FILTER_NAMES[field])}
      <!-- A year that is half typed, such as 0020, is not valid, and must not filter yet. -->
      <input
        type="date"
        min="1900-01-01"
        max="9999-12-31"
        class:set={filter[field]}
        value={filter[field] ?? ''}
        onchange={({ currentTarget: day }) => day.validity.valid && change({ [field]: day.value })}
      />
    </label>
  {/each}
  {#each chips as field (field)}
    <a
      class="button set"
      href={here({ [field]: undefined })}
      title={t('Remove this filter', '取消此筛选')}
    >
      {chipText(field)} <span aria-hidden="true">✕</span>
    </a>
  {/each}
</div>

<style>
  .text {
    width: 7.5rem;
  }
  select {
    max-width: 12rem;
    field-sizing: content;
  }
  .set {
    border-color: var(--accent);
    background: var(--accent-wash);
    font-weight: 600;
  }
</style>
