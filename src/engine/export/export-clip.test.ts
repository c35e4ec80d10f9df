import { readdir, readFile, writeFile } from 'node:fs/promises';
import { afterAll, describe, expect, test } from 'vitest';
import {
  counting,
  countOf,
  decodeClip,
  hasFfmpeg,
  LOSSLESS,
  makeClip,
  probeClip,
} from '../../../testing/clips.ts';
import { outputOf } from '../../../testing/programs.ts';
import { useScratchFolder } from '../../../testing/scratch-folder.ts';
import { photoDocument } from '../../core/graph/recipe.ts';
import type { TintypeDocument } from '../../core/document/schema.ts';
import { Engine } from '../index.ts';

const at = useScratchFolder();
const engine = await Engine.create({ backend: 'cpu' });
afterAll(() => engine.close());

function filtered(path: string, type: string, params = {}): TintypeDocument {
  const plain = photoDocument(path);
  const node = { id: 'edit', type, params, inputs: { image: plain.output } };
  return { ...plain, nodes: [...plain.nodes, node], output: node.id };
}

const flat = (format: string, codes: string, tags: string): string =>
  `-f lavfi -i color=s=64x64:d=0.08,format=${format},geq=${codes} -vf setparams=${tags} -c:v ffv1`;

/** The first sample of each plane of a 64 × 64 clip, as it is stored. */
async function codesOf(path: string, bytes: 1 | 2): Promise<number[]> {
  const planes = await decodeClip(path, '');
  return [0, 4096, 5120].map((index) => planes.readUIntLE(index * bytes, bytes));
}

function expectNear(actual: readonly number[], expected: readonly number[], within: number): void {
  expect(actual).toHaveLength(expected.length);
  const errors = actual.map((value, index) => Math.abs(value - expected[index]!));
  expect(Math.max(...errors), `${actual.join()} against ${expected.join()}`).toBeLessThanOrEqual(
    within,
  );
}

