import { basename, extname, resolve } from 'node:path';
import { CAPTURE_EXTENSION, GPU_TRACE_EXTENSION } from '../core/capture/schema.ts';
import { writeCapture } from '../engine/capture/capture-file.ts';
import { writeGpuTrace } from '../engine/capture/gpu-trace.ts';
import { Recorder } from '../engine/capture/recorder.ts';
import { checkNotAnInput, checkWritable } from '../engine/files/access.ts';
import type { Engine } from '../engine/index.ts';
import { UsageError } from './usage-error.ts';

export interface CaptureFlags {
  readonly capture?: string;
  readonly output: string;
  readonly force?: boolean;
}

export function checkCaptureFlag({ capture, output }: CaptureFlags): void {
  if (capture === undefined) return;
  if (![CAPTURE_EXTENSION, GPU_TRACE_EXTENSION].includes(extname(capture).toLowerCase())) {
    throw new UsageError(
      `The capture "${basename(capture)}" must end in ${CAPTURE_EXTENSION} or ${GPU_TRACE_EXTENSION}.`,
    );
  }
  if (resolve(capture) === resolve(output)) {
    throw new UsageError(`"${basename(capture)}" cannot be both the output and the capture.`);
  }
}

/** Records `work` as `--capture` asks. A capture that could not be written is refused beforehand. */
export async function withCapture<Result>(
  engine: Engine,
  { capture, force = false }: CaptureFlags,
  { inputs, signal }: { readonly inputs: readonly string[]; readonly signal: AbortSignal },
  work: (recorder?: Recorder) => Promise<Result>,
): Promise<Result> {
  if (capture === undefined) return work();
  const path = resolve(capture);
  const extension = extname(path);
  await checkNotAnInput(path, inputs);
  if (extension.toLowerCase() === GPU_TRACE_EXTENSION) {
    return writeGpuTrace(engine, path, { force }, work);
  }

  await checkWritable(path, force);
  const recorder = new Recorder();
  const result = await work(recorder);
  const recorded = recorder.toCapture(basename(path, extension), engine.status);
  await writeCapture(recorded, path, { force, signal });
  return result;
}
