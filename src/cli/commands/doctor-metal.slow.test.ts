import { expect, it, vi } from 'vitest';
import { hasStandIn, standInForTest } from '../../../testing/metal/stand-in/vitest.ts';
import { runTintype } from '../../../testing/run-tintype.ts';
import { KERNEL_FILTERS } from '../../../testing/sample-graphs.ts';

it.skipIf(!hasStandIn)('doctor finds every filter the same on Metal as on the CPU', async () => {
  const { addonPath, folder } = await standInForTest();
  vi.stubEnv('TINTYPE_METAL_ADDON', addonPath);
  vi.stubEnv('TINTYPE_DATA_DIR', folder);
  const { status, stdout } = await runTintype(folder, 'doctor --backend metal --json');

  const { backend, metal } = JSON.parse(stdout);
  expect(backend).toEqual({ name: 'metal', device: 'Stand-in GPU' });
  expect(metal.coreImageFilters).toBe(4);
  expect(metal.filters).toHaveLength(KERNEL_FILTERS.length);
  expect(metal.filters.filter(({ verdict }) => verdict !== 'same')).toEqual([
    { filter: 'lut', verdict: 'skipped', reason: 'it needs a file' },
  ]);
  expect(status).toBe(0);
});
