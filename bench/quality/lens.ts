// Lens profiles beside Lensfun's own library, and the removal of colour fringes on real photos.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import type { Point } from '../../src/core/geometry.ts';
import { distortionCurve, polynomialAt, vignettingGain } from '../../src/core/lens/profile.ts';
import { focalRangeOf, profileOf } from '../../src/engine/lenses/calibrate.ts';
import { readBundled } from '../../src/engine/lenses/database.ts';
import { parseLensDatabase } from '../../src/engine/lenses/lensfun-xml.ts';
import { withFringes, type ColorScene } from '../../testing/lens-scenes.ts';
import { askLensfun, hasLensfun } from '../../testing/lensfun.ts';
import { colorDifferences } from '../../testing/measures.ts';
import { encode, pixelAt, type Raster } from '../../testing/raster.ts';
import { samplePath } from '../../testing/sample-data.ts';
import { meanOf, quantileOf } from '../../testing/statistics.ts';
import type { Finding } from '../benchmark.ts';
import { figure, skipped, type Studio, type Subject } from '../quality.ts';

const DEBIAN_DATABASE = '/usr/share/lensfun/version_1';

const lensElementsOf = (xml: string): string[] =>
  xml.replace(/<!--.*?-->/gs, '').match(/<lens>.*?<\/lens>/gs) ?? [];

/** Every lens of Debian's database, between its calibrations, on its own sensor or a smaller one. */
function* besideLensfun(): Iterable<Finding> {
  const files = readdirSync(DEBIAN_DATABASE).filter((name) => name.endsWith('.xml'));
  const elements = files.flatMap((name) =>
    lensElementsOf(readFileSync(join(DEBIAN_DATABASE, name), 'utf8')),
  );
  const cases = elements.flatMap((xml, index) => {
    const [entry] = parseLensDatabase(xml).lenses;
    const [shortest, longest] = focalRangeOf(entry ? [entry.calibrations()] : []);
    // Lensfun 0.3 does not read a fisheye's measured focal length.
    if (!entry || shortest > longest || (entry.fisheye && xml.includes('real-focal='))) return [];
    const [width, height] = index % 2 ? [6000, 4000] : [4000, 6000];
    const pixels: Point[] = [
      [0, 0],
      [width / 2, 0],
      [width / 4, height / 4],
    ];
    const cropFactor = entry.cropFactor * (index % 3 ? 1 : 1.5);
    const setting = {
      cropFactor,
      focalLength: shortest + 0.23 * (longest - shortest),
      aperture: 4.5,
      distance: 5,
    };
    return [
      {
        xml,
        width,
        height,
        pixels,
        ...setting,
        profile: profileOf([entry], { ...setting, aspect: 1.5 }),
      },
    ];
  });
  const answers = askLensfun(cases);
  const misses = cases.map(({ xml, width, height, pixels, profile }, index) => {
    const radiusOf = ([x, y]: Point): number =>
      Math.hypot(x + 0.5 - width / 2, y + 0.5 - height / 2);
    const corner = Math.hypot(width, height) / 2;
    const each = pixels.map((pixel, at) => {
      const theirs = answers[index]![at]!;
      const radius = radiusOf(pixel) / corner;
      const green = radius * distortionCurve(profile)(radius);
      const fringes = (['red', 'blue'] as const).map((channel) => {
        const ours = corner * green * (polynomialAt(profile.fringes?.[channel] ?? [1], green) - 1);
        return Math.abs(ours - radiusOf(theirs[channel]) + radiusOf(theirs.green));
      });
      return {
        distortion: Math.abs(corner * green - radiusOf(theirs.green)),
        fringes: Math.max(...fringes),
        vignetting: Math.abs(
          Math.log2(vignettingGain(profile.vignetting ?? [1], 1)(radius) / theirs.gain),
        ),
      };
    });
    return { xml, each };
  });
  const models = [
    ['ptlens', /<distortion[^>]*"ptlens"/, 'distortion'],
    ['poly3', /<distortion[^>]*"poly3"/, 'distortion'],
    ['poly5', /<distortion[^>]*"poly5"/, 'distortion'],
    ['fisheye', /<type>(?:fisheye|equisolid|stereographic)/, 'distortion'],
    ['linear', /<tca[^>]*"linear"/, 'fringes'],
    ['poly3', /<tca[^>]*"poly3"/, 'fringes'],
    ['pa', /<vignetting/, 'vignetting'],
  ] as const;
  for (const [model, pattern, kind] of models) {
    const worst = misses
      .filter(({ xml }) => pattern.test(xml))
      .map(({ each }) => Math.max(...each.map((miss) => miss[kind])));
    const limit =
      kind === 'vignetting' ? { unit: ' EV', atMost: 0.01 } : { unit: ' px', atMost: 0.3 };
    const work = `From Lensfun at 24 MP, 95th percentile of ${worst.length} lenses: ${kind}, ${model}`;
    yield figure(work, quantileOf(worst, 0.95), {
      ...limit,
      digits: 3,
      peers: { worst: Math.max(...worst) },
    });
  }
}