describe.skipIf(!hasFfmpeg)('a clip, exported,', () => {
  test('has every frame at its own time, however uneven, and the very same sound', async () => {
    const uneven =
      ' -f lavfi -i sine=d=2 -vf settb=1/1000,setpts=250+N*N*10+N*30 -fps_mode passthrough -enc_time_base:v 1/1000';
    const source = await makeClip(at('in.mp4'), `${counting(12)}${uneven} ${LOSSLESS}`);
    const { path, frames } = await engine.exportClip(photoDocument(source), at('-50%d: out.mov'));

    const [before, after] = await Promise.all([probeClip(source), probeClip(path)]);
    expect(before.times.slice(0, 3)).toEqual([0.25, 0.29, 0.35]);
    expectNear(after.times, before.times, 1e-6);
    const greys = await decodeClip(path, '-s 1x1 -pix_fmt rgb24');
    expect([...greys].filter((_, index) => index % 3 === 1).map(countOf)).toEqual([
      ...Array(frames).keys(),
    ]);
    const soundOf = (file: string) =>
      outputOf('ffmpeg', '-i', `file:${file}`, '-vn', '-t', '1.9', '-f', 'md5', '-').then(String);
    expect(await soundOf(path)).toBe(await soundOf(source));
  });

  test.each(['mp4', 'webm'])(
    'in %s keeps its length, with even sides and sound that fits',
    async (format) => {
      const source = await makeClip(
        at('in.mkv'),
        '-f lavfi -i testsrc=s=35x21:r=25:d=0.4 -f lavfi -i sine=d=0.2 -c:v ffv1 -c:a flac',
      );
      const result = await engine.exportClip(
        filtered(source, 'rotate', { angle: 90 }),
        at(`out.${format}`),
      );
      const { streams, times, format: file } = await probeClip(result.path);
      expect(streams).toMatchObject([
        { width: 20, height: 34, r_frame_rate: '25/1' },
        { codec_name: format === 'mp4' ? 'aac' : 'opus' },
      ]);
      expect(times).toHaveLength(10);
      expectNear([Number(file['duration']), result.duration], [0.4, 0.4], 0.01);
    },
  );

  test('keeps 10 bits, its primaries and its codes', async () => {
    const tags = 'colorspace=bt709:color_primaries=smpte432:color_trc=bt709';
    const source = await makeClip(at('in.mkv'), flat('yuv420p10le', '470:386:697', tags));
    const { path } = await engine.exportClip(photoDocument(source), at('out.mp4'), {
      quality: 100,
    });
    expect((await probeClip(path)).streams).toMatchObject([
      {
        codec_tag_string: 'hvc1',
        pix_fmt: 'yuv420p10le',
        color_primaries: 'smpte432',
        color_transfer: 'bt709',
        color_space: 'bt709',
        color_range: 'tv',
      },
    ]);
    expectNear(await codesOf(path, 2), [470, 386, 697], 1);
  });

  test('has white at the top of the range, from 8 bits to 10 and from there to a picture', async () => {
    const source = await makeClip(at('in.mkv'), flat('yuv420p', '235:128:128', 'colorspace=bt709'));
    const { path } = await engine.exportClip(photoDocument(source), at('out.mov'), { depth: 16 });
    expectNear(await codesOf(path, 2), [940, 512, 512], 1);
    const { data } = await engine.render(photoDocument(path), { depth: 16 });
    expect(data[0]).toBeGreaterThan(65450);
  });

  test('is filtered in linear light, and has the matrix that it is tagged with', async () => {
    // (200, 100, 50) in Rec. 601, at half the light, is (139.6, 66.4, 29.8) on the video curve.
    const source = await makeClip(
      at('in.mkv'),
      flat('yuv420p', '123:91:175', 'colorspace=smpte170m'),
    );
    const { path } = await engine.exportClip(
      filtered(source, 'exposure', { ev: -1 }),
      at('out.mp4'),
    );
    expectNear(await codesOf(path, 1), [84.1, 104.6, 161.6], 1);
  });

  // Both signals are 18% of paper white, which the video curve puts at 0.409.
  test.each([
    ['HLG', 'arib-std-b67', 64 + 876 * 0.3783],
    ['PQ', 'smpte2084', 64 + 876 * 0.4108],
  ])(
    'from %s is in standard range, with its midtones kept, and says so',
    async (name, curve, luma) => {
      const tags = `colorspace=bt2020nc:color_primaries=bt2020:color_trc=${curve}`;
      const source = await makeClip(
        at('in.mkv'),
        flat('yuv420p10le', `${Math.round(luma)}:512:512`, tags),
      );
      const { path, warnings } = await engine.exportClip(photoDocument(source), at('out.mp4'));
      expect(warnings).toEqual([
        `"in.mkv" is HDR (${name}), and is shown and exported in standard range.`,
      ]);
      expectNear(await codesOf(path, 2), [64 + 876 * 0.409, 512, 512], 5);
    },
  );

  test('keeps its tags, or all but the place, or none', async () => {
    const tags = [
      'com.apple.quicktime.location.ISO6709=+48.8577+002.2950/',
      'location=+48.8577+002.2950/',
      'title=Harbour',
    ];
    const source = await makeClip(
      at('in.mov'),
      `${counting(2)} ${LOSSLESS} -movflags use_metadata_tags -metadata ${tags.join(' -metadata ')}`,
    );
    const found = async (metadata: 'all' | 'no-location' | 'none'): Promise<string[]> => {
      const { path } = await engine.exportClip(photoDocument(source), at(`${metadata}.mp4`), {
        metadata,
      });
      const all =
        JSON.stringify((await probeClip(path)).format.tags) + (await readFile(path, 'latin1'));
      return ['48.857', 'Harbour'].filter((text) => all.includes(text));
    };
    expect(await found('all')).toEqual(['48.857', 'Harbour']);
    expect(await found('no-location')).toEqual(['Harbour']);
    expect(await found('none')).toEqual([]);
  });

  test('runs the clock of an animated filter', async () => {
    const source = await makeClip(at('in.mp4'), `${counting(10)} ${LOSSLESS}`);
    const noise = (time: number): TintypeDocument =>
      filtered(source, 'voronoi-noise', { size: 8, time });
    const { data } = await engine.render({ ...noise(1), time: 0.5 });
    expect(data).toEqual((await engine.render(noise(1.5))).data);
    expect(data).not.toEqual((await engine.render(noise(1))).data);
  });

  test('does not flicker with a speck of light, but follows a cut at once', async () => {
    // A ramp from 60 to 123, with a white speck in odd frames. From the ninth frame it is far lighter.
    const luma = "'if(mod(N,2)*lt(X,4)*lt(Y,8),235,60+X+100*gte(N,8))'";
    const source = await makeClip(
      at('in.mp4'),
      `-f lavfi -i color=s=64x32:r=30:d=0.3,format=yuv420p,geq=${luma}:128:128 ${LOSSLESS}`,
    );
    const document = filtered(source, 'equalize');
    const { path } = await engine.exportClip(document, at('out.mp4'), { quality: 100 });
    const middles = [...(await decodeClip(path, '-vf crop=2:16:32:16,scale=1:1 -pix_fmt gray'))];
    const alone = async (time: number): Promise<number> =>
      (await engine.render({ ...document, time })).data[(20 * 64 + 32) * 4]!;
    expect(Math.abs((await alone(0)) - (await alone(0.04)))).toBeGreaterThan(2);
    expectNear(middles.slice(1, 8), middles.slice(0, 7), 1);
    expect(middles[8]).toBeLessThan(140);
  });

  test('that is cancelled leaves the old file, and no draft', async () => {
    const source = await makeClip(at('in.mp4'), `${counting(30)} ${LOSSLESS}`);
    await writeFile(at('out.mp4'), 'old');
    const stopping = new AbortController();
    const onProgress = (fraction: number): void => void (fraction > 0.5 && stopping.abort());
    const request = { force: true, signal: stopping.signal, onProgress };
    await expect(engine.exportClip(photoDocument(source), at('out.mp4'), request)).rejects.toThrow(
      /abort/,
    );
    await expect(engine.exportClip(photoDocument(source), source, { force: true })).rejects.toThrow(
      'it is an input',
    );
    expect(await readdir(at())).toEqual(['in.mp4', 'out.mp4']);
    expect(await readFile(at('out.mp4'), 'utf8')).toBe('old');
  });

  test('stacks to the median of its frames', async () => {
    const source = await makeClip(at('in.mp4'), `${counting(9)} ${LOSSLESS}`);
    const { document, frames } = await engine.stack([source], at('out.png'), { align: 'none' });
    expect(frames.map(({ frame }) => frame)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9]);
    const median = await engine.render({ ...photoDocument(source), time: 0.4 });
    expectNear([...(await engine.render(document)).data], [...median.data], 1);
  });
});
