import { writeFileSync } from 'node:fs';
import { expect, it, vi } from 'vitest';
import { useScratchFolder } from '../../../testing/scratch-folder.ts';
import { decodePicture } from './decode.ts';

const scratch = useScratchFolder();

/** A system that reads any file as one row of premultiplied pixels. */
function systemWith(floats, changes = {}) {
  return {
    openImage: async () => ({}),
    describeImage: () => ({
      extent: [0, 0, floats.length / 4, 1],
      properties: { Depth: 8, ProfileName: 'Display P3' },
    }),
    renderImage: async (_image, _bounds, into) => new Float32Array(into.buffer).set(floats),
    release: vi.fn(),
    ...changes,
  };
}

function decode(name, system) {
  writeFileSync(scratch(name), 'no format of ours');
  return decodePicture(scratch(name), () => system);
}

it("a file that we refuse is read by the system's decoders, wide colours and all", async () => {
  const system = systemWith([1, -0.03125, 0, 1, 0.25, 0.5, 0.75, 1]);
  const { pixels, info } = await decode('a.exr', system);
  expect([...pixels.data]).toEqual([1, -0.03125, 0, 0.25, 0.5, 0.75]);
  expect(info).toMatchObject({ width: 2, format: 'exr', depth: 8, hasAlpha: false, warnings: [] });
  expect(info.colorSpace).toBe('Display P3');
  expect(info.profile).not.toBe('srgb');
  expect(system.release).toHaveBeenCalledOnce();
});

it('its alpha becomes straight, and a format of ours comes with a warning', async () => {
  const { pixels, info } = await decode('a.png', systemWith([0.25, 0.125, 0, 0.5, 0, 0, 0, 0]));
  expect([...pixels.data]).toEqual([0.5, 0.25, 0, 0.5, 0, 0, 0, 0]);
  expect(info.warnings).toEqual([expect.stringContaining('as macOS reads it')]);
});

it.each([
  ['there is none', undefined],
  ['it refuses too', systemWith([], { openImage: () => Promise.reject(new Error('no')) })],
  ['the picture is empty', systemWith([])],
  ['it is vast', systemWith([], { describeImage: () => ({ extent: [0, 0, 1e5, 1e5] }) })],
])('our own reason stands when %s', async (_, system) => {
  await expect(decode('a.bin', system)).rejects.toThrow(/a\.bin.*it is not a JPEG/);
});
