import { describe, expect, it } from 'vitest';
import { gaussianNoise } from '../../../testing/grain.ts';
import { estimateNoise } from './estimate.ts';
import { patchesOf } from './patches.ts';
import { blockSpectrumOf, evenNoise } from './profile.ts';

const [WIDTH, HEIGHT] = [256, 192];

function profileOf(sampleAt, depth = 16) {
  const samples = Array.from({ length: 3 * WIDTH * HEIGHT }, (_, at) =>
    sampleAt(Math.floor(at / 3) % WIDTH, Math.floor(at / 3 / WIDTH), at % 3),
  );
  const data =
    depth === 16 ? Uint16Array.from(samples, (each) => 65535 * each) : Float32Array.from(samples);
  const pixels = { width: WIDTH, height: HEIGHT, channels: 3, depth, data };
  return estimateNoise(patchesOf(pixels), depth === 32);
}

function expectWithin(share, found, wanted) {
  expect(Math.abs(found / wanted - 1)).toBeLessThan(share);
}

describe('measuring noise', () => {
  it.each([0.01, 0.06])('finds white noise of %f in every fine band, beside texture', (sigma) => {
    const random = gaussianNoise(1);
    const texture = (x, y) => (x < 128 ? 0.15 * Math.sin(x * 1.1) * Math.sin(y * 0.7) : y / 2000);
    const { luma, chroma } = profileOf((x, y) => 0.45 + texture(x, y) + sigma * random());
    for (const { byBand } of [luma, chroma]) {
      for (const deviation of byBand.slice(0, 4)) expectWithin(0.12, deviation, sigma);
    }
  });

  it('follows noise that falls as the picture brightens', () => {
    const random = gaussianNoise(2);
    const sigmaAt = (tone) => 0.05 - 0.04 * tone;
    const { luma } = profileOf((x) => {
      const tone = 0.2 + 0.2 * Math.floor(x / 64);
      return tone + sigmaAt(tone) * random();
    });
    for (const step of [2, 4, 6, 8]) {
      expectWithin(0.1, luma.byBrightness[step] * luma.byBand[2], sigmaAt(step / 10));
    }
  });

  it('finds no colour in grey noise', () => {
    const random = gaussianNoise(3);
    let grain = 0;
    const { luma, chroma } = profileOf((_x, _y, channel) => {
      if (channel === 0) grain = 0.02 * random();
      return 0.5 + grain;
    });
    expectWithin(0.1, luma.byBand[1], 0.02 * Math.sqrt(3));
    expect(Math.max(...chroma.byBand)).toBeLessThan(0.25 / 255);
  });

  it('is not misled by a blown sky', () => {
    const random = gaussianNoise(4);
    const { luma } = profileOf((_x, y) => (y < 110 ? 1 : 0.4 + 0.04 * random()));
    expectWithin(0.1, luma.byBrightness[4] * luma.byBand[1], 0.04);
  });

  it("finds a sensor's noise level from below black to above white", () => {
    const random = gaussianNoise(5);
    const { luma } = profileOf((x) => {
      const light = [0, 0.05, 0.3, 1.5][Math.floor(x / 64)];
      return light + 0.02 * Math.sqrt(light + 0.02) * random();
    }, 32);
    for (const level of luma.byBrightness) expectWithin(0.15, level, 1);
  });

  it("does not take grey texture all over a RAW file for its sensor's noise", () => {
    const random = gaussianNoise(6);
    let grass = 0;
    const { luma, chroma } = profileOf((_x, _y, channel) => {
      if (channel === 0) grass = 0.02 * random();
      return 0.2 + grass + 0.005 * random();
    }, 32);
    expectWithin(0.2, luma.byBand[2], chroma.byBand[2]);
  });
});

describe("a block's spectrum of white noise", () => {
  const white = evenNoise([2, 2, 2, 2, 2, 2]);

  it('is its variance, over the pixels that a reduced picture averages', () => {
    for (const variance of blockSpectrumOf(white, 1, 0)) expect(variance).toBeCloseTo(4, 9);
    for (const variance of blockSpectrumOf(white, 1 / 3, 0)) expect(variance).toBeCloseTo(4 / 9, 9);
  });

  it('has, after halving, the variance that the binomial leaves', () => {
    const total = blockSpectrumOf(white, 1, 1).reduce((sum, variance) => sum + variance);
    expect(total / 64).toBeCloseTo(4 * (252 / 1024) ** 2, 9);
  });
});
