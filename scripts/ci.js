import { rmSync } from 'node:fs';
import { REPORT_FOLDER, tallyReports } from './tooling/reports.js';
import { run } from './tooling/run.js';

// The tests come first because they set up what the checks need.
rmSync(REPORT_FOLDER, { recursive: true, force: true });
const tests = tallyReports(REPORT_FOLDER, run(['npm', 'test']));
const failedChecks = ['format:check', 'lint', 'typecheck'].filter(
  (name) => !run(['npm', 'run', name]),
);
const failed = tests.failed + failedChecks.length;

for (const name of failedChecks) console.log(`npm run ${name} did not pass`);
const skips = tests.skipped > 0 ? `, ${tests.skipped} skipped` : '';
console.log(`${tests.passed} passed, ${failed} failed${skips}`);
process.exitCode = failed === 0 ? 0 : 1;
