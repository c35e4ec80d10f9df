import { expect, test } from 'vitest';
import { strictErrorsOf } from '../../../testing/metal/metal-as-cpp.ts';
import { hasStandIn, standInForTest } from '../../../testing/metal/stand-in/vitest.ts';
import { largestDifference, noisePixels } from '../../../testing/picture-files.ts';
import { CpuBackend } from '../../engine/backends/cpu.ts';
import { MetalBackend } from '../../engine/backends/metal/backend.ts';
import type { Backend } from '../../engine/render/backend.ts';
import { RenderQueue } from '../../engine/render/render-queue.ts';
import { IDENTITY } from '../color/matrix.ts';
import {
  applyGainMap,
  gainBetween,
  keepGain,
  markAboveWhite,
  withoutShoulder,
} from './gain-map.ts';
import { sourcePicture } from './source.ts';

function noiseOf(width: number, height: number) {
  const curves = Float32Array.from({ length: 256 }, (_, code) => code / 200);
  return { ...noisePixels(width, height, 3, 8), color: { curves, toWorking: IDENTITY } };
}

test.skipIf(!hasStandIn)(
  "Metal's text of the gain kernels matches the CPU back end",
  async () => {
    const offsets = { standardOffset: [0.1, 0, 0], hdrOffset: [0, 0.1, 0] } as const;
    const map = { ...offsets, stops: noiseOf(12, 8), toWorking: IDENTITY, baseIsHdr: false };
    const base = sourcePicture({ key: 'base', pixels: noiseOf(24, 16) }, 1);
    const hdr = applyGainMap(base, map, 'map');
    const edited = keepGain(withoutShoulder(base, hdr), base, hdr);
    const pictures = [
      gainBetween(base, edited, 'srgb', 1),
      gainBetween(base, edited, 'srgb', 3),
      markAboveWhite(base, edited, 'srgb'),
    ];
    const renderOn = (backend: Backend) => {
      const queue = new RenderQueue(backend, 0);
      const encoding = { profile: 'srgb', depth: 32, alpha: 'always' } as const;
      const unowned = { owners: new Map(), results: new Set<string>(), dropped: new Map() };
      return Promise.all(
        pictures.map((picture) =>
          queue.render({ ...unowned, picture }, { label: 'Test', encoding }),
        ),
      );
    };

    const standIn = await standInForTest();
    const [metal, cpu] = [
      await renderOn(new MetalBackend(standIn.addon)),
      await renderOn(new CpuBackend()),
    ];
    metal.forEach(({ data }, index) =>
      expect(largestDifference(data, cpu[index]!.data)).toBeLessThan(1e-3),
    );
    const compiled = standIn.events('compile-started');
    expect(strictErrorsOf(compiled.map(({ source }) => source))).toBe('');
  },
  120_000,
);
