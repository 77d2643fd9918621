<script lang="ts">
  import { page } from '$app/state';
  import { phrase, type Phrase } from '$lib/core/phrase.js';
  import { relationName, RELATIONS } from '$lib/core/relations.js';
  import { CHECKS } from '$lib/reconcile/checks/index.js';
  import type { Card } from '$lib/server/queries/cards.js';
  import type { Filter } from '$lib/decisions/requests.js';
  import { change, here } from './address.js';
  import { FILTER_NAMES, KIND_NAMES, ORIGIN_NAMES, REVIEW_NAMES, STATE_NAMES } from './names.js';
  import Search from './Search.svelte';
  import { percent, say, t } from './words.js';

  type Field = keyof Filter;
  /** `menus` get a menu each; any other field in force shows as a chip, unless it is in `elsewhere`. */
  let {
    filter,
    scope,
    menus = [],
    elsewhere = []
  }: { filter: Filter; scope?: Card; menus?: Field[]; elsewhere?: Field[] } = $props();

  const same = (text: string): Phrase => phrase(text, text);
  const shares = (sign: string, given?: number) =>
    Object.fromEntries(
      [...new Set([0.95, 0.9, 0.8, 0.7, 0.5, 0.3, given ?? 0.9])].map((share) => [
        share,
        same(`${sign} ${percent(share)}`)
      ])
    );
  const options: Partial<Record<Field, Record<string, Phrase>>> = $derived({
    code: Object.fromEntries(CHECKS.map(({ code, title }) => [code, title])),
    state: STATE_NAMES,
    relation: Object.fromEntries(RELATIONS.map((relation) => [relation, relationName(relation)])),
    kind: KIND_NAMES,
    origin: ORIGIN_NAMES,
    review: REVIEW_NAMES,
    min: shares('≥', filter.min),
    max: shares('≤', filter.max),
    assignee: Object.fromEntries(
      (page.data.summary.assignees as string[]).map((name) => [name, same(name)])
    ),
    order: {
      certain: phrase('Most certain first', '最确定的在前'),
      uncertain: phrase('Least certain first', '最不确定的在前'),
      class: phrase('By class', '按类目')
    }
  });
  const offered = $derived(menus.filter((field) => Object.keys(options[field] ?? {}).length > 0));
  const chips = $derived(
    (Object.keys(filter) as Field[]).filter(
      (field) => !offered.includes(field) && !elsewhere.includes(field)
    )
  );

  function chipText(field: Field): string {
    const value = String(filter[field]);
    const known = options[field]?.[value];
    if (field === 'min' || field === 'max')
      return `${say(FILTER_NAMES[field])} ${percent(Number(value))}`;
    if (field === 'pattern' || field === 'waived') return say(FILTER_NAMES[field]);
    return `${say(FILTER_NAMES[field])}${t(': ', '：')}${field === 'within' ? scope?.name : known ? say(known) : value}`;
  }
</script>

<div class="row" role="group" aria-label={t('Filters', '筛选')}>
  {#if menus.length > 0 && !filter.text}
    <input
      class="text"
      type="text"
      placeholder={say(FILTER_NAMES.text)}
      aria-label={say(FILTER_NAMES.text)}
      onchange={({ currentTarget }) => change({ text: currentTarget.value.trim() })}
    />
  {/if}
  {#if menus.length > 0 && !filter.within}
    <div class="text">
      <Search
        side="target"
        label={say(FILTER_NAMES.within)}
        choose={({ iri }) => change({ within: iri })}
      />
    </div>
  {/if}
  {#each offered as field (field)}
    <select
      class:set={filter[field] !== undefined}
      aria-label={say(FILTER_NAMES[field])}
      value={String(filter[field] ?? '')}
      onchange={({ currentTarget }) => change({ [field]: currentTarget.value })}
    >
      <option value="">{say(FILTER_NAMES[field])}</option>
      {#each Object.entries(options[field] ?? {}) as [value, name] (value)}<option {value}>
          {say(name)}
        </option>{/each}
    </select>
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
    max-width: 9.5rem;
    field-sizing: content;
  }
  .set {
    border-color: var(--accent);
    background: var(--accent-wash);
    font-weight: 600;
  }
</style>
