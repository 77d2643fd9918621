import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The browser for tests: `CHROMIUM`, one on the PATH, or Playwright's own. */
export async function findChromium() {
  const { chromium } = await import('@playwright/test');
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'google-chrome'].map((name) => join(folder, name)));
  return [process.env.CHROMIUM ?? '', ...onPath, chromium.executablePath()].find(existsSync);
}

/** Keeps Chromium from calling its maker's servers. */
export const QUIET_BROWSER = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run'
];
