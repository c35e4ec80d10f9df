import { readFileSync, writeFileSync } from 'node:fs';
import sharp from 'sharp';
import { beforeEach, expect, test } from 'vitest';
import { largestDifference, noisePixels, sharpOf } from '../../../testing/picture-files.ts';
import { isInstalled, outputOf } from '../../../testing/programs.ts';
import { decode, encode } from '../../../testing/raster.ts';
import { runTintype } from '../../../testing/run-tintype.ts';
import { useScratchFolder } from '../../../testing/scratch-folder.ts';
import { Engine } from '../engine.ts';

const scratch = useScratchFolder();
const engine = await Engine.create();

function chainOf(path, ...steps) {
  const nodes = steps.map(([type, params, inputs], index) => ({
    id: `${index + 1}`,
    type,
    params,
    inputs: { image: `${index}`, ...inputs },
  }));
  const photo = { id: '0', type: 'source', params: { path } };
  return { format: 'tintype', version: 1, nodes: [photo, ...nodes], output: `${steps.length}` };
}

// Dull, so that a filter that measures it has something to do.
beforeEach(() =>
  sharpOf(noisePixels(64, 48, 3, 8))
    .linear(0.6, 50)
    .toFile(scratch('photo.png')),
);

test('a preset’s colour nodes are written, and those that look further are named', async () => {
  const steps = [
    ['vignette', {}],
    ['exposure', { ev: -1 }],
    ['gaussian-blur', { sigma: 3 }],
    ['channel-swap', {}],
    ['contrast', { amount: 2 }, { mask: 'spot' }],
  ];
  const preset = chainOf('', ...steps);
  preset.nodes.push({ id: 'spot', type: 'radial-mask', inputs: { image: '0' } });
  writeFileSync(scratch('look.tintype'), JSON.stringify(preset));
  const { stderr } = await runTintype(scratch(), ['render', 'look.tintype', '-o', 'Café "1".cube']);
  expect(stderr).toContain('leaves out Vignette, Gaussian blur and Contrast.');

  const [title, size, ...rows] = readFileSync(scratch('Café "1".cube'), 'utf8').trim().split('\n');
  expect([title, size, rows.length]).toEqual(['TITLE "Cafe 1"', 'LUT_3D_SIZE 33', 33 ** 3]);
  const expected = rows.flatMap((_, row) =>
    [33, 33 ** 2, 1].map((stride) => encode(decode((Math.floor(row / stride) % 33) / 32) / 2)),
  );
  expect(
    largestDifference(
      rows.flatMap((row) => row.split(' ').map(Number)),
      expected,
    ),
  ).toBeLessThan(2e-5);
});

test.skipIf(!isInstalled('ffmpeg'))(
  'in ffmpeg, the LUT does to the photo what the graph does',
  async () => {
    const document = chainOf(
      scratch('photo.png'),
      ['contrast-stretch', {}],
      ['white-balance', { temperature: 8 }],
      ['saturation', { amount: 0.6 }, { mask: 'bright' }],
    );
    document.nodes.push({ id: 'bright', type: 'luminance-mask', inputs: { image: '0' } });
    expect(await engine.exportLut(document, scratch('look.cube'))).toMatchObject({ leftOut: [] });
    await engine.export(document, scratch('ours.png'));

    const filter = `lut3d=${scratch('look.cube')}`;
    const theirs = await outputOf(
      'ffmpeg',
      '-i',
      scratch('photo.png'),
      '-vf',
      filter,
      '-f',
      'rawvideo',
      '-pix_fmt',
      'rgb24',
      '-',
    );
    const [ours, original] = await Promise.all(
      ['ours.png', 'photo.png'].map((name) => sharp(scratch(name)).raw().toBuffer()),
    );
    const meanDifference = (a, b) =>
      a.reduce((sum, value, index) => sum + Math.abs(value - b[index]), 0) / a.length;
    expect(meanDifference(ours, original)).toBeGreaterThan(10);
    // ffmpeg truncates, which alone is half a code on average.
    expect(meanDifference(ours, theirs)).toBeLessThan(1);
  },
);
