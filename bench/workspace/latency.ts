import { join } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import type { JobStatus } from '../../src/lib/server/jobs/job.js';
import { findChromium, QUIET_BROWSER } from '../../src/setup/chromium.js';
import { serve } from '../../test/support/product.js';
import { writeFullSize } from '../full-size.js';
import { inScratchFolder, percentile, round, timeNode } from './measure.js';

const TIMES = 100;
const WARM_UP = 5;

/** In the page: from an input until the screen shows its result, in milliseconds. */
const REACTION = `async ({ key, query, watched }) => {
  const shown = () => document.querySelector(watched)?.textContent;
  const [before, start] = [shown(), performance.now()];
  const changed = new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error('No reaction: ' + document.body.innerText)), 60000);
    const observer = new MutationObserver(() => {
      const moved = shown() && shown() !== before && !document.querySelector('[aria-busy=true]');
      if (!moved && !document.querySelector('dialog[open]')) return;
      observer.disconnect();
      resolve();
    });
    observer.observe(document.body, { subtree: true, childList: true, characterData: true, attributes: true });
  });
  if (key) document.body.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));
  else Object.assign(document.activeElement, { value: query }).dispatchEvent(new Event('input', { bubbles: true }));
  await changed;
  document.body.getBoundingClientRect();
  return performance.now() - start;
}`;

const react = (page: Page, input: object): Promise<number> =>
  page.evaluate(`(${REACTION})(${JSON.stringify(input)})`);

/** The reaction to a decision is the next item, or a warning of a clash, which is then confirmed. */
async function decideOnce(page: Page, watched: string): Promise<number> {
  const time = await react(page, { key: 'b', watched });
  if (await page.getByRole('dialog').isVisible()) {
    await page.keyboard.press('Enter');
    await page.locator('main[aria-busy=false]').locator(watched).waitFor();
  }
  return time;
}

async function searchOnce(page: Page, query: string): Promise<number> {
  await page.getByRole('combobox', { name: 'Search the source' }).fill('');
  return react(page, { query, watched: '.results [role=listbox]' });
}

async function measure(page: Page, address: string, between: () => Promise<unknown>) {
  const series = async (screen: string, ready: string, once: (i: number) => Promise<number>) => {
    await page.goto(`${address}/${screen}`);
    await page.locator('header[data-ready]').waitFor();
    await page.locator(ready).first().waitFor();
    const times = [];
    for (let i = 0; i < WARM_UP + TIMES; i++) {
      await between();
      times.push(await once(i));
      await page.waitForTimeout(50);
    }
    return round(percentile(times.slice(WARM_UP), 0.95));
  };
  const response = await fetch(`${address}/desk/children?side=source&at=500`);
  const { items } = (await response.json()) as { items: { caption: string }[] };
  // One and two characters from the start, one from the end, and a pinyin initial.
  const queries = items.flatMap(({ caption }, i) => [
    caption.slice(0, 1),
    caption.slice(0, 2),
    caption.slice(-1),
    'bcdfghjklmst'[i % 12]
  ]);
  const candidate = 'ol[aria-label=Candidates]';
  return {
    search: await series('map', 'input', (i) =>
      searchOnce(page, queries[(i * 7) % queries.length])
    ),
    finding: await series('findings?code=conflict', 'article', () =>
      decideOnce(page, 'article h2')
    ),
    proposal: await series('proposals', candidate, () => decideOnce(page, candidate))
  };
}

async function atScale(folder: string, scale: number, page: Page) {
  const { source, target } = await writeFullSize(folder, scale);
  timeNode('dist/cli.js', 'import', join(folder, 'bench.sqlite'), source, target);
  const server = await serve(folder);
  try {
    const address = `${server.address}/w/bench`;
    // Every generated term is mapped; this opens about a tenth of them again.
    const opening = {
      list: 'mappings',
      filter: { state: 'one-way' },
      operation: { type: 'remove' }
    };
    await fetch(`${address}/desk/bulk`, { method: 'POST', body: JSON.stringify(opening) });
    // The matcher runs once at a time, so this starts it or else tells of the run under way.
    const keepMatcherRunning = async () =>
      (await (await fetch(`${address}/desk/propose`, { method: 'POST' })).json()) as JobStatus;
    const busy = await measure(page, address, keepMatcherRunning);
    const { id } = await keepMatcherRunning();
    await fetch(`${server.address}/api/jobs/${id}`, { method: 'DELETE' });
    const idle = await measure(page, address, async () => undefined);
    return [
      { scale, background: 'none', ...idle },
      { scale, background: 'matcher', ...busy }
    ];
  } finally {
    await server.stop();
  }
}

/** The 95th percentile, in milliseconds, from a key in Chromium to the next item on the screen. */
export async function run(...scales: string[]): Promise<void> {
  const browser = await chromium.launch({
    executablePath: await findChromium(),
    args: QUIET_BROWSER
  });
  const page = await browser.newPage({ locale: 'en-GB' });
  page.setDefaultTimeout(600_000);
  const rows = [];
  try {
    for (const scale of scales.length ? scales.map(Number) : [0.1, 1]) {
      rows.push(...(await inScratchFolder((folder) => atScale(folder, scale, page))));
      console.error(`Measured at scale ${scale}`);
    }
  } finally {
    await browser.close();
  }
  console.table(rows);
}
