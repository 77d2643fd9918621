import { max, scaleBand, scaleLinear } from 'd3';
import { figure } from '../../core/phrase.js';
import { percent } from '../words.js';
import { markup, type Markup } from './markup.js';

export interface Bar {
  label: string;
  value: number;
  /** A class of the style sheet. */
  tone: string;
}

const [WIDTH, ROW, LABELS, FIGURES] = [480, 27, 132, 118];

/** Horizontal bars with their figures beside them, so that they can be read without colour. */
export function barChart(title: string, bars: readonly Bar[]): Markup {
  const height = bars.length * ROW;
  const total = bars.reduce((sum, bar) => sum + bar.value, 0);
  const x = scaleLinear([0, max(bars, (bar) => bar.value) || 1], [0, WIDTH - LABELS - FIGURES]);
  const y = scaleBand(
    bars.map((bar) => bar.label),
    [0, height]
  ).padding(0.32);
  const marks = bars.map(({ label, value, tone }) => {
    const length = value > 0 ? Math.max(1.5, x(value)) : 0;
    const [top, middle] = [(y(label) ?? 0).toFixed(1), (y.bandwidth() / 2 + 4.5).toFixed(1)];
    return markup`<g transform="translate(${LABELS},${top})"><text x="-10" y="${middle}" text-anchor="end">${label}</text><rect class="${tone}" width="${length.toFixed(1)}" height="${y.bandwidth().toFixed(1)}" rx="2"/><text x="${(length + 7).toFixed(1)}" y="${middle}">${figure(value)}<tspan dx="6" class="quiet">${value > 0 && `(${percent(value, total)})`}</tspan></text></g>`;
  });
  const spoken = bars.map(({ label, value }) => `${label} ${figure(value)}`).join(', ');
  return markup`<figure><figcaption>${title}</figcaption><svg viewBox="0 0 ${WIDTH} ${height}" role="img" aria-label="${spoken}">${marks}</svg></figure>`;
}

const share = scaleLinear([0, 1], [0, 160]);

export function meter(part: number, whole: number): Markup {
  const length = part > 0 ? Math.max(1.5, share(part / whole)) : 0;
  return markup`<span class="meter"><svg viewBox="0 0 160 10" preserveAspectRatio="none" aria-hidden="true"><rect class="track" width="160" height="10" rx="2"/><rect class="plain" width="${length.toFixed(1)}" height="10" rx="2"/></svg>${percent(part, whole)}</span>`;
}
