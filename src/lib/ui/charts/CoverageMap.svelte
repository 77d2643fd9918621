<script lang="ts">
  import { hierarchy, max, scaleSqrt, treemap, treemapSquarify } from 'd3';
  import { figure } from '$lib/core/phrase.js';
  import type { Card } from '$lib/server/queries/cards.js';
  import type { Coverage } from '$lib/server/tables/coverage.js';
  import { here, inWorkspace } from '../address.js';
  import { worded } from '../side-words.js';
  import { percent, t } from '../words.js';

  type Tile = Card & Coverage & { assignee?: string };
  let { tiles, by }: { tiles: Tile[]; by: 'coverage' | 'findings' } = $props();

  interface Node {
    tile?: Tile;
    children?: Node[];
  }
  const smallest = $derived(Math.sqrt(max(tiles, ({ classes }) => classes) ?? 0) / 5);
  // By the square root, so that a small class stays large enough to read beside a huge one.
  const laidOut = $derived(
    treemap<Node>()
      .tile(treemapSquarify.ratio(1))
      .size([200, 100])(
        hierarchy<Node>({ children: tiles.map((tile) => ({ tile })) }).sum(({ tile }) =>
          tile ? Math.max(Math.sqrt(tile.classes), smallest) : 0
        )
      )
      .leaves()
  );
  const measure = (tile: Tile) =>
    by === 'coverage' ? tile.mapped / (tile.classes || 1) : tile.findings;
  const most = $derived(by === 'coverage' ? 1 : max(tiles, measure) || 1);
  const depth = $derived(scaleSqrt([0, most], [0, 42]));
  const tone = $derived(by === 'coverage' ? 'var(--accent)' : 'var(--error)');

  function addressOf({ iri, children, findings }: Tile): string {
    if (children > 0) return here({ within: iri });
    return by === 'findings' && findings > 0
      ? inWorkspace('findings', { within: iri })
      : inWorkspace('map', { target: iri });
  }
  const shown = (tile: Tile) =>
    by === 'coverage'
      ? [percent(measure(tile)), `${figure(tile.mapped)}/${figure(tile.classes)}`]
      : [`${tile.findings ? '▲' : '✓'} ${figure(tile.findings)}`];
</script>

{#key tiles[0]?.iri}
  <div
    class="map"
    role="group"
    aria-label={worded(['Map of the classification', '分类法全景图'], ({ target }) => [
      `Map of ${target}`,
      `${target} 全景图`
    ])}
  >
    {#each laidOut as { data: { tile }, x0, x1, y0, y1 } (tile?.iri)}
      {#if tile}
        <a
          href={addressOf(tile)}
          title="{tile.name}: {shown(tile).join(', ')}"
          data-sveltekit-noscroll
          style:left="{x0 / 2}%"
          style:top="{y0}%"
          style:width="{(x1 - x0) / 2}%"
          style:height="{y1 - y0}%"
          style:background="color-mix(in srgb, {tone}
          {depth(measure(tile))}%, var(--wash))"
        >
          <span class="name"><strong>{tile.notation}</strong> {tile.caption}</span>
          <span class="figures">
            {#each [...shown(tile), tile.assignee ?? ''] as text, i (i)}<span>{text}</span>{/each}
          </span>
        </a>
      {/if}
    {/each}
  </div>
{/key}
<div class="row muted legend">
  <span>{by === 'coverage' ? '0%' : 0}</span>
  <span
    class="ramp"
    style:background="linear-gradient(90deg, var(--wash), color-mix(in srgb, {tone} 42%, var(--wash)))"
  ></span>
  <span>
    {by === 'coverage'
      ? worded(
          ['100% of classes have a term', '100% 的类目已有映射'],
          ['100% are mapped', '100% 已有映射']
        )
      : t(`${figure(most)} errors and warnings`, `${figure(most)} 个错误和警告`)}
  </span>
  <span class="grow"></span>
  <span>
    {worded(
      ['A larger tile has more classes. Click one to zoom in.', '色块越大，类目越多。点击可放大。'],
      ['A larger tile has more concepts. Click one to zoom in.', '色块越大，概念越多。点击可放大。']
    )}
  </span>
</div>

<style>
  .map {
    position: relative;
    flex: 1;
    min-height: 240px;
  }
  @media (prefers-reduced-motion: no-preference) {
    .map {
      animation: zoom 0.2s ease-out;
    }
  }
  @keyframes zoom {
    from {
      scale: 0.94;
    }
  }
  a {
    position: absolute;
    display: flex;
    flex-direction: column;
    padding: 4px 7px;
    border: 1.5px solid var(--panel);
    border-radius: 6px;
    overflow: hidden;
    color: var(--ink);
    font-size: 13px;
    line-height: 1.35;
    text-decoration: none;
  }
  a:hover {
    border-color: var(--ink);
  }
  .name {
    overflow: hidden;
  }
  .figures {
    display: flex;
    flex-wrap: wrap;
    column-gap: 8px;
  }
  .figures,
  .legend {
    font-size: 12px;
    white-space: nowrap;
  }
  .ramp {
    width: 90px;
    height: 8px;
    border-radius: 4px;
  }
</style>
