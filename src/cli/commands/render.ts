import { basename, resolve } from 'node:path';
import { formatBytes } from '../../core/byte-count.ts';
import { COLOR_SPACES } from '../../core/color/spaces.ts';
import { filePathsOf } from '../../core/document/paths.ts';
import { TintypeError, messageOf } from '../../core/errors.ts';
import { OUTPUT_FORMATS } from '../../core/export-options.ts';
import type { ExportOptions } from '../../core/export-options.ts';
import { checkFormatHolds, formatOf } from '../../engine/codecs/target.ts';
import { checkNotAnInput } from '../../engine/files/access.ts';
import { FileExistsError } from '../../engine/files/file-error.ts';
import type { ExportResult } from '../../engine/index.ts';
import { inputDocument } from '../input-document.ts';
import { interruptible } from '../interruptible.ts';
import type { CommonFlags, EditFlags } from '../options.ts';
import { withProgressBar } from '../progress-bar.ts';
import { UsageError } from '../usage-error.ts';
import { checkCaptureFlag, withCapture } from '../with-capture.ts';
import { withEngine } from '../with-engine.ts';

export interface RenderFlags extends CommonFlags, EditFlags, ExportOptions {
  readonly output: string;
  readonly capture?: string;
}

export async function render(
  inputs: readonly [string, ...string[]],
  flags: RenderFlags,
): Promise<void> {
  const { output, recipe, quiet, format, depth, quality, profile, longEdge, metadata, force } =
    flags;
  const [input] = inputs;
  if (inputs.length > 1)
    throw new UsageError(`render takes one input, and was given ${inputs.length}.`);
  checkOutputFlags(flags);
  checkCaptureFlag(flags);
  // The engine guards the files that a document reads, but cannot know where the document came from.
  const named = recipe === undefined ? inputs : [input, recipe];
  await checkNotAnInput(output, named);

  await withEngine(flags, async (engine) => {
    const document = await inputDocument(engine, input, flags);
    const options = { format, depth, quality, profile, longEdge, metadata, force };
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

/** A name or a depth that no picture would suit is wrong usage. */
function checkOutputFlags({ output, format, depth = 8 }: RenderFlags): void {
  try {
    checkFormatHolds(output, format ?? formatOf(output), depth, { width: 1, height: 1 });
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
}

function suggestForce(error: unknown): never {
  if (!(error instanceof FileExistsError)) throw error;
  throw new TintypeError(`"${basename(error.path)}" already exists; add --force to replace it.`);
}

function summary(
  output: string,
  { width, height, format, depth, profile, bytes }: ExportResult,
): string {
  const kind = `${depth}-bit ${COLOR_SPACES[profile].title} ${OUTPUT_FORMATS[format].title}`;
  return `${output}: ${width} × ${height}, ${kind}, ${formatBytes(bytes)}`;
}
