import { existsSync, readdirSync, renameSync, mkdirSync, rmSync } from 'node:fs';
import { afterEach, beforeAll, expect, it, vi } from 'vitest';
import { largestDifference, sharpOf, storedPixels } from '../../../testing/picture-files.ts';
import { decode, encode } from '../../../testing/raster.ts';
import {
  mottled,
  photograph,
  seenThrough,
  type Camera,
  type Scene,
} from '../../../testing/scenes.ts';
import { useScratchFolder } from '../../../testing/scratch-folder.ts';
import { deviationOf } from '../../../testing/statistics.ts';
import { mainChain } from '../../core/editing/edit-chain.ts';
import {
  addNode,
  findNode,
  updateNodes,
  withParams,
  type ParamValues,
} from '../../core/graph/edit-nodes.ts';
import type { TintypeDocument } from '../../core/document/schema.ts';
import type { Homography } from '../../core/homography.ts';
import { isAligned } from '../../core/graph/stack-frames.ts';
import { STACK_ID, stackDocument } from '../../core/graph/stack-document.ts';
import { Engine, readDocument, writeDocument, type RenderOptions } from '../index.ts';
import { alignFrames } from '../stack/align/align-frames.ts';
import { mergeFrames } from '../stack/merge-frames.ts';
import { ScratchFile } from '../stack/scratch-file.ts';

vi.mock('../stack/align/align-frames.ts', { spy: true });
vi.mock('../stack/merge-frames.ts', { spy: true });

const scratch = useScratchFolder();
const SIZE = { width: 160, height: 120 };
const street = mottled(3);

let engine: Engine;
beforeAll(async () => {
  engine = await Engine.create();
});
afterEach(async () => {
  await engine.close();
  vi.clearAllMocks();
  vi.unstubAllEnvs();
});

const slide = (x: number, y: number): Homography => [1, 0, x, 0, 1, y, 0, 0, 1];

async function shoot(name: string, scene: Scene, camera: Partial<Camera> = {}): Promise<string> {
  await sharpOf(photograph(scene, { ...SIZE, ...camera }))
    .png()
    .toFile(scratch(name));
  return scratch(name);
}

/** Three views of the street, of which the middle one is straight on. */
function threeViews(): Promise<string[]> {
  const views = [slide(-4, 0), slide(0, 0), slide(0, 6)];
  return Promise.all(views.map((view, index) => shoot(`${index}.png`, seenThrough(street, view))));
}

/** The green codes of a document's output, and how far each is from a scene's. */
async function errorsOf(document: TintypeDocument, scene: Scene, options?: RenderOptions) {
  const { width, height, data } = await engine.render(document, { ...options, depth: 16 });
  const errors = Array.from({ length: width * height }, (_, at) => {
    const light = Math.min(1, scene(at % width, Math.floor(at / width)));
    return data[4 * at + 1]! / 257 - 255 * encode(light);
  });
  return { width, height, errors, worst: Math.max(...errors.map(Math.abs)) };
}

function withSettings(document: TintypeDocument, values: ParamValues): TintypeDocument {
  return updateNodes(document, [STACK_ID], (node) => withParams(node, values));
}

/** A camera in the hand, which is straight on at the middle frame. */
function handHeld(index: number, count: number): Homography {
  const off = index - (count >> 1);
  const turn = 0.004 * off;
  return [1, turn, 3 * Math.sin(2 * off), -turn, 1, 3 * Math.sin(3 * off), 2e-6 * off, 0, 1];
}

it.each(['median', 'sigma'] as const)(
  'leaves no trace of moving blocks in the %s',
  async (mode) => {
    const frames = Array.from({ length: 7 }, (_, index) => {
      const [left, top] = [12 + 20 * index, 15 + 12 * index];
      const crowded: Scene = (x, y) =>
        x > left && x < left + 18 && y > top && y < top + 18 ? index % 2 : street(x, y);
      const view = seenThrough(crowded, handHeld(index, 7));
      return shoot(`${index}.png`, view, { noise: 1, seed: index + 1 });
    });
    const document = stackDocument(await Promise.all(frames), { mode, crop: 'none' });
    const inside = async (stack: TintypeDocument): Promise<number> => {
      const { errors, width } = await errorsOf(stack, street);
      const inner = errors.slice(8 * width, -8 * width).filter((_, at) => (at + 8) % width >= 16);
      return Math.max(...inner.map(Math.abs));
    };
    expect(await inside(document)).toBeLessThan(5);
    expect(await inside(withSettings(document, { mode: 'mean' }))).toBeGreaterThan(25);
  },
);

