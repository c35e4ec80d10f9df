import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { DRAWN_EYES, drawnFace } from '../../../testing/drawn-face.ts';
import { decode, largestDifference, noise, raster } from '../../../testing/raster.ts';
import { applyFilter } from '../../../testing/render.ts';
import { hasSampleData, samplePath } from '../../../testing/sample-data.ts';
import { faces as faceFinder, pages as pageFinder } from '../resources/vision.ts';

const findIn = (pixels, finder) => finder.make({ picture: { pixels: async () => pixels } });

async function measured(file, edge = 1024) {
  const { data, info } = await sharp(file)
    .resize(edge, edge, { fit: 'inside', withoutEnlargement: true })
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  return { ...info, depth: 16, data: Uint16Array.from(data, (byte) => 257 * byte) };
}

function rasterOf({ width, height, data }) {
  const colorAt = (start) =>
    [...data.subarray(start, start + 3)].map((code) => decode(code / 65535));
  return raster(width, height, (x, y) => colorAt(4 * (y * width + x)));
}

/** In pixels, between fractions that were found and pixels that were expected. */
function furthest(found, expected, { width, height }) {
  return Math.max(
    ...expected.map(([x, y], index) =>
      Math.hypot(found[index][0] * width - x, found[index][1] * height - y),
    ),
  );
}

/** A written page on a desk of planks, with a pen across one edge. */
function desk(corners, paper = '#f2efe6', wood = '#7a5c40') {
  const planks = [40, 130, 220].map(
    (y) => `<path d="M0 ${y}l400 12" stroke="#0004" stroke-width="2"/>`,
  );
  const writing = [110, 130, 150, 170].map(
    (y) => `<path d="M150 ${y}l110 8" stroke="#225" stroke-width="4" stroke-dasharray="5 3 9 4"/>`,
  );
  const page = `<polygon points="${corners.join(' ')}" fill="${paper}"/>`;
  const pen = '<path d="M270 200l110 40" stroke="#111" stroke-width="9"/>';
  const parts = [
    `<rect width="400" height="300" fill="${wood}"/>`,
    ...planks,
    page,
    ...writing,
    pen,
  ];
  return measured(Buffer.from(`<svg width="400" height="300">${parts.join('')}</svg>`));
}

const PAGE = [
  [110, 45],
  [300, 70],
  [335, 265],
  [60, 240],
];

describe('pages', () => {
  it.each([
    ['on dark wood', undefined, undefined],
    ['that differs from its desk only in tint', '#dcdcc0', '#dadada'],
  ])('a page %s is found to a pixel, clockwise from its top left', async (_, paper, wood) => {
    const picture = await desk(PAGE, paper, wood);
    expect(furthest((await findIn(picture, pageFinder))[0], PAGE, picture)).toBeLessThan(1);
  });

  it('a page that runs out of the picture is closed parallel to its far side', async () => {
    const picture = await desk([
      [100, -50],
      [300, -30],
      [300, 270],
      [100, 250],
    ]);
    const seen = [
      [100, 0],
      [300, 20],
      [300, 270],
      [100, 250],
    ];
    expect(furthest((await findIn(picture, pageFinder))[0], seen, picture)).toBeLessThan(1);
  });

  it('the filter finds the corners itself when asked, and says so when there are none', async () => {
    const image = rasterOf(await desk(PAGE));
    const [topLeft, topRight, bottomRight, bottomLeft] = PAGE.map(([x, y]) => [x / 400, y / 300]);
    const given = await applyFilter(
      'perspective-correct',
      { topLeft, topRight, bottomRight, bottomLeft },
      { image },
    );
    const found = await applyFilter('perspective-correct', { find: true }, { image });
    expect(Math.hypot(found.width - given.width, found.height - given.height)).toBeLessThan(4);
    const blank = { image: raster(40, 1, () => [0.5]) };
    await expect(applyFilter('perspective-correct', { find: true }, blank)).rejects.toThrow(
      'No page, sign or screen with straight edges was found in "image".',
    );
  });

  it.skipIf(!hasSampleData)(
    'the notebook is found, though the frame cuts off its top',
    async () => {
      const picture = await measured(samplePath('photos/notebook_perspective.jpg'), 700);
      const [[, , ...lower]] = await findIn(picture, pageFinder);
      // Model-labelled: the lower corners of its cover.
      expect(
        furthest(
          lower,
          [
            [642, 317],
            [62, 387],
          ],
          picture,
        ),
      ).toBeLessThan(10);
    },
  );
});

describe('faces', () => {
  it('big-eyes finds the eyes of a drawn face, and leaves a picture with none alone', async () => {
    const picture = await measured(await drawnFace());
    const faces = await findIn(picture, faceFinder);
    expect(faces).toHaveLength(1);
    expect(furthest(faces[0].eyes, DRAWN_EYES, picture)).toBeLessThan(3);
    const image = rasterOf(picture);
    const stored = await applyFilter('big-eyes', { eyes: [faces[0].eyes] }, { image });
    expect(largestDifference(stored, image)).toBeGreaterThan(100);
    expect(largestDifference(await applyFilter('big-eyes', {}, { image }), stored)).toBeLessThan(1);
    const empty = noise(30, 20);
    expect(
      largestDifference(await applyFilter('big-eyes', {}, { image: empty }), empty),
    ).toBeLessThan(0.001);
  });

  // The eyes are those that face-api's own code gives, on TensorFlow.js.
  it.skipIf(!hasSampleData).each([
    [
      'portrait_astronaut.png',
      [
        [203.3, 99.8],
        [246.2, 102.5],
      ],
    ],
    [
      'portrait_bar.jpg',
      [
        [497.1, 201.7],
        [537.6, 201.3],
      ],
    ],
  ])('%s has one face', async (name, eyes) => {
    const picture = await measured(samplePath('photos', name));
    const faces = await findIn(picture, faceFinder);
    expect(faces).toHaveLength(1);
    expect(furthest(faces[0].eyes, eyes, picture)).toBeLessThan(2);
  });
});
