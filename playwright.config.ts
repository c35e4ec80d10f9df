import { defineConfig } from '@playwright/test';
import { findLightestChromium } from './scripts/tooling/chromium.js';

export default defineConfig({
  testDir: 'e2e',
  testMatch: process.env['TINTYPE_SLOW'] ? '**/*.slow.spec.ts' : /(?<!\.slow)\.spec\.ts$/,
  // Each test has a host of its own, and spends much of its time waiting for it. Electron's
  // windows would take the focus from each other.
  workers: process.env['TINTYPE_HOST'] === 'electron' ? 1 : 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env['CI']),
  reporter: 'list',
  use: {
    viewport: { width: 1440, height: 900 },
    launchOptions: { executablePath: findLightestChromium() },
  },
});
