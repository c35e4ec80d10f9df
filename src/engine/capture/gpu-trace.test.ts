import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { useScratchFolder } from '../../../testing/scratch-folder.ts';
import { writeGpuTrace, type Tracer } from './gpu-trace.ts';

const scratch = useScratchFolder();

/** As MTLCaptureManager does, it makes a folder that must not exist yet. */
const metal: Tracer = {
  status: { name: 'metal', device: 'Test' },
  async traceTo(path, work) {
    mkdirSync(path);
    const result = await work();
    writeFileSync(join(path, 'capture'), String(result));
    return result;
  },
};

test('the CPU refuses before any work, and says why Metal is not in use', async () => {
  const status = { name: 'cpu', device: 'Test', fallbackReason: 'There is no GPU.' } as const;
  const work = vi.fn(async () => 1);
  await expect(
    writeGpuTrace({ status, traceTo: undefined }, scratch('a.gputrace'), {}, work),
  ).rejects.toThrow(/Only Metal.*There is no GPU/);
  expect(work).not.toHaveBeenCalled();
});

test('a trace is replaced only when forced, and only by a whole one', async () => {
  const path = scratch('a.gputrace');
  const held = () => [readdirSync(scratch()), readFileSync(join(path, 'capture'), 'utf8')];
  await writeGpuTrace(metal, path, {}, async () => 'first');

  await expect(writeGpuTrace(metal, path, {}, async () => 'second')).rejects.toThrow('exists');
  const failing = () => Promise.reject(new Error('Failed'));
  await expect(writeGpuTrace(metal, path, { force: true }, failing)).rejects.toThrow('Failed');
  expect(held()).toEqual([['a.gputrace'], 'first']);

  await writeGpuTrace(metal, path, { force: true }, async () => 'third');
  expect(held()).toEqual([['a.gputrace'], 'third']);
});