it("gives a median the reference's exposure, unless the frames are taken as they are", async () => {
  const dim: Scene = (x, y) => 0.5 * Math.min(1, street(x, y));
  const frames = [1.2, 1, 1.3].map((gain, index) =>
    shoot(`${index}.png`, (x, y) => gain * dim(x, y)),
  );
  const document = stackDocument(await Promise.all(frames), { crop: 'none' });
  expect((await errorsOf(document, dim)).worst).toBeLessThan(2);
  const plain = await errorsOf(
    withSettings(document, { align: 'none' }),
    (x, y) => 1.2 * dim(x, y),
  );
  expect(plain.worst).toBeLessThan(0.6);
});

it('cuts the noise of 16 hand-held frames at least 3.5 times by their mean', async () => {
  const frames = Array.from({ length: 16 }, (_, index) =>
    shoot(`${index}.png`, seenThrough(street, handHeld(index, 16)), { noise: 8, seed: index + 1 }),
  );
  const document = stackDocument(await Promise.all(frames), { mode: 'mean', crop: 'none' });
  const one = await errorsOf(document, street, { output: 'frame-9' });
  const all = await errorsOf(document, street);
  expect(deviationOf(one.errors) / deviationOf(all.errors)).toBeGreaterThan(3.5);
});

it.each([
  [5, 0],
  [-5, 0],
  [0, 5],
  [0, -5],
])('gives the overlap of two crops that are (%i, %i) apart, with no border', async (x, y) => {
  const frames = [
    await shoot('a.png', street),
    await shoot('b.png', seenThrough(street, slide(x, y))),
  ];
  const shared = seenThrough(street, slide(Math.max(x, 0), Math.max(y, 0)));
  const { width, height, worst } = await errorsOf(stackDocument(frames), shared);
  expect([width, height]).toEqual([SIZE.width - Math.abs(x), SIZE.height - Math.abs(y)]);
  expect(worst).toBeLessThan(1.5);
});

it.each([
  [16, 16, 16, 15],
  [16, 8, 8, 16],
])(
  'names the file and both sizes if %i × %i and %i × %i do not stack',
  async (w, h, width, height) => {
    const flat: Scene = () => 0.2;
    const frames = [
      await shoot('odd.png', flat, { width, height }),
      await shoot('usual.png', flat, { width: w, height: h }),
    ];
    const message = new RegExp(`"odd.png".* ${width} × ${height}.* ${w} × ${h}`);
    for (const align of ['homography', 'none'] as const) {
      await expect(engine.stack(frames, scratch('out.png'), { align })).rejects.toThrow(message);
    }
    expect(existsSync(scratch('out.png'))).toBe(false);
    expect(await engine.stack(await threeViews(), scratch('out.png'))).toMatchObject({
      width: 156,
    });
  },
);

it('leaves out and names a blank frame, even in the middle, where the reference would be', async () => {
  const paths = (await threeViews()).toSpliced(2, 0, await shoot('blank.png', () => 1));
  const { frames, warnings } = await engine.stack(paths, scratch('out.png'), { mode: 'mean' });
  expect(frames.map(({ used }) => used)).toEqual([true, true, false, true]);
  expect(warnings).toEqual([expect.stringMatching(/^"blank.png" is left out because/)]);
  const { data } = await storedPixels(scratch('out.png'));
  const expected = photograph(seenThrough(street, slide(0, 6)), { width: 156, height: 114 });
  expect(
    largestDifference(
      data.filter((_, at) => at % 3 === 0),
      expected.data,
    ),
  ).toBeLessThan(2);
});