/** Catmull-Rom, so that a picture can be drawn through a lens with no help from the code under test. */
function sceneOf(picture: Raster): ColorScene {
  const weightOf = (d: number): number =>
    d < 1 ? (1.5 * d - 2.5) * d * d + 1 : ((2.5 - 0.5 * d) * d - 4) * d + 2;
  return (atX, atY) => {
    const [x, y, sum] = [atX - 0.5, atY - 0.5, [0, 0, 0]];
    for (let row = Math.floor(y) - 1; row < Math.floor(y) + 3; row++) {
      for (let column = Math.floor(x) - 1; column < Math.floor(x) + 3; column++) {
        const weight = weightOf(Math.abs(column - x)) * weightOf(Math.abs(row - y));
        const color = pixelAt(picture, column, row);
        for (const channel of [0, 1, 2]) sum[channel]! += weight * color[channel]!;
      }
    }
    return sum;
  };
}

const differenceOf = (a: Raster, b: Raster): number => meanOf(colorDifferences(a, b));

/** The whole way from the file, against its plain development moved and lit as Lensfun says. */
async function canonBesideLensfun({ develop }: Studio): Promise<Finding> {
  const path = samplePath('raw', 'canon_6d_iso1000_lossy.dng');
  const xml = lensElementsOf(await readBundled()).find(
    (each) =>
      each.includes('>Canon EF 24-105mm f/4L IS USM<') && /<cropfactor>1(\.00\d?)?</.test(each),
  )!;
  const ours = await develop(path, [['lens-profile', { fill: false, fringes: 0, vignetting: 0 }]]);
  const plain = await develop(path);
  const { width, height } = plain;
  const pixels = Array.from({ length: 20_000 }, (_, at): Point => [
    12 + ((at * 37) % (width - 24)),
    12 + ((at * 53) % (height - 24)),
  ]);
  const setting = { cropFactor: 1, focalLength: 65, aperture: 5.6, distance: 1.48 };
  const [answers = []] = askLensfun([{ xml, width, height, pixels, ...setting }]);
  const scene = sceneOf(plain);
  const row = (colors: (readonly number[])[]): Raster => ({
    width: colors.length,
    height: 1,
    data: Float64Array.from(colors.flatMap(([r = 0, g = 0, b = 0]) => [r, g, b, 1])),
  });
  const theirs = row(answers.map(({ green: [x, y] }) => scene(x + 0.5, y + 0.5)));
  const [corrected, uncorrected] = [ours, plain].map((picture) =>
    differenceOf(row(pixels.map(([x, y]) => pixelAt(picture, x, y))), theirs),
  );
  return figure('Mean ΔE from Lensfun’s straightening: the Canon 6D DNG', corrected!, {
    atMost: 0.5,
    peers: { uncorrected },
  });
}

async function* fringes({ develop, scratch }: Studio): AsyncIterable<Finding> {
  for (const name of ['kodak03.png', 'kodak19.png', 'kodak23.png']) {
    const clean = await develop(samplePath('denoise', name), [['remove-fringes', {}]]);
    const { width, height } = clean;
    const shifts = { red: (r: number) => 1.5 * r, blue: (r: number) => -0.5 * r - r ** 3 };
    const { data } = withFringes(sceneOf(await develop(samplePath('denoise', name))), {
      width,
      height,
      ...shifts,
    });
    const codes = Uint8ClampedArray.from(data, (light) => 255 * encode(light));
    const path = join(scratch, `fringed-${name}`);
    await sharp(codes, { raw: { width, height, channels: 4 } }).toFile(path);
    const before = differenceOf(await develop(path), clean);
    const after = differenceOf(await develop(path, [['remove-fringes', {}]]), clean);
    yield figure(`Mean ΔE after removing fringes of 1.5 px: ${name}`, after, {
      atMost: Number((before / 2).toFixed(2)),
      peers: { before },
    });
  }
  for (const name of ['dahlia.jpg', 'canyon.jpg', 'sunset_pier.jpg', 'portrait_bar.jpg']) {
    const path = samplePath('photos', name);
    const view = { region: { x: 200, y: 200, width: 1500, height: 1000 } };
    const plain = await develop(path, [], view);
    for (const type of ['remove-fringes', 'defringe']) {
      const change = differenceOf(await develop(path, [[type, {}]], view), plain);
      yield figure(`Mean ΔE that ${type} makes in a corner of a finished photo: ${name}`, change, {
        atMost: 0.3,
        digits: 3,
      });
    }
  }
}

export const subject: Subject = {
  needsSampleData: true,
  async *measure(studio) {
    if (hasLensfun && existsSync(DEBIAN_DATABASE)) {
      yield* besideLensfun();
      yield await canonBesideLensfun(studio);
    } else {
      yield skipped('Lens profiles beside Lensfun', 'install liblensfun1');
    }
    yield* fringes(studio);
  },
};
