// Installs the package as users would. The git cases install the last commit, not the working files.

import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { chromium, expect as expectPage } from '@playwright/test';
import sharp from 'sharp';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { codeBlocks } from '../../testing/manual.ts';
import { noisePixels, sharpOf } from '../../testing/picture-files.ts';
import { useScratchFolder } from '../../testing/scratch-folder.ts';
import { findChromium } from '../tooling/chromium.js';
import { ROOT } from '../tooling/run.js';

const scratch = useScratchFolder();
const packed = mkdtempSync(join(tmpdir(), 'tintype-test-'));
// Without what npm has added for this checkout's scripts, such as its commands on the path.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_|INIT_CWD)/.test(name)),
  ),
  PATH: process.env.PATH.split(':')
    .filter((folder) => !/node_modules/.test(folder))
    .join(':'),
};
const run = (program, args, cwd = scratch()) => promisify(execFile)(program, args, { cwd, env });

const SOURCES = {
  tarball: () => join(packed, readdirSync(packed)[0]),
  git: () => `git+${pathToFileURL(ROOT)}`,
};

beforeAll(() => run('npm', ['pack', '--pack-destination', packed], ROOT));
afterAll(() => rmSync(packed, { recursive: true, force: true }));

async function showsPhoto(command) {
  const host = spawn(command, ['--web', '--no-open', '--port', '0', 'photo.jpg'], {
    cwd: scratch(),
    env: { ...env, TINTYPE_DATA_DIR: scratch('data') },
  });
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage();
    await page.goto((await createInterface(host.stdout)[Symbol.asyncIterator]().next()).value);
    await expectPage(page.getByTitle('Time to render the last frame')).toBeVisible({
      timeout: 60_000,
    });
  } finally {
    // The host writes to the scratch folder until it has gone.
    await browser.close();
    if (host.kill()) await once(host, 'exit');
  }
}

test.each([
  { source: 'tarball', flags: ['--global', '--prefix', 'prefix'] },
  { source: 'tarball', flags: ['--ignore-scripts'] },
  { source: 'tarball', flags: ['--ignore-scripts'], foreign: true },
  { source: 'git', flags: [] },
  { source: 'git', flags: ['--ignore-scripts'] },
])('%j renders, stacks and edits', async ({ source, flags, foreign }) => {
  writeFileSync(scratch('package.json'), '{}');
  await run('npm', ['install', '--prefer-offline', ...flags, SOURCES[source]()]);
  const isGlobal = flags.includes('--global');
  const command = scratch(isGlobal ? 'prefix/bin' : 'node_modules/.bin', 'tintype');
  if (foreign)
    writeFileSync(
      scratch('node_modules/tintype/build/Release/tintype_cpu.node'),
      'for another machine',
    );

  await sharpOf(noisePixels(40, 30, 3, 8))
    .resize(400)
    .toFile(scratch('photo.jpg'));
  const region = { left: 6, top: 0, width: 394, height: 300 };
  await sharp(scratch('photo.jpg')).extract(region).toFile(scratch('shifted.png'));
  await run(command, [
    'render',
    'photo.jpg',
    '-o',
    'small.png',
    '-f',
    'sharpen',
    '--long-edge',
    '100',
  ]);
  expect((await sharp(scratch('small.png')).metadata()).width).toBe(100);
  await run(command, ['stack', 'photo.jpg', 'shifted.png', '-o', 'stack.png']);
  expect((await sharp(scratch('stack.png')).metadata()).width).toBeCloseTo(394, -1);
  await showsPhoto(command);

  if (isGlobal) return;
  writeFileSync(scratch('example.mjs'), codeBlocks('docs/library.md', 'js')[0]);
  await run(process.execPath, ['example.mjs']);
  expect(existsSync(scratch('brighter.png'))).toBe(true);
});
