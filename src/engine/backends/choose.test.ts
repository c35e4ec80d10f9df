import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { hasStandIn, standInForTest } from '../../../testing/metal/stand-in/vitest.ts';
import { largestDifference, noise } from '../../../testing/raster.ts';
import { graphOf, render } from '../../../testing/render.ts';
import { useScratchFolder } from '../../../testing/scratch-folder.ts';
import { TintypeError } from '../../core/errors.ts';
import { coreImageFilters } from '../../core/filters/core-image/installed.ts';
import { chooseBackend } from './choose.ts';
import { MetalRecords } from './metal/records.ts';

const scratch = useScratchFolder();
const quoted = JSON.stringify;

const macAt = (addonPath, patience = 100_000) => ({
  addonPath,
  records: new MetalRecords(scratch('records')),
  patience,
  allowance: Infinity,
});

async function expectFallback(mac, reason) {
  const [backend, refusal] = await Promise.all([
    chooseBackend('auto', mac),
    chooseBackend('metal', mac).catch((error) => error),
  ]);
  expect(backend.status).toMatchObject({ name: 'cpu', fallbackReason: refusal.message });
  expect(refusal).toBeInstanceOf(TintypeError);
  expect(refusal.message).toContain(reason);
  expect(mac.records.lastFailure).toContain(reason);
  const image = noise(5, 3);
  expect(largestDifference(await render(graphOf({ image }, []), { backend }), image)).toBeLessThan(
    0.01,
  );
}

describe('on a Mac, the CPU carries on, and `metal` fails, when', () => {
  it.each([
    ['the addon did not build', undefined, 'did not build'],
    ['the addon does not load', 'throw new Error("bad architecture")', 'bad architecture'],
    [
      'the self-test crashes',
      'module.exports = { listFilters: () => [], deviceName: () => process.kill(process.pid, 9) }',
      'crashed (SIGKILL)',
    ],
  ])('%s', async (_, code, reason) => {
    if (code !== undefined) writeFileSync(scratch('addon.cjs'), code);
    await expectFallback(macAt(scratch('addon.cjs')), reason);
  });

  it.skipIf(!hasStandIn).each([
    ['there is no device', { noDevice: true }, 'there is no Metal device'],
    ['a shader does not compile', { compileError: 'error: x' }, 'compile'],
    ['a command buffer fails', { frameError: 'Page fault' }, 'Page fault'],
    ['the result is wrong', { skipKernels: true }, 'test picture wrongly'],
    ['the self-test hangs', { skipKernels: true, frameDelay: Infinity }, 'did not finish.', 1000],
  ])('%s', async (_, fault, reason, patience) => {
    const metal = await standInForTest(fault);
    await expectFallback(macAt(metal.addonPath, patience), reason);
  });
});

describe.skipIf(!hasStandIn)('on a Mac', () => {
  it('Metal is used once it has passed a self-test, which is not repeated', async () => {
    const metal = await standInForTest();
    const mac = macAt(metal.addonPath);
    for (const wanted of ['auto', 'metal']) {
      const { status } = await chooseBackend(wanted, mac);
      expect(status).toEqual({ name: 'metal', device: 'Stand-in GPU' });
    }
    const testers = new Set(metal.events('commit').map(({ pid }) => pid));
    expect([...testers]).toEqual([expect.toSatisfy((pid) => pid !== process.pid)]);
    expect(coreImageFilters().map(({ name }) => name)).toContain('CISpot');
  });

  it('`auto` takes the CPU where Metal is slower, by times that are remembered', async () => {
    const metal = await standInForTest({ frameDelay: 100 });
    const mac = { ...macAt(metal.addonPath), allowance: 0.1 };
    expect((await chooseBackend('auto', mac)).status).toMatchObject({
      name: 'cpu',
      fallbackReason: expect.stringContaining('Metal is slower on this Mac'),
    });
    const frames = metal.events('commit').length;
    expect((await chooseBackend('metal', mac)).status.name).toBe('metal');
    expect((await chooseBackend('auto', mac)).status.name).toBe('cpu');
    expect(metal.events('commit')).toHaveLength(frames);
  });

  it('a run that died with work in flight keeps Metal off once', async () => {
    const records = new URL('../../../dist/engine/backends/metal/records.js', import.meta.url);
    const script = `
      const { MetalRecords } = await import(${quoted(records)});
      new MetalRecords(${quoted(scratch('records'))}).inFlight(() => process.kill(process.pid, 9));`;
    spawnSync(process.execPath, ['--input-type=module', '--eval', script]);
    const mac = macAt((await standInForTest()).addonPath);
    expect((await chooseBackend('auto', mac)).status.fallbackReason).toContain('in flight');
    expect((await chooseBackend('auto', mac)).status.name).toBe('metal');
  });

  it('`cpu` never tries Metal', async () => {
    const metal = await standInForTest();
    const { status } = await chooseBackend('cpu', macAt(metal.addonPath));
    expect(status).toEqual({ name: 'cpu', device: expect.any(String) });
    expect(metal.events()).toEqual([]);
  });
});

describe.skipIf(process.platform === 'darwin')('elsewhere', () => {
  it('`auto` is simply the CPU, and `metal` fails', async () => {
    expect((await chooseBackend()).status).toEqual({ name: 'cpu', device: expect.any(String) });
    await expect(chooseBackend('metal')).rejects.toThrow('needs macOS');
  });
});
