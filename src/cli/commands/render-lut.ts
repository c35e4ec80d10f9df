import { resolve } from 'node:path';
import { leftOutNotice } from '../../core/lut/write-cube.ts';
import { checkNotAnInput } from '../../engine/files/access.ts';
import { suggestForce } from '../export-flags.ts';
import { inputDocument } from '../input-document.ts';
import { interruptible } from '../interruptible.ts';
import { UsageError } from '../usage-error.ts';
import { withEngine } from '../with-engine.ts';
import type { RenderFlags } from './render-flags.ts';

/** Writes the colour part of a graph as a `.cube` file. The input may be a preset. */
export async function renderLut(input: string, flags: RenderFlags): Promise<void> {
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
