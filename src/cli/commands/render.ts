import { extname, resolve } from 'node:path';
import { messageOf } from '../../core/errors.ts';
import { filePathsOf } from '../../core/graph/paths.ts';
import { isClipName } from '../../core/input-formats.ts';
import { CUBE_EXTENSION, leftOutNotice } from '../../core/lut/write-cube.ts';
import { checkClipOptions } from '../../engine/codecs/video/clip-target.ts';
import { checkNotAnInput } from '../../engine/files/access.ts';
import {
  checkOutputFlags,
  exportOptionsOf,
  printResult,
  suggestForce,
  type RenderFlags,
} from '../export-flags.ts';
import { inputDocument } from '../input-document.ts';
import { interruptible, runJob, withEngine } from '../job.ts';
import { UsageError } from '../usage-error.ts';
import { checkCaptureFlag, withCapture } from '../with-capture.ts';
import { isBatch, renderBatch } from './render-batch.ts';

export async function render(
  inputs: readonly [string, ...string[]],
  flags: RenderFlags,
): Promise<void> {
  const { output } = flags;
  const [input] = inputs;
  if (await isBatch(inputs, flags)) return renderBatch(inputs, flags);
  if (extname(output).toLowerCase() === CUBE_EXTENSION) return renderLut(input, flags);
  return isClipName(output) ? renderClip(input, flags) : renderPicture(input, flags);
}

async function renderPicture(input: string, flags: RenderFlags): Promise<void> {
  const { output, recipe, quiet } = flags;
  checkOutputFlags(flags);
  checkCaptureFlag(flags);
  // The engine guards the files that a document reads, but cannot know where the document came from.
  const named = recipe === undefined ? [input] : [input, recipe];
  await checkNotAnInput(output, named);

  const result = await withEngine(flags, async (engine) => {
    const document = await inputDocument(engine, input, flags);
    const inputs = [...named, ...filePathsOf(document)];
    return runJob(flags, (controls) =>
      withCapture(engine, flags, { inputs, ...controls }, (recorder) =>
        engine.export(document, resolve(output), {
          ...exportOptionsOf(flags),
          ...controls,
          recorder,
        }),
      ),
    );
  }).catch(suggestForce);
  if (!quiet) printResult(output, result);
}

async function renderClip(input: string, flags: RenderFlags): Promise<void> {
  const { output, recipe, quiet } = flags;
  const options = { ...exportOptionsOf(flags), format: undefined };
  const forStills = (['format', 'capture', 'time'] as const).find(
    (flag) => flags[flag] !== undefined,
  );
  if (forStills)
    throw new UsageError(`--${forStills} is for a picture, and "${output}" is a clip.`);
  try {
    checkClipOptions(output, options);
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
  await checkNotAnInput(output, [input, recipe ?? input]);

  const result = await withEngine(flags, async (engine) => {
    const document = await inputDocument(engine, input, flags);
    return runJob(flags, (controls) =>
      engine.exportClip(document, resolve(output), { ...options, ...controls }),
    );
  }).catch(suggestForce);
  if (!quiet) printResult(output, result);
}

/** Writes the colour part of a graph as a `.cube` file. The input may be a preset. */
async function renderLut(input: string, flags: RenderFlags): Promise<void> {
  const { output, recipe = '', capture, force, quiet } = flags;
  if (capture !== undefined) throw new UsageError('--capture records a picture, not a LUT.');
  await checkNotAnInput(output, [input, recipe]);
  const { size, leftOut } = await withEngine(flags, async (engine) => {
    const document = await inputDocument(engine, input, { ...flags, takesPreset: true });
    return interruptible((signal) =>
      engine.exportLut(document, resolve(output), { force, signal }),
    );
  }).catch(suggestForce);
  if (quiet) return;
  if (leftOut.length > 0) console.error(`tintype: ${leftOutNotice(leftOut)}`);
  console.log(`${output}: a LUT of ${size} × ${size} × ${size} sRGB colours`);
}
