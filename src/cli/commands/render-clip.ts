import { resolve } from 'node:path';
import { messageOf } from '../../core/errors.ts';
import { checkNotAnInput } from '../../engine/files/access.ts';
import { checkClipOptions } from '../../engine/codecs/video/clip-target.ts';
import { exportOptionsOf, suggestForce, summary } from '../export-flags.ts';
import { inputDocument } from '../input-document.ts';
import { interruptible } from '../interruptible.ts';
import { withProgressBar } from '../job.ts';
import { UsageError } from '../usage-error.ts';
import { withEngine } from '../with-engine.ts';
import type { RenderFlags } from './render-flags.ts';

export async function renderClip(input: string, flags: RenderFlags): Promise<void> {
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
    return interruptible((signal) =>
      withProgressBar(quiet ? undefined : process.stderr, (onProgress) =>
        engine.exportClip(document, resolve(output), { ...options, signal, onProgress }),
      ),
    );
  }).catch(suggestForce);
  if (quiet) return;
  for (const warning of result.warnings) console.error(`tintype: ${warning}`);
  console.log(summary(output, result));
}
