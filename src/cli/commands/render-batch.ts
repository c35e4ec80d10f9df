import { basename, extname } from 'node:path';
import { clipFormatOf } from '../../core/clip.ts';
import { filePathsOf } from '../../core/graph/paths.ts';
import { messageOf, TintypeError } from '../../core/errors.ts';
import { isDocumentName } from '../../core/file-names.ts';
import { CUBE_EXTENSION } from '../../core/lut/write-cube.ts';
import { patternFault, pictureFormatOf } from '../../core/name-pattern.ts';
import { exportBatch, type BatchOutcome } from '../../engine/batch/export-batch.ts';
import { readDocument } from '../../engine/files/document-file.ts';
import { expandFolders, isFolder } from '../../engine/files/folder-pictures.ts';
import { isClip } from '../../engine/codecs/clips.ts';
import { playsClip } from '../../engine/export/export-clip.ts';
import {
  checkOutputFlags,
  exportOptionsOf,
  printResult,
  withForceAdvice,
  type RenderFlags,
} from '../export-flags.ts';
import { inputDocument, sharedEdits } from '../input-document.ts';
import { ERASE_LINE, runJob, withEngine } from '../job.ts';
import { UsageError } from '../usage-error.ts';

export async function isBatch(
  [first, ...others]: readonly [string, ...string[]],
  { output, name }: RenderFlags,
): Promise<boolean> {
  return others.length > 0 || output.endsWith('/') || name !== undefined || isFolder(first);
}

async function checkFlags(flags: RenderFlags, pattern: string): Promise<void> {
  const { output, capture } = flags;
  const extension = extname(output).toLowerCase();
  const looksLikeFile =
    extension === CUBE_EXTENSION ||
    clipFormatOf(output) !== undefined ||
    pictureFormatOf(output) !== undefined;
  if (looksLikeFile && !output.endsWith('/') && !(await isFolder(output)))
    throw new UsageError(`Several pictures go into a folder, and "${output}" names a file.`);
  if (capture !== undefined) throw new UsageError('--capture records one picture, not several.');
  const fault = patternFault(pattern, flags.format);
  if (fault) throw new UsageError(fault);
  const format = flags.format ?? pictureFormatOf(pattern.trim());
  if (format) checkOutputFlags({ ...flags, format });
}

/** Renders pictures, documents and the pictures in folders into the folder `output`. */
export async function renderBatch(given: readonly string[], flags: RenderFlags): Promise<void> {
  const { output: folder, name: pattern = '{name}', recipe, quiet } = flags;
  await checkFlags(flags, pattern);
  const shared = await sharedEdits(flags);
  const inputs = await expandFolders(given);
  const read = await Promise.all(inputs.filter(isDocumentName).map(filesNamedIn));
  const clips: boolean[] = [];
  // With a time, a picture is taken from each clip.
  for (const input of inputs) clips.push(flags.time === undefined && (await holdsClip(input)));
  let failures = 0;

  function report(index: number, outcome: BatchOutcome): void {
    if (!quiet && process.stderr.isTTY) process.stderr.write(ERASE_LINE);
    if ('error' in outcome) {
      failures++;
      const [name, message] = [
        basename(inputs[index] ?? ''),
        messageOf(withForceAdvice(outcome.error)),
      ];
      console.error(`tintype: ${message.includes(name) ? '' : `${name}: `}${message}`);
    } else if (!quiet) printResult(outcome.result.path, outcome.result);
  }

  await withEngine(flags, (engine) => {
    const photos = inputs.map((input, index) => ({
      name: basename(input),
      isClip: clips[index],
      document: () => inputDocument(engine, input, flags),
    }));
    const guarded = [...inputs, ...read.flat(), ...shared.flatMap(filePathsOf), recipe ?? ''];
    const request = {
      ...exportOptionsOf(flags),
      folder,
      pattern,
      inputs: guarded,
      onOutcome: report,
    };
    return runJob(flags, (controls) => exportBatch(engine, photos, { ...request, ...controls }));
  });
  if (failures > 0) throw new TintypeError(`${failures} of ${inputs.length} pictures failed.`);
}

function holdsClip(path: string): Promise<boolean> {
  return isDocumentName(path) ? readDocument(path).then(playsClip, () => false) : isClip(path);
}

/** A document that cannot be read is reported when its turn comes. */
function filesNamedIn(path: string): Promise<string[]> {
  return readDocument(path).then(filePathsOf, () => []);
}
