<script lang="ts">
  import { curveBasis, line, scalePoint } from 'd3';
  import { relationName, type Relation } from '$lib/core/relations.js';
  import type { Card, PairCard } from '$lib/server/queries/cards.js';
  import type { ConceptView } from '$lib/server/queries/concepts.js';
  import { onMap } from '../address.js';
  import { STATE_NAMES } from '../names.js';
  import { say, t } from '../words.js';
  import { clip } from './clip.js';

  let { pair, source, target }: { pair: PairCard; source?: ConceptView; target?: ConceptView } =
    $props();
  const [WIDTH, BOX, ROW, HALF] = [900, 290, 28, 11];
  const id = $props.id();

  /** Up to three levels above a concept, and its children in one box below. */
  function levelsOf(card: Card, view?: ConceptView) {
    const above = (view?.path ?? []).slice(-3);
    const below = view?.links.narrower?.items.map(({ caption }) => caption).join(t(', ', '、'));
    return [
      ...above.map((one, i) => ({ level: i - above.length, text: one.name, iri: one.iri })),
      { level: 0, text: card.name, iri: card.iri },
      ...(below ? [{ level: 1, text: below, iri: card.iri }] : [])
    ];
  }
  const columns = $derived([
    { side: 'source', x: 1, levels: levelsOf(pair.source, source) },
    { side: 'target', x: WIDTH - BOX - 1, levels: levelsOf(pair.target, target) }
  ]);
  // Always five rows, so that what stands below the picture never moves.
  const y = scalePoint([-3, -2, -1, 0, 1], [HALF + 2, HALF + 2 + 4 * ROW]);
  const at = (level: number) => y(level) ?? 0;
  const middle = at(0);
  const arc = (from: number, to: number, side: number) =>
    line().curve(curveBasis)([
      [from, middle + side * 5],
      [WIDTH / 2, middle + side * 30],
      [to, middle + side * 5]
    ]);
  const arrows = $derived([
    { relations: pair.forward, path: arc(BOX + 4, WIDTH - BOX - 8, -1), y: middle - 29 },
    { relations: pair.backward, path: arc(WIDTH - BOX - 4, BOX + 8, 1), y: middle + 39 }
  ]);
  const names = (relations: readonly Relation[]) =>
    relations.map((one) => say(relationName(one))).join(' + ') || t('not stated', '未声明');
  const disagrees = $derived(pair.state !== undefined && pair.state !== 'reciprocal');
</script>

<svg
  viewBox="0 0 {WIDTH} {at(1) + HALF + 6}"
  role="group"
  aria-label={t('The pair in its two hierarchies', '这对映射在两个等级体系中的位置')}
  class:disagrees
  class:conflict={pair.state === 'conflict' || pair.state === 'dangling'}
>
  <marker {id} viewBox="0 0 8 8" refX="6" refY="4" markerWidth="6" markerHeight="6" orient="auto">
    <path d="M0 0L8 4L0 8z" />
  </marker>
  {#each columns as { side, x, levels } (side)}
    <line
      x1={x + BOX / 2}
      x2={x + BOX / 2}
      y1={at(levels[0].level)}
      y2={at(levels[levels.length - 1].level)}
    />
    {#each levels as { level, text, iri } (level)}
      <a
        href={onMap(
          level === 0 ? { source: pair.source.iri, target: pair.target.iri } : { [side]: iri }
        )}
        class:own={level === 0}
        tabindex="-1"
      >
        <title>{text}</title>
        <rect {x} y={at(level) - HALF} width={BOX} height={2 * HALF} rx="5" />
        <text x={x + BOX / 2} y={at(level) + 4.5}>{clip(text, BOX - 16, 13)}</text>
      </a>
    {/each}
  {/each}
  {#each arrows as arrow, i (i)}
    <path
      class="arrow"
      class:absent={arrow.relations.length === 0}
      d={arrow.path}
      marker-end="url(#{id})"
    />
    <text class="relation" x={WIDTH / 2} y={arrow.y}>{names(arrow.relations)}</text>
  {/each}
  {#if pair.state}
    <text class="verdict" x={WIDTH / 2} y={middle + 4.5}>
      {disagrees ? '≠' : '✓'}
      {say(STATE_NAMES[pair.state])}
    </text>
  {/if}
</svg>

<style>
  svg {
    --tone: var(--good);
    display: block;
    width: 100%;
    max-height: 160px;
    font-size: 13px;
    text-anchor: middle;
  }
  .disagrees {
    --tone: var(--warning);
  }
  .conflict {
    --tone: var(--error);
  }
  line {
    stroke: var(--edge);
  }
  rect {
    fill: var(--wash);
    stroke: var(--line);
  }
  text {
    fill: var(--muted);
  }
  .own rect {
    fill: var(--accent-wash);
    stroke: var(--accent);
    stroke-width: 1.5;
  }
  .own text,
  .relation {
    fill: var(--ink);
    font-weight: 600;
  }
  .arrow {
    fill: none;
    stroke: var(--tone);
    stroke-width: 1.7;
  }
  .absent {
    stroke-dasharray: 3 5;
  }
  marker path,
  .verdict {
    fill: var(--tone);
    font-weight: 600;
  }
</style>
