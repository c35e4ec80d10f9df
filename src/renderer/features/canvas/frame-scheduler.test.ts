import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { FIRST_DRAFT_BYTES } from './draft-budget.ts';
import { draftRequest, type FrameRequest, type Scene } from './frame-request.ts';
import { REST_MILLISECONDS, createFrameScheduler } from './frame-scheduler.ts';
import { FIT, place, type Viewport } from '../../state/photos/viewport.ts';

const RENDER_MILLISECONDS = 10;
const picture = { width: 6000, height: 4000 };
const stage = { width: 2480, height: 1700, pixelRatio: 2 };
const fitScale = 0.4;

function sceneOf(value: string, midGesture = false): Scene {
  const document = { format: 'tintype' as const, version: 1, nodes: [], output: value };
  const subject = { photoId: 'a', document, profile: 'srgb' as const };
  return { subject, picture, stage, placement: place(FIT, picture, stage), midGesture };
}

const viewed = (scene: Scene, viewport: Viewport) => ({
  ...scene,
  placement: place(viewport, picture, stage),
});
const bytesOf = ({ region }: FrameRequest) => region.width * region.height * 4;
const settle = () => vi.advanceTimersByTimeAsync(10_000);

function start(milliseconds: number | ((request: FrameRequest) => number) = RENDER_MILLISECONDS) {
  const requests: FrameRequest[] = [];
  const dryRuns: FrameRequest[] = [];
  const scheduler = createFrameScheduler(
    (request) => {
      requests.push(request);
      const time = typeof milliseconds === 'number' ? milliseconds : milliseconds(request);
      return new Promise((resolve) => setTimeout(resolve, time));
    },
    (request) => dryRuns.push(request),
  );
  return { requests, dryRuns, ...scheduler };
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test('a still scene costs one frame at screen scale, and then nothing', async () => {
  const { show, requests } = start();
  const scene = sceneOf('a');
  show(scene);
  await settle();
  show({ ...scene });
  expect(requests).toMatchObject([{ scale: fitScale, region: { width: 2400, height: 1600 } }]);
  expect(vi.getTimerCount()).toBe(0);
});

test('one frame is in flight, and the latest scene wins', async () => {
  const { show, requests } = start();
  for (const value of 'abcd') show(sceneOf(value));
  expect(requests).toHaveLength(1);
  await settle();
  expect(requests.map(({ subject }) => subject.document.output)).toEqual(['a', 'd']);
});

test('a drag gets drafts of one scale, and the full frame of its last value on resting', async () => {
  const { show, requests } = start();
  for (const value of 'abcdef') {
    show(sceneOf(value, true));
    await vi.advanceTimersByTimeAsync(REST_MILLISECONDS / 2);
  }
  expect(new Set(requests.map(({ scale }) => scale)).size).toBe(1);
  expect(Math.max(...requests.map(bytesOf))).toBeLessThanOrEqual(FIRST_DRAFT_BYTES);
  await settle();
  expect(requests.slice(6)).toMatchObject([
    { scale: fitScale, subject: { document: { output: 'f' } } },
  ]);
});

test('a slow machine gets smaller drafts, from its next drag on', async () => {
  const { show, requests } = start(100);
  for (const drag of ['abc', 'def']) {
    for (const value of drag) {
      show(sceneOf(value, true));
      await vi.advanceTimersByTimeAsync(110);
    }
    show(sceneOf('lifted'));
    await settle();
  }
  const drafts = requests.filter(({ purpose }) => purpose === 'draft');
  const shares = drafts.map((draft) => Math.round((8 * bytesOf(draft)) / FIRST_DRAFT_BYTES));
  expect(shares).toEqual([8, 8, 8, 1, 1, 1]);
});

/** The purposes of the frames in each of some drags, with a rest after each. */
async function purposesOfDrags(show, requests: FrameRequest[], drags: number) {
  const purposes = [];
  for (let drag = 0; drag < drags; drag++) {
    requests.length = 0;
    for (let move = 0; move < 12; move++) {
      show(sceneOf(`${drag} ${move}`, true));
      await vi.advanceTimersByTimeAsync(120);
    }
    purposes.push([...new Set(requests.map(({ purpose }) => purpose))].join());
    show(sceneOf(`lifted ${drag}`));
    await settle();
  }
  return purposes;
}

test('a machine that keeps up drags at full size, however timid its first drag was', async () => {
  // The first frame is slow. Then the 15 MB of this window take 19 ms, 6 of them overhead.
  let frames = 0;
  const { show, requests } = start((request) => (frames++ ? 6 + bytesOf(request) / 1.2e6 : 400));
  show(sceneOf('opened'));
  await settle();
  expect(await purposesOfDrags(show, requests, 3)).toEqual(['draft', 'full', 'full']);
});

test('time spent waiting for a compile does not shrink the drafts', async () => {
  const requests: FrameRequest[] = [];
  const { show } = createFrameScheduler(async (request, arrived) => {
    requests.push(request);
    await new Promise((resolve) => setTimeout(resolve, 110));
    arrived(100);
  });
  show(sceneOf('opened'));
  await settle();
  expect(await purposesOfDrags(show, requests, 2)).toEqual(['full', 'full']);
});

test('a slow filter gets coarser drafts within its first drag, and sharpens on release', async () => {
  // 300 ms at the largest draft, and so 38 ms at an eighth of it.
  const { show, requests } = start((request) => (300 * bytesOf(request)) / FIRST_DRAFT_BYTES);
  for (let move = 0; move < 16; move++) {
    show(sceneOf(`${move}`, true));
    await vi.advanceTimersByTimeAsync(50);
  }
  show(sceneOf('lifted'));
  await settle();
  const shares = requests.map((request) => Math.round((8 * bytesOf(request)) / FIRST_DRAFT_BYTES));
  expect(shares.slice(0, 5)).toEqual([8, 8, 1, 1, 1]);
  expect(requests.at(-1)).toMatchObject({ scale: fitScale, purpose: 'full' });
});

test('the next drag’s first draft is dryRunPlace once, while nothing else is wanted', async () => {
  const { show, requests, dryRuns } = start(50);
  for (const value of 'ab') {
    show(sceneOf(value));
    await settle();
  }
  show(sceneOf('c', true));
  const { scale, region } = requests.at(-1);
  expect(dryRuns).toMatchObject([{ purpose: 'draft', scale, region }]);
});

test('the next draft is asked for as soon as one arrives, and never two at once', async () => {
  const arrivals: (() => void)[] = [];
  const { show } = createFrameScheduler(async (_, arrived) => {
    arrivals.push(arrived);
    await new Promise((resolve) => setTimeout(resolve, RENDER_MILLISECONDS * arrivals.length));
  });
  for (const value of 'ab') show(sceneOf(value, true));
  arrivals[0]();
  expect(arrivals).toHaveLength(2);
  show(sceneOf('c', true));
  await vi.advanceTimersByTimeAsync(RENDER_MILLISECONDS);
  expect(arrivals).toHaveLength(2);
});

test('lifting the pointer brings the full frame without waiting for a rest', async () => {
  const { show, requests } = start();
  const scene = sceneOf('a', true);
  show(scene);
  show({ ...scene, midGesture: false });
  await vi.advanceTimersByTimeAsync(RENDER_MILLISECONDS);
  expect(requests[1]?.scale).toBe(fitScale);
});

test('a magnified view renders what is visible, then one backdrop', async () => {
  const { show, requests } = start();
  show(viewed(sceneOf('a'), { zoom: 4, center: [0, 0] }));
  await settle();
  expect(requests).toMatchObject([
    { purpose: 'full', scale: 1, region: { x: 0, y: 0, width: 620, height: 425 } },
    { purpose: 'backdrop', region: { width: 1024 } },
  ]);
});

test('a pan gets drafts, and ends on a full frame', async () => {
  const { show, requests } = start();
  const scene = sceneOf('a');
  for (const x of [0.4, 0.45, 0.5, 0.55]) {
    show(viewed(scene, { zoom: 1, center: [x, 0.5] }));
    await vi.advanceTimersByTimeAsync(RENDER_MILLISECONDS / 2);
  }
  await settle();
  const views = requests.filter(({ purpose }) => purpose !== 'backdrop');
  expect(views.map(({ scale }) => scale === 1)).toEqual([true, false, false, true]);
});

test('no draft is over the limit, whatever the picture, the window and the view', () => {
  const size = (max: number) =>
    fc.record({ width: fc.integer({ min: 1, max }), height: fc.integer({ min: 1, max }) });
  const fraction = fc.nat(1000).map((count) => count / 1000);
  const viewports = fc.record({
    zoom: fc.oneof(
      fc.constant('fit' as const),
      fraction.map((f) => 2 ** (10 * f - 5)),
    ),
    center: fc.tuple(fraction, fraction),
  });
  fc.assert(
    fc.property(size(30_000), size(6016), viewports, (anyPicture, anyStage, viewport) => {
      const placement = place(viewport, anyPicture, { ...anyStage, pixelRatio: 2 });
      const scene = { ...sceneOf('a'), picture: anyPicture, stage: anyStage, placement };
      expect(bytesOf(draftRequest(scene, FIRST_DRAFT_BYTES))).toBeLessThanOrEqual(
        FIRST_DRAFT_BYTES,
      );
    }),
    { seed: 1, numRuns: 5000 },
  );
});

test('a frame made with old measurements is made again at rest, even if it was at full size', async () => {
  const { requests, show } = start();
  const small = { width: 60, height: 40 };
  const scene = { ...sceneOf('a', true), picture: small, placement: place(FIT, small, stage) };
  show({ ...scene, measures: true });
  await settle();
  expect(requests.map(({ purpose, dragging }) => [purpose, dragging])).toEqual([
    ['full', true],
    ['full', undefined],
  ]);
});
