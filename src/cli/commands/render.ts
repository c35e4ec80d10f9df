import { extname, resolve } from 'node:path';
import { filePathsOf } from '../../core/graph/paths.ts';
import { isClipName } from '../../core/input-formats.ts';
import { CUBE_EXTENSION } from '../../core/lut/write-cube.ts';
import { checkNotAnInput } from '../../engine/files/access.ts';
import { checkOutputFlags, exportOptionsOf, suggestForce, summary } from '../export-flags.ts';
import { inputDocument } from '../input-document.ts';
import { interruptible } from '../interruptible.ts';
import { withProgressBar } from '../job.ts';
import { checkCaptureFlag, withCapture } from '../with-capture.ts';
import { withEngine } from '../with-engine.ts';
import { isBatch, renderBatch } from './render-batch.ts';
import { renderClip } from './render-clip.ts';
import type { RenderFlags } from './render-flags.ts';
import { renderLut } from './render-lut.ts';

export async function render(
  inputs: readonly [string, ...string[]],
  flags: RenderFlags,
): Promise<void> {
  const { output, recipe, quiet } = flags;
  const [input] = inputs;
  if (await isBatch(inputs, flags)) return renderBatch(inputs, flags);
  if (extname(output).toLowerCase() === CUBE_EXTENSION) return renderLut(input, flags);
  if (isClipName(output)) return renderClip(input, flags);
  checkOutputFlags(flags);
  checkCaptureFlag(flags);
  // The engine guards the files that a document reads, but cannot know where the document came from.
  const named = recipe === undefined ? inputs : [input, recipe];
  await checkNotAnInput(output, named);

  await withEngine(flags, async (engine) => {
    const document = await inputDocument(engine, input, flags);
    const options = exportOptionsOf(flags);
    const result = await interruptible((signal) =>
      withCapture(
        engine,
        flags,
        { inputs: [...named, ...filePathsOf(document)], signal },
        (recorder) =>
          withProgressBar(quiet ? undefined : process.stderr, (onProgress) =>
            engine.export(document, resolve(output), { ...options, signal, onProgress, recorder }),
          ),
      ),
    ).catch(suggestForce);
    if (quiet) return;
    for (const warning of result.warnings) console.error(`tintype: ${warning}`);
    console.log(summary(output, result));
  });
}
