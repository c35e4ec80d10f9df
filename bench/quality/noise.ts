// Denoise, beside its first process and OpenCV. docs/detail.md has the figures.

import { basename, join } from 'node:path';
import sharp from 'sharp';
import { gaussianNoise } from '../../testing/grain.ts';
import { psnr } from '../../testing/measures.ts';
import { outputOf, pythonWithOpenCv } from '../../testing/programs.ts';
import { samplePath } from '../../testing/sample-data.ts';
import { meanOf } from '../../testing/statistics.ts';
import type { Finding } from '../benchmark.ts';
import { documentOf, type Edit } from '../edits.ts';
import { figure, type Studio, type Subject } from '../quality.ts';

const KODAK = ['kodak03.png', 'kodak19.png', 'kodak23.png'];
const LEVELS = 25;

/** One noisy frame and the mean of many, and the most that process 1 reaches by hand. */
const REAL_PAIRS = { Canon5D2_5_160_6400_circuit_11: 33.1, Sony_4_200_3200_door_10: 37.2 };

const AUTO = { auto: true };
const decibels = { unit: ' dB' };

type Pair = readonly [noisy: string, clean: string];

async function noisyCopy(clean: string, noisy: string, seed: number): Promise<Pair> {
  const { data, info } = await sharp(clean).raw().toBuffer({ resolveWithObject: true });
  const random = gaussianNoise(seed);
  const codes = Uint8ClampedArray.from(data, (code) => code + LEVELS * random());
  await sharp(codes, { raw: info }).toFile(noisy);
  return [noisy, clean];
}

async function ours({ develop }: Studio, pairs: readonly Pair[], params: Edit[1]): Promise<number> {
  const each = pairs.map(async ([noisy, clean]) =>
    psnr(await develop(noisy, [['denoise', params]]), await develop(clean)),
  );
  return meanOf(await Promise.all(each));
}

async function openCv(
  { develop, scratch }: Studio,
  pairs: readonly Pair[],
  method: 'dct' | 'means',
  strength: number,
): Promise<number | undefined> {
  const python = pythonWithOpenCv();
  if (!python) return undefined;
  const figures = [];
  for (const [index, [noisy, clean]] of pairs.entries()) {
    const result = join(scratch, `${method}-${strength}-${index}.png`);
    const script = join(import.meta.dirname, 'noise-opencv.py');
    await outputOf(python, script, method, `${strength}`, noisy, result);
    figures.push(psnr(await develop(result), await develop(clean)));
  }
  return meanOf(figures);
}

async function* onGaussianNoise(studio: Studio): AsyncIterable<Finding> {
  const pairs = await Promise.all(
    KODAK.map((name, at) =>
      noisyCopy(samplePath('denoise', name), join(studio.scratch, name), at + 1),
    ),
  );
  const peers = {
    'process 1': await ours(studio, pairs, { process: 1, luma: 65, chroma: 100, detail: 0 }),
    "OpenCV's DCT": await openCv(studio, pairs, 'dct', LEVELS),
  };
  for (const params of [AUTO, { luma: 75, chroma: 90, detail: 5 }]) {
    const work = `Mean PSNR of the Kodak pictures with noise of ${LEVELS} levels, ${JSON.stringify(params)}`;
    yield figure(work, await ours(studio, pairs, params), { ...decibels, atLeast: 32, peers });
  }
}

async function* onRealNoise(studio: Studio): AsyncIterable<Finding> {
  for (const [name, atLeast] of Object.entries(REAL_PAIRS)) {
    const pathOf = (kind: string): string => samplePath('denoise', `${name}_${kind}.JPG`);
    const pairs = [[pathOf('real'), pathOf('mean')] as const];
    const peers = {
      untouched: await ours(studio, pairs, { luma: 0, chroma: 0 }),
      "OpenCV's non-local means": await openCv(studio, pairs, 'means', 4),
    };
    yield figure(`PSNR of ${name}, auto`, await ours(studio, pairs, AUTO), {
      ...decibels,
      atLeast,
      peers,
    });
  }
}

async function* onCleanPhotos(studio: Studio): AsyncIterable<Finding> {
  for (const path of KODAK.map((name) => samplePath('denoise', name))) {
    const levels = 255 * 10 ** (-(await ours(studio, [[path, path]], AUTO)) / 20);
    yield figure(`RMS change of the clean ${basename(path)}, auto`, levels, {
      unit: ' levels',
      atMost: 1.5,
    });
  }
}

async function timeOf({ engine }: Studio): Promise<Finding> {
  const path = samplePath('photos', 'canyon.jpg');
  const { width, height } = await engine.render(documentOf(path, []));
  const [began, before] = [performance.now(), process.cpuUsage()];
  // So strong that a clean photo is not passed over.
  await engine.render(documentOf(path, [['denoise', { ...AUTO, luma: 100, chroma: 100 }]]));
  const { user, system } = process.cpuUsage(before);
  return figure(
    'Time to measure and denoise a megapixel',
    (1000 * (performance.now() - began)) / (width * height),
    {
      unit: ' s',
      atMost: 0.5,
      peers: { 'processor time': (user + system) / (width * height) },
    },
  );
}

export const subject: Subject = {
  needsSampleData: true,
  async *measure(studio) {
    yield* onGaussianNoise(studio);
    yield* onRealNoise(studio);
    yield* onCleanPhotos(studio);
    yield await timeOf(studio);
  },
};