it('does not align again on reopening in another folder, or for another mode or reference', async () => {
  const aligned = await engine.alignStack(stackDocument(await threeViews()), STACK_ID);
  await writeDocument(aligned, scratch('stack.tintype'));
  await engine.close();
  const names = readdirSync(scratch());
  mkdirSync(scratch('moved'));
  for (const name of names) renameSync(scratch(name), scratch('moved', name));

  const reopened = await readDocument(scratch('moved', 'stack.tintype'));
  const changed = withSettings(reopened, { mode: 'mean', reference: 1, crop: 'none' });
  expect((await errorsOf(changed, seenThrough(street, slide(-4, 0)))).worst).toBeLessThan(1.5);
  expect(alignFrames).toHaveBeenCalledOnce();

  const stale = (document: TintypeDocument) => !isAligned(document, findNode(document, STACK_ID)!);
  const path = scratch('other.png');
  expect(stale(withSettings(reopened, { align: 'translation' }))).toBe(true);
  expect(stale(updateNodes(reopened, ['frame-1'], (node) => withParams(node, { path })))).toBe(
    true,
  );
});

it('merges once for all the edits that follow, and again when a frame changes on disk', async () => {
  const stack = await engine.alignStack(
    stackDocument(await threeViews(), { mode: 'max' }),
    STACK_ID,
  );
  const edited = (ev: number): TintypeDocument => ({
    ...addNode(stack, { id: 'ev', type: 'exposure', inputs: { image: STACK_ID }, params: { ev } }),
    output: 'ev',
  });
  const shared = seenThrough(street, slide(0, 6));
  await Promise.all([engine.render(edited(1), { scale: 0.5 }), engine.render(edited(2))]);
  expect((await errorsOf(edited(-1), (x, y) => Math.min(1, shared(x, y)) / 2)).worst).toBeLessThan(
    1.5,
  );
  const { passes } = await engine.explain(edited(1));
  expect(passes.map(({ label }) => label)).toEqual(['Stack + Exposure']);
  expect(mergeFrames).toHaveBeenCalledOnce();

  await shoot('0.png', seenThrough(street, slide(0, 0)), { width: 150 });
  expect(await errorsOf(stack, shared)).toMatchObject({ width: 150, height: 114 });
});

it('merges again when every frame changes size, though none of them moves', async () => {
  const shootAll = (width: number): Promise<string[]> =>
    Promise.all([0.2, 0.4].map((grey, at) => shoot(`${at}.png`, () => grey, { width })));
  const unaligned = stackDocument(await shootAll(20), { mode: 'mean', align: 'none' });
  const stack = await engine.alignStack(unaligned, STACK_ID);
  await shootAll(30);
  expect((await engine.render(stack)).width).toBe(30);
});

it('takes frames from other nodes, and passes over one whose source is bypassed', async () => {
  const [dark, light] = [decode(50 / 255), decode(100 / 255)];
  const paths = await Promise.all(
    [dark, light, 1].map((grey, at) => shoot(`${at}.png`, () => grey)),
  );
  let document = stackDocument(paths, { mode: 'mean', align: 'none' });
  const gain = { id: 'gain', type: 'exposure', inputs: { image: 'frame-1' }, params: { ev: 2 } };
  document = updateNodes(addNode(document, gain), ['frame-3'], (node) => ({
    ...node,
    bypass: true,
  }));
  const inputs = { frames: ['gain', 'frame-2', 'frame-3'] };
  document = updateNodes(document, [STACK_ID], (node) => ({ ...node, inputs }));
  expect((await errorsOf(document, () => (4 * dark + light) / 2)).worst).toBeLessThan(0.05);
});

it('shows at once the reference, then a draft, then the result, all in one place', async () => {
  const size = { width: 1300, height: 40 };
  const frames = [0.1, 0.2, 0.6].map((grey, at) => shoot(`${at}.png`, () => grey, size));
  const unaligned = stackDocument(await Promise.all(frames), { mode: 'mean', align: 'none' });
  const document = await engine.alignStack(unaligned, STACK_ID);
  const shown = (grey: number) => errorsOf(document, () => grey, { atOnce: true, lenient: true });
  expect((await shown(0.2)).worst).toBeLessThan(1);
  for (const draft of [true, false]) {
    await engine.prepare(document, STACK_ID, { draft });
    expect(await shown(0.3)).toMatchObject({ ...size, worst: expect.closeTo(0, 0) });
  }
  const changed = withSettings(document, { mode: 'max' });
  const { worst } = await errorsOf(changed, () => 0.2, { atOnce: true, lenient: true });
  expect(worst).toBeLessThan(1);
  expect(vi.mocked(mergeFrames).mock.calls.map(([, { scale }]) => scale)).toEqual([1024 / 1300, 1]);
});

