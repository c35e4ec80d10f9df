import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './run.js';

export const REPORT_FOLDER = join(ROOT, 'node_modules', '.cache', 'tintype', 'reports');

/** @typedef {{ passed: number, failed: number, skipped: number }} Tally */

/**
 * Sums the test runners' reports. A runner that left none counts as one failure, and so does a
 * failed run that no failed test explains, as when a test file does not load.
 * @param {string} folder
 * @param {boolean} succeeded whether the run as a whole did
 * @returns {Tally}
 */
export function tallyReports(folder, succeeded) {
  const units = readReport(join(folder, 'vitest.json'));
  const specs = readReport(join(folder, 'playwright.json'))?.stats;
  const failed = (units ? units.numFailedTests : 1) + (specs ? specs.unexpected + specs.flaky : 1);
  return {
    passed: (units?.numPassedTests ?? 0) + (specs?.expected ?? 0),
    failed: Math.max(failed, succeeded ? 0 : 1),
    skipped: (units?.numPendingTests ?? 0) + (specs?.skipped ?? 0),
  };
}

/** @param {string} path */
function readReport(path) {
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined;
}
