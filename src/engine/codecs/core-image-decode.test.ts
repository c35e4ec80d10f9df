import { writeFileSync } from 'node:fs';
import { expect, it, vi } from 'vitest';
import { useScratchFolder } from '../../../testing/scratch-folder.ts';
import { findCoreImage } from '../backends/metal/addon.ts';
import { decodePicture } from './decode.ts';
import { readPictureInfo, previewOf, shrinkPicture } from './thumbnail.ts';

vi.mock('../backends/metal/addon.ts', { spy: true });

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

function foreignFile(name, system) {
  writeFileSync(scratch(name), 'no format of ours');
  vi.mocked(findCoreImage).mockReturnValue(system);
  return scratch(name);
}

const decode = (name, system) => decodePicture(foreignFile(name, system));

it("a file that we refuse is read by the system's decoders, wide colours and all", async () => {
  const system = systemWith([1, -0.03125, 0, 1, 0.25, 0.5, 0.75, 1]);
  const { pixels, info } = await decode('a.exr', system);
  expect([...pixels.data]).toEqual([1, -0.03125, 0, 0.25, 0.5, 0.75]);
  expect(info).toMatchObject({ width: 2, format: 'exr', depth: 8, hasAlpha: false, warnings: [] });
  expect(info.colorSpace).toBe('Display P3');
  expect(info.profile).not.toBe('srgb');
  expect(system.release).toHaveBeenCalledOnce();
});

it('the editor can open such a file, and show its thumbnail', async () => {
  const path = foreignFile('a.psd', systemWith([1, 0, 0, 1, 0, 0, 1, 1]));
  expect(await readPictureInfo(path)).toMatchObject({ width: 2, height: 1, format: 'psd' });
  expect([...(await shrinkPicture(path, 8)).pixels]).toEqual([255, 0, 0, 255, 0, 0, 255, 255]);
  expect(await previewOf(path)).toBeUndefined();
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
