import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { useScratchFolder } from '../../testing/scratch-folder.ts';
import { tallyReports } from './reports.js';

const scratch = useScratchFolder();

function folderWith(reports) {
  const folder = mkdtempSync(scratch('reports-'));
  for (const [runner, report] of Object.entries(reports)) {
    writeFileSync(join(folder, `${runner}.json`), JSON.stringify(report));
  }
  return folder;
}

const vitest = { numPassedTests: 10, numFailedTests: 0, numPendingTests: 2 };
const playwright = { stats: { expected: 3, unexpected: 0, flaky: 0, skipped: 1 } };

test("the tally is the sum of both runners' reports", () => {
  const folder = folderWith({
    vitest: { ...vitest, numFailedTests: 4 },
    playwright: { stats: { ...playwright.stats, unexpected: 1 } },
  });
  expect(tallyReports(folder, false)).toEqual({ passed: 13, failed: 5, skipped: 3 });
});

test('a missing report, or a failure that no test explains, is still a failure', () => {
  expect(tallyReports(folderWith({ vitest, playwright }), true).failed).toBe(0);
  expect(tallyReports(folderWith({ vitest, playwright }), false).failed).toBe(1);
  expect(tallyReports(folderWith({ vitest }), true).failed).toBe(1);
});