it('names a stack whose saved homography has no inverse', async () => {
  const homography = [1, 2, 0, 2, 4, 0, 0, 0, 1];
  const frames = [{ ...SIZE, from: 'frame-1', recipe: '', used: true, homography }];
  const alignments = { model: 'homography', reference: 'frame-1', frames };
  const document = withSettings(stackDocument(await threeViews()), { alignments });
  await expect(engine.render(document)).rejects.toThrow('The node "stack" has "alignments" set to');
});

it('shows one frame as it lies in the result', async () => {
  const document = withSettings(stackDocument(await threeViews()), { solo: 1 });
  const { width, height, worst } = await errorsOf(document, seenThrough(street, slide(0, 6)));
  expect([width, height, worst < 1.5]).toEqual([156, 114, true]);
  expect(mergeFrames).not.toHaveBeenCalled();
});

it('reports rising progress, and on being cancelled leaves no file behind or open', async () => {
  const paths = await threeViews();
  mkdirSync(scratch('temporary'));
  vi.stubEnv('TMPDIR', scratch('temporary'));
  const closing = vi.spyOn(ScratchFile.prototype, 'close');
  const controller = new AbortController();
  const onProgress = (fraction: number): void => {
    expect(readdirSync(scratch('temporary'))).toEqual([]);
    if (fraction > 0.5) controller.abort();
  };
  const { signal } = controller;
  await expect(engine.stack(paths, scratch('out.png'), { signal, onProgress })).rejects.toThrow(
    'abort',
  );
  expect(closing).toHaveBeenCalledOnce();
  expect(existsSync(scratch('out.png'))).toBe(false);

  const fractions: number[] = [];
  await engine.stack(paths, scratch('out.png'), { onProgress: (done) => fractions.push(done) });
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(fractions.at(-1)).toBe(1);
});

it('tone-maps an HDR merge by nodes, unless the file holds floats', async () => {
  const bracket = [4, 1, 0.25].map((gain, at) =>
    shoot(`${at}.png`, (x, y) => 3 * gain * street(x, y)),
  );
  const paths = await Promise.all(bracket);
  const chainFor = async (name: string, depth: 16 | 32): Promise<string[]> => {
    const { document } = await engine.stack(paths, scratch(name), {
      mode: 'hdr',
      align: 'none',
      depth,
    });
    return mainChain(document).map(({ type }) => type);
  };
  expect(await chainFor('shown.tif', 16)).toEqual(['stack', 'tone', 'tone-map', 'auto-tone']);
  expect(await chainFor('radiance.tif', 32)).toEqual(['stack']);
  const { data } = await engine.render(stackDocument([scratch('radiance.tif')]), {
    output: 'frame-1',
    depth: 32,
  });
  expect(data.some((light) => light > 1.5)).toBe(true);
});

it('merges a stack whose mode is automatic as its frames suggest', async () => {
  const bracket = [0.25, 1, 4].map((gain) => shoot(`${gain}.png`, (x, y) => gain * street(x, y)));
  const document = stackDocument(await Promise.all(bracket), { align: 'none' });
  const pixelsAs = async (mode: string) =>
    (await engine.render(withSettings(document, { mode }))).data;
  const automatic = await pixelsAs('auto');
  expect(automatic).toEqual(await pixelsAs('exposure'));
  expect(automatic).not.toEqual(await pixelsAs('median'));
});

it('needs nothing of an excluded frame, whose file may have gone', async () => {
  const greys = [0.1, 0.3, 0.9].map((light) => shoot(`${light}.png`, () => light));
  const paths = await Promise.all(greys);
  const whole = stackDocument(paths, { mode: 'mean', align: 'none' });
  const document = updateNodes(whole, ['frame-3'], (node) => ({ ...node, bypass: true }));
  const aligned = await engine.alignStack(document, STACK_ID);
  await engine.prepare(aligned, STACK_ID);
  rmSync(paths[2]!);
  expect((await errorsOf(aligned, () => 0.2, { atOnce: true })).worst).toBeLessThan(1);
});
