import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import sharp from 'sharp';
import { ms, times, type Finding, type Workbench } from './benchmark.ts';
import type { Browser } from './browser.ts';
import { withEditor } from './editor.ts';
import { median } from './timing.ts';

const ROUNDS = 5;
const REST_MILLISECONDS = 2500;

/** Runs in the page. Notes how long after a drop each picture on the stage reaches the screen. */
const RECORDER = `
  let dropped = 0;
  addEventListener('drop', () => { dropped = performance.now(); window.delays = []; }, true);
  const { prototype } = CanvasRenderingContext2D;
  prototype.putImageData = new Proxy(prototype.putImageData, {
    apply(put, context, args) {
      put.apply(context, args);
      if (!context.canvas.closest('[aria-label=Canvas]')) return;
      requestAnimationFrame(() => delays.push(performance.now() - dropped));
    },
  });`;

async function drop(browser: Browser, path: string): Promise<number[]> {
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await browser.send('Input.dispatchDragEvent', { type, x: 720, y: 400, data });
  }
  await sleep(REST_MILLISECONDS);
  const delays = await browser.evaluate<number[] | undefined>('window.delays');
  if (!delays?.length) throw new Error('The dropped photo was not shown.');
  return delays;
}

/** From the drop of a photo that has never been opened. The web host must be sent all its bytes. */
export function firstPixels({ photo, scratch }: Workbench): Promise<Finding[]> {
  return withEditor({ scratch, files: [], recorder: RECORDER }, async (browser) => {
    await sleep(REST_MILLISECONDS);
    const rounds = [];
    for (let round = 0; round < ROUNDS; round++) {
      const path = join(scratch, `dropped-${round}.jpg`);
      writeFileSync(path, Buffer.concat([readFileSync(photo), Buffer.of(round)]));
      const start = performance.now();
      await sharp(path).resize(1920, 1920, { fit: 'inside' }).raw().toBuffer();
      rounds.push({ peer: performance.now() - start, delays: await drop(browser, path) });
    }
    const first = median(rounds.map(({ delays }) => Math.min(...delays)));
    const last = median(rounds.map(({ delays }) => Math.max(...delays)));
    const peer = median(rounds.map((round) => round.peer));
    return [
      {
        work: 'Dropping a JPEG, to its first pixels',
        measured: `${ms(first)}, ${times(first / peer)} sharp’s 1920 px thumbnail at ${ms(peer)}; the full frame at ${ms(last)}`,
        target: 'at most 3×',
        met: first <= 3 * peer,
      },
    ];
  });
}
