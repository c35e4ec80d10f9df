import { mkdir } from 'node:fs/promises';
import { join, parse, resolve } from 'node:path';
import { updateNodes, withParams } from '../../core/graph/edit-nodes.ts';
import { OUTPUT_FORMATS, type FormatName } from '../../core/export-options.ts';
import { isClipName } from '../../core/input-formats.ts';
import { MAX_FRAMES, type StackOptions } from '../../core/stack/settings.ts';
import { pathAndFrameOf, seriesAmong, STACK_ID } from '../../core/graph/stack-document.ts';
import { formatOf } from '../../engine/codecs/target.ts';
import { checkNotAnInput, checkWritable } from '../../engine/files/access.ts';
import { writeAtomically } from '../../engine/files/atomic-write.ts';
import { withFileErrors } from '../../engine/files/file-error.ts';
import { expandFolders } from '../../engine/files/folder-pictures.ts';
import type { Engine, StackResult } from '../../engine/index.ts';
import { stage } from '../../engine/job.ts';
import type { JobControls } from '../../engine/types.ts';
import { expandClips } from '../../engine/stack/clip-feed.ts';
import {
  checkOutputFlags,
  exportOptionsOf,
  suggestForce,
  summary,
  type ExportFlags,
} from '../export-flags.ts';
import type { CommonFlags } from '../options.ts';
import { runJob, withEngine } from '../job.ts';
import { UsageError } from '../usage-error.ts';

export interface StackFlags extends CommonFlags, ExportFlags, StackOptions {
  readonly report?: string;
  readonly saveAligned?: string;
}

export async function stack(inputs: readonly string[], flags: StackFlags): Promise<void> {
  const { output, report, saveAligned, mode, align, crop, reference, force, quiet } = flags;
  checkOutputFlags(flags);
  const files = await expandFolders(inputs, (found) => seriesAmong(found, isClipName));
  const frames = await expandClips(files);
  checkCount(frames.length, reference);
  const paths = frames.map((frame) => pathAndFrameOf(frame).path);
  const copies = await preparedCopies(paths, flags).catch(suggestForce);

  const result = await withEngine(flags, (engine) =>
    runJob(flags, async (controls) => {
      const share = saveAligned === undefined ? 1 : 0.5;
      const options = { ...exportOptionsOf(flags), mode, align, crop, reference };
      const request = { ...options, ...stage(controls, 0, share) };
      const stacked = await engine.stack(frames, resolve(output), request);
      if (report !== undefined) {
        const text = `${JSON.stringify({ frames: stacked.frames }, undefined, 2)}\n`;
        await writeAtomically(report, text, { force, signal: controls.signal });
      }
      await saveCopies(engine, stacked, copies, flags, stage(controls, share, 1));
      return stacked;
    }),
  ).catch(suggestForce);

  // A frame that is left out changes the picture, so even a quiet run says so.
  const isLeftOut = (warning: string): boolean =>
    result.frames.some(({ reason }) => reason !== undefined && warning.includes(reason));
  for (const warning of result.warnings) {
    if (!quiet || isLeftOut(warning)) console.error(`tintype: ${warning}`);
  }
  const used = result.frames.filter((frame) => frame.used).length;
  const count = used < frames.length ? `${used} of ${frames.length}` : used;
  if (!quiet) console.log(`${summary(output, result)}, from ${count} frames`);
}

function checkCount(count: number, reference = 1): void {
  if (count < 2 || count > MAX_FRAMES) {
    throw new UsageError(`stack takes from 2 to ${MAX_FRAMES} frames, and was given ${count}.`);
  }
  if (reference > count) {
    throw new UsageError(`--reference is ${reference}, but there are only ${count} frames.`);
  }
}

/** The aligned copies are for more work, so they are never lossy. */
function copyFormatOf({ output, format = formatOf(output) }: StackFlags): FormatName {
  return OUTPUT_FORMATS[format].lossy ? 'tiff' : format;
}

/** Where each frame's aligned copy goes. Refuses now what could not be written after the long work. */
async function preparedCopies(frames: readonly string[], flags: StackFlags): Promise<string[]> {
  const { output, report, saveAligned: folder, force = false } = flags;
  const check = async (path: string): Promise<void> => {
    if (resolve(path) === resolve(output)) {
      throw new UsageError(`"${output}" is the output, and cannot be written twice.`);
    }
    await checkNotAnInput(path, frames);
    await checkWritable(path, force);
  };
  if (report !== undefined) await check(report);
  if (folder === undefined) return [];

  await withFileErrors('write', folder, () => mkdir(folder, { recursive: true }));
  const [extension] = OUTPUT_FORMATS[copyFormatOf(flags)].extensions;
  const copies = frames.map((frame, index) => {
    const number = String(index + 1).padStart(String(frames.length).length, '0');
    return join(folder, `${number}-${parse(frame).name}${extension}`);
  });
  for (const copy of copies) await check(copy);
  return copies;
}

async function saveCopies(
  engine: Engine,
  { document, frames }: StackResult,
  copies: readonly string[],
  flags: StackFlags,
  { signal, onProgress }: JobControls,
): Promise<void> {
  const options = { ...exportOptionsOf(flags), format: copyFormatOf(flags), signal };
  for (const [index, copy] of copies.entries()) {
    if (!frames[index]?.used) continue;
    // No frame is wanted twice, so none is kept.
    await engine.close();
    const alone = updateNodes(document, [STACK_ID], (node) =>
      withParams(node, { solo: index + 1 }),
    );
    await engine.export({ ...alone, output: STACK_ID }, copy, options);
    onProgress?.((index + 1) / copies.length);
  }
}
