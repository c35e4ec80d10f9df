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

test('filters that smooth the colour that they choose by are written without the smoothing', async () => {
  const steps = [
    ['selective-hsl', { blueLuminance: 0.8 }],
    ['exposure', { ev: -1 }, { mask: 'greens' }],
    ['black-white', { red: -100 }],
  ];
  const document = { ...chainOf(scratch('photo.png'), ...steps), version: 2 };
  const greens = { type: 'color-mask', inputs: { image: '0' }, params: { color: '#00ff00' } };
  document.nodes.push({ id: 'greens', ...greens });
  expect(await engine.exportLut(document, scratch('look.cube'))).toMatchObject({ leftOut: [] });

  const rows = readFileSync(scratch('look.cube'), 'utf8').trim().split('\n').slice(2);
  const [red, green, blue] = [1, 33, 33 ** 2].map((stride) =>
    decode(parseFloat(rows[32 * stride])),
  );
  // Two stops, one stop, and a lightness of 0.8.
  expect([red / 0.2126, green / 0.7152, blue / 0.0722]).toEqual(
    [1 / 4, 1 / 2, 0.8 ** 3].map((share) => expect.closeTo(share, 2)),
  );
});
