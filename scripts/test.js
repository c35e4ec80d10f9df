import { join } from 'node:path';
import { CHROMIUM_ADVICE, findChromium } from './tooling/chromium.js';
import { REPORT_FOLDER } from './tooling/reports.js';
import { fail, run } from './tooling/run.js';
import { setUp } from './tooling/set-up.js';

// Both runners' settings then take the files with `.slow.` in their names, in place of the rest.
if (process.argv.includes('--slow')) process.env['TINTYPE_SLOW'] = 'true';

setUp();

const unitsPassed = run([
  'vitest',
  'run',
  '--reporter=default',
  '--reporter=json',
  `--outputFile.json=${join(REPORT_FOLDER, 'vitest.json')}`,
]);

if (process.env['TINTYPE_HOST'] !== 'electron' && !findChromium()) fail(CHROMIUM_ADVICE);
const specsPassed = run(['playwright', 'test', '--reporter=list,json'], {
  env: { PLAYWRIGHT_JSON_OUTPUT_FILE: join(REPORT_FOLDER, 'playwright.json') },
});

process.exitCode = unitsPassed && specsPassed ? 0 : 1;
