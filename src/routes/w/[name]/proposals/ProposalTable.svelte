<script lang="ts">
  import { page } from '$app/state';
  import { meaning, relationName } from '$lib/core/relations.js';
  import { may } from '$lib/core/roles.js';
  import type { OpenTermsPage } from '$lib/server/queries/lists.js';
  import { here } from '$lib/ui/address.js';
  import Confidence from '$lib/ui/Confidence.svelte';
  import Keys from '$lib/ui/Keys.svelte';
  import Name from '$lib/ui/Name.svelte';
  import Path from '$lib/ui/Path.svelte';
  import { RowCursor } from '$lib/ui/row-cursor.svelte.js';
  import { decide } from '$lib/ui/saving.svelte.js';
  import { say, t } from '$lib/ui/words.js';

  type Terms = OpenTermsPage;
  let { terms }: { terms: Terms } = $props();
  const cursor = new RowCursor(() => terms.items);
  const decides = $derived(may(page.data.actor, 'mapper'));

  function settle({ source, best }: Terms['items'][number], accept: boolean) {
    if (!best) return;
    const pair = { source: source.iri, target: best.target.iri, revision: best.revision };
    const { relation, confidence } = best;
    return decide(
      accept ? { type: 'relate', ...pair, relation, confidence } : { type: 'reject', ...pair }
    );
  }
</script>

<Keys
  bindings={[
    cursor.binding(),
    {
      keys: ['a'],
      label: t('Accept this row', '接受此行'),
      run: () => decides && settle(cursor.row, true)
    },
    {
      keys: ['x'],
      label: t('Reject this row', '否决此行'),
      run: () => decides && settle(cursor.row, false)
    }
  ]}
/>
<table>
  <thead>
    <tr>
      <th>{t('Term', '主题词')}</th><th>{t('Relation', '关系')}</th><th>
        {t('Proposed class', '建议类目')}
      </th><th>{t('Confidence', '置信度')}</th><th>
        <span class="unseen">{t('Decide', '操作')}</span>
      </th>
    </tr>
  </thead>
  <tbody>
    {#each terms.items as row, i (row.source.iri)}
      {@const { source, best } = row}
      <tr aria-current={row === cursor.row} {@attach cursor.follow(row)}>
        <td>
          <a href={here({ view: undefined, at: terms.offset + i })}><Name card={source} /></a>
        </td>
        {#if best}
          <td title={say(meaning(source.name, best.relation, best.target.name))}>
            {say(relationName(best.relation))}
          </td>
          <td><Name card={best.target} link /><Path path={best.target.path.slice(-3)} /></td>
          <td class="tight"><Confidence value={best.confidence} /></td>
          <td class="tight">
            {#if decides}
              <button class="small" onclick={() => settle(row, true)}>{t('Accept', '接受')}</button>
              <button class="small" onclick={() => settle(row, false)}>
                {t('Reject', '否决')}
              </button>
            {/if}
          </td>
        {:else}
          <td colspan="4" class="muted">
            {t(
              'No stored proposal. Open the term to see its candidates.',
              '暂无已生成的建议，打开该词可查看候选。'
            )}
          </td>
        {/if}
      </tr>
    {/each}
  </tbody>
</table>
