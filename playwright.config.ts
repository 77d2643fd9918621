import { defineConfig } from '@playwright/test';
import { findChromium, QUIET_BROWSER } from './src/setup/chromium.js';

export default defineConfig({
  testDir: 'test/browser',
  testMatch: '*.spec.ts',
  workers: 1,
  reporter: 'list',
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: {
    locale: 'en-GB',
    viewport: { width: 1280, height: 720 },
    launchOptions: {
      executablePath: await findChromium(),
      args: QUIET_BROWSER
    }
  }
});
