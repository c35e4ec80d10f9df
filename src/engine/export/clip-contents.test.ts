// What a clip holds besides its colours: alpha, surround sound and a date.
import { afterAll, describe, expect, test } from 'vitest';
import { counting, decodeClip, hasFfmpeg, makeClip, probeClip } from '../../../testing/clips.ts';
import { hasExiftool, readTags } from '../../../testing/exiftool.ts';
import { outputOf } from '../../../testing/programs.ts';
import { useScratchFolder } from '../../../testing/scratch-folder.ts';
import { photoDocument } from '../../core/graph/recipe.ts';
import { Engine } from '../index.ts';

const at = useScratchFolder();
const engine = await Engine.create({ backend: 'cpu' });
afterAll(() => engine.close());

describe.skipIf(!hasFfmpeg)('a clip', () => {
  test.each(['libvpx', 'libvpx-vp9'])(
    'from %s keeps its alpha, which video puts over white',
    async (codec) => {
      const clearOnTheLeft =
        'color=s=64x32:r=10:d=0.3,format=yuva420p,geq=16:128:128:255*gte(X\\,32)';
      const path = await makeClip(
        at('a.webm'),
        `-f lavfi -i ${clearOnTheLeft} -c:v ${codec} -auto-alt-ref 0`,
      );
      const { data } = await engine.render({ ...photoDocument(path), time: 0.2 });
      expect(data[3]).toBeLessThan(2);
      expect(data.at(-1)).toBeGreaterThan(253);
      await engine.exportClip(photoDocument(path), at('b.mp4'));
      const frames = await decodeClip(at('b.mp4'));
      expect(frames[0]).toBeGreaterThan(250);
      expect(frames.at(-1)).toBeLessThan(5);
    },
  );

  test('keeps six channels of sound in WebM, each in its place', async () => {
    const rightSurround = 'aevalsrc=0|0|0|0|0|sin(2000*t)/2:c=5.1(side):d=0.3';
    const path = await makeClip(
      at('a.mp4'),
      `${counting(3)} -f lavfi -i ${rightSurround} -c:a ac3`,
    );
    await engine.exportClip(photoDocument(path), at('b.webm'));
    expect((await probeClip(at('b.webm'))).streams[1]).toMatchObject({
      codec_name: 'opus',
      channels: 6,
    });
    const sound = await outputOf('ffmpeg', '-v', 'error', '-i', at('b.webm'), '-f', 'f32le', '-');
    const peaks = Array(6).fill(0);
    for (let index = 0; index < sound.length / 4; index++) {
      peaks[index % 6] = Math.max(peaks[index % 6], sound.readFloatLE(4 * index));
    }
    expect(peaks.map((peak) => Math.round(2 * peak))).toEqual([0, 0, 0, 0, 0, 1]);
  });

  describe.skipIf(!hasExiftool)('gives a still', () => {
    const UTC = '-metadata creation_time=2024-02-03T07:05:38Z';
    const PHONE = Object.entries({
      creationdate: '2024-02-03T18:05:38+1100',
      model: 'Phone',
      'location.ISO6709': '-33.8568+151.2153+005.000/',
    }).map(([name, value]) => `-metadata com.apple.quicktime.${name}=${value}`);

    async function stillTags(name, args, options) {
      const path = await makeClip(at(name), `${counting(2)} ${args}`);
      await engine.export(photoDocument(path), at('still.jpg'), options);
      return (await readTags(at('still.jpg')))[0];
    }

    test.each(['a.mp4', 'a.mkv'])('the date of %s', async (name) => {
      expect(await stillTags(name, UTC)).toMatchObject({
        'ExifIFD:DateTimeOriginal': '2024:02:03 07:05:38',
        'ExifIFD:OffsetTimeOriginal': '+00:00',
      });
    });

    test.each([
      ['all', [33.8568, 'S', 151.2153, 'E']],
      ['no-location', Array(4).fill(undefined)],
    ])('a phone’s local time, and its place as "%s" says', async (metadata, place) => {
      const args = [UTC, ...PHONE, '-movflags use_metadata_tags'].join(' ');
      const tags = await stillTags('a.mov', args, { metadata });
      expect(tags).toMatchObject({
        'ExifIFD:DateTimeOriginal': '2024:02:03 18:05:38',
        'ExifIFD:OffsetTimeOriginal': '+11:00',
        'IFD0:Model': 'Phone',
      });
      const names = ['Latitude', 'LatitudeRef', 'Longitude', 'LongitudeRef'];
      expect(names.map((name) => tags[`GPS:GPS${name}`])).toEqual(place);
    });
  });
});
