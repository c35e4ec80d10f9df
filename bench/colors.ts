import { availableParallelism } from 'node:os';
import sharp from 'sharp';
import { findCoreImageFilter } from '../src/core/filters/core-image/installed.ts';
import { Engine } from '../src/engine/index.ts';
import { recycleFrame } from '../src/engine/render/frame-samples.ts';
import { ms, times, type Finding, type Workbench } from './benchmark.ts';
import { colorEdits, documentOf, sharpColorEdits, type Edit } from './edits.ts';
import { FULL_HD, fullHdPhoto } from './full-hd.ts';
import { race } from './timing.ts';

const PIXELS = FULL_HD.width * FULL_HD.height;
const WORK = 'Exposure, contrast, saturation and selective HSL at 1080p';

function coreImageEdits(nudge: number): Edit[] {
  return [
    ['core-image', { filter: 'CIExposureAdjust', values: { inputEV: 0.3 + nudge / 1000 } }],
    [
      'core-image',
      { filter: 'CIColorControls', values: { inputContrast: 1.2, inputSaturation: 1.15 } },
    ],
    ['core-image', { filter: 'CIHueAdjust', values: { inputAngle: -5 } }],
  ];
}

/** Throws unless a contender gave a whole picture, and one that its edits have changed. */
function checkEdited(result: ArrayLike<number>, original: Uint8Array): void {
  const channels = result.length / PIXELS;
  let change = 0;
  for (let pixel = 0; pixel < PIXELS; pixel++)
    change += Math.abs((result[pixel * channels + 1] ?? NaN) - (original[pixel * 3 + 1] ?? NaN));
  if (!(change / PIXELS > 2 && change / PIXELS < 40))
    throw new Error('A contender’s picture is wrong.');
}

/** Re-rendering into display pixels, from the call to the pixels in hand. */
export async function colors(workbench: Workbench): Promise<Finding[]> {
  // On Linux sharp uses one thread unless it is told otherwise.
  sharp.concurrency(availableParallelism());
  const path = await fullHdPhoto(workbench);
  const pixels = await sharp(path).raw().toBuffer();
  const bySharp = (): Promise<Buffer> =>
    sharpColorEdits(sharp(pixels, { raw: FULL_HD }))
      .raw()
      .toBuffer();
  checkEdited(await bySharp(), pixels);
  // What any filter must move: the photo in, and a frame out.
  const [from, to] = [Buffer.alloc((PIXELS * 7) / 2, 1), Buffer.alloc((PIXELS * 7) / 2, 2)];

  const findings: Finding[] = [];
  for (const backend of workbench.backends) {
    const engine = await Engine.create({ backend });
    const render = async (edits: Edit[]): Promise<void> =>
      recycleFrame((await engine.render(documentOf(path, edits))).data);
    checkEdited((await engine.render(documentOf(path, colorEdits(-1)))).data, pixels);
    const ours = (round: number): Promise<void> => render(colorEdits(round));
    const rounds = { rounds: 31, warmUp: 3 };

    const time = await race({ ours, sharp: bySharp, copy: async () => from.copy(to) }, rounds);
    findings.push({
      work: `${WORK} (${backend})`,
      measured: `${ms(time.ours)}; sharp ${ms(time.sharp)}; ${times(time.sharp / time.ours)} as fast; copying as many bytes ${ms(time.copy)}`,
      target: 'at least 6×',
      met: time.sharp >= 6 * time.ours,
    });
    if (backend === 'metal' && findCoreImageFilter('CIColorControls')) {
      const mac = await race({ ours, apple: (round) => render(coreImageEdits(round)) }, rounds);
      findings.push({
        work: `${WORK}, against three Core Image nodes`,
        measured: `${ms(mac.ours)}; Core Image ${ms(mac.apple)}; ${times(mac.apple / mac.ours)} as fast`,
      });
    }
    await engine.close();
  }
  return findings;
}
