import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { writeDocument } from '../src/engine/index.ts';
import { ms, type Finding, type Workbench } from './benchmark.ts';
import type { Browser } from './browser.ts';
import { withEditor } from './editor.ts';
import { colorEdits, documentOf } from './edits.ts';
import { median, percentile } from './timing.ts';

const SECONDS = 4;
const IDLE_SECONDS = 3;
const MOVES_A_SECOND = 60;

interface Recording {
  /** When each pointer move happened. */
  readonly moves: readonly number[];
  /** When each frame was asked for, and when the animation frame that showed it began. */
  readonly frames: readonly { asked: number; shown: number; bytes: number }[];
}

/** Runs in the page. A frame shows every move that was made before it was asked for. */
const RECORDER = `
  window.recording = { moves: [], frames: [] };
  const asked = [];
  let newestMove = 0;
  const note = (event) => {
    for (const { timeStamp } of event.getCoalescedEvents())
      if (timeStamp > newestMove) recording.moves.push((newestMove = timeStamp));
  };
  for (const type of ['pointerrawupdate', 'pointermove']) addEventListener(type, note, true);
  WebSocket.prototype.send = new Proxy(WebSocket.prototype.send, {
    apply(send, socket, args) {
      if (new TextDecoder().decode(args[0]).includes('"lane":"canvas"')) asked.push(newestMove);
      send.apply(socket, args);
    },
  });
  const { prototype } = CanvasRenderingContext2D;
  prototype.putImageData = new Proxy(prototype.putImageData, {
    apply(put, context, args) {
      const frame = { asked: asked.shift() ?? 0, bytes: args[0].data.length };
      put.apply(context, args);
      requestAnimationFrame(() => recording.frames.push({ ...frame, shown: performance.now() }));
    },
  });`;

const FIND_SLIDER = `document.querySelector('[role=slider][aria-label=Exposure]')?.getBoundingClientRect().toJSON()`;

async function drag(browser: Browser): Promise<Recording> {
  let box: { x: number; y: number; width: number; height: number } | undefined;
  for (let tries = 0; tries < 100 && !box; tries++)
    box = await sleep(200).then(() => browser.evaluate(FIND_SLIDER));
  if (!box) throw new Error('The Exposure slider did not appear.');
  const { x, y, width, height } = box;
  await sleep(3000);

  const mouse = (type: string, seconds: number): Promise<unknown> => {
    // To and fro at one speed, so that every move changes the value and so calls for a frame.
    const swing = 1 - 2 * Math.abs(((seconds + 0.5) % 2) - 1);
    const position = { x: x + width * (0.5 + 0.2 * swing), y: y + height / 2 };
    return browser.send('Input.dispatchMouseEvent', {
      type,
      ...position,
      button: 'left',
      buttons: 1,
      clickCount: 1,
    });
  };
  await browser.evaluate('recording.moves.length = recording.frames.length = 0');
  await mouse('mousePressed', 0);
  const start = performance.now();
  for (let move = 1; move <= SECONDS * MOVES_A_SECOND; move++) {
    await sleep(start + (1000 * move) / MOVES_A_SECOND - performance.now());
    void mouse('mouseMoved', move / MOVES_A_SECOND);
  }
  await mouse('mouseReleased', SECONDS);
  await sleep(1000);
  return browser.evaluate('recording');
}

function findingsOf({ moves, frames }: Recording): Finding[] {
  const [first = 0, last = 0] = [moves[0], moves.at(-1)];
  const during = frames.filter(({ shown }) => shown >= first && shown <= last);
  const rate = (1000 * during.length) / (last - first);
  const delays = moves.map(
    (moved) => (frames.find(({ asked }) => asked >= moved)?.shown ?? Infinity) - moved,
  );
  const delay = percentile(delays, 0.95);
  const size = median(during.map(({ bytes }) => bytes)) / 1e6;
  return [
    {
      work: 'Dragging the first of six adjustments, 24 MP, 1440 × 900 at 2×',
      measured: `${rate.toFixed(1)} frames a second, of ${size.toFixed(1)} MB`,
      target: 'at least 50',
      met: rate >= 50,
    },
    {
      work: 'Input to pixels in that drag, 95th percentile',
      measured: `${ms(delay)}; median ${ms(median(delays))}`,
      target: 'at most 40 ms',
      met: delay <= 40,
    },
  ];
}

/** Timers, animations and repaints would all show on the page's thread. */
async function idling(browser: Browser): Promise<Finding> {
  const spent = async (): Promise<number> => {
    const reply = await browser.send('Performance.getMetrics', {});
    const { metrics } = reply as { metrics: { name: string; value: number }[] };
    return 1000 * (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN);
  };
  await browser.send('Performance.enable', { timeDomain: 'threadTicks' });
  await sleep(2000);
  const before = await spent();
  await sleep(IDLE_SECONDS * 1000);
  const share = ((await spent()) - before) / (IDLE_SECONDS * 1000);
  return {
    work: 'The window, left alone after that drag',
    measured: `${(100 * share).toFixed(2)}% of a core`,
    target: 'under 0.1%',
    met: share < 0.001,
  };
}

export async function sliderDrag({ largePhoto, scratch }: Workbench): Promise<Finding[]> {
  const path = join(scratch, 'drag.tintype');
  const more = [
    ['white-balance', { temperature: 12 }],
    ['sharpen', { amount: 0.8 }],
  ] as const;
  await writeDocument(documentOf(largePhoto, [...colorEdits(), ...more]), path, { force: true });
  return withEditor({ scratch, files: [path], recorder: RECORDER }, async (browser) => [
    ...findingsOf(await drag(browser)),
    await idling(browser),
  ]);
}
