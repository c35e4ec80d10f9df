import { z } from 'zod';
import { captureSchema, type Capture } from '../capture/schema.ts';
import { bareName, exempt } from './access.ts';
import { jobIdSchema } from './jobs.ts';
import { takes } from './method.ts';

/** Four times what a capture's pictures can take in its file. */
export const MAX_CAPTURE_BYTES = 128e6;

/** Two seconds of a drag. */
export const MAX_CAPTURED_FRAMES = 120;

/**
 * The canvas's next frames. The job reports a progress of 0 once it is waiting for them, and
 * cancelling it after the first keeps those that it has.
 */
const nextFrames = z.strictObject({
  job: jobIdSchema,
  frames: z.int().min(1).max(MAX_CAPTURED_FRAMES).default(1),
  /** Computes everything in each frame, as if nothing were cached. */
  fromScratch: z.boolean().default(false),
  /** False gives every kernel a pass of its own, and so every node its time and picture. */
  fusion: z.boolean().default(true),
});

/** Chosen and replaced as the file of `export.picture` is. */
const file = { fileName: bareName, force: z.boolean().default(false) };

export interface SavedCapture {
  readonly path: string;
}

/** Whether an Xcode trace can be written, or else what it needs. */
export type Tracing = 'ready' | 'needs-metal' | 'needs-relaunch';

export const captureMethods = {
  'capture.record': takes(
    nextFrames.extend({ name: exempt(z.string(), 'It is a title.') }),
  ).returns<Capture>(),
  'capture.tracing': takes(z.undefined()).returns<Tracing>(),
  /** Starts the desktop app again with GPU capture on. */
  'capture.relaunch': takes(z.undefined()).returns<void>(),
  /** Writes an Xcode trace, which only Metal can. */
  'capture.trace': takes(nextFrames.extend(file)).returns<SavedCapture>(),
  'capture.save': takes(
    z.strictObject({ capture: exempt(captureSchema, 'It is only written out.'), ...file }),
  ).returns<SavedCapture>(),
};
