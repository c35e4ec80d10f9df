import { z } from 'zod';
import { PROFILE_NAMES } from '../color/spaces.ts';
import type { Rect, Size } from '../geometry.ts';
import type { Notice } from '../plan/lowered.ts';
import { readableDocument } from './access.ts';
import { jobIdSchema } from './jobs.ts';
import { takes } from './method.ts';

/** 256 counts a channel, of encoded values in the preview's profile. */
export interface Histogram {
  readonly red: readonly number[];
  readonly green: readonly number[];
  readonly blue: readonly number[];
  readonly luma: readonly number[];
  /** Of the HDR picture, where that is on: those 256 counts, then as many across `SHOWN_STOPS` above white. */
  readonly hdr?: Histogram;
}

export interface Preview {
  /** RGBA at 8 bits with straight alpha, `region.width` by `region.height`. */
  readonly pixels: Uint8Array<ArrayBuffer>;
  /** In pixels of the scaled picture. */
  readonly region: Rect;
  /** The whole picture at scale 1. */
  readonly fullSize: Size;
  /** What its passes took. */
  readonly milliseconds: number;
  /** Before they could begin: for files to decode, shaders to compile and other frames to end. */
  readonly waited: number;
  readonly notices: readonly Notice[];
  /** Of the whole picture, whatever the region. */
  readonly histogram?: Histogram;
}

/** Frames in these lanes are not being watched, and give way to all others. */
export const BACKGROUND_LANES: readonly string[] = [
  'thumbnails',
  'backdrop',
  'rehearsal',
  'sample',
];

const rectSchema = z.object({
  x: z.int(),
  y: z.int(),
  width: z.int().min(1),
  height: z.int().min(1),
});

export const previewMethods = {
  /** A request that is still waiting when its lane gets a newer one fails as `superseded`. */
  'preview.render': takes(
    z.strictObject({
      document: readableDocument,
      /** The node to show; the document's output by default. */
      output: z.string().optional(),
      scale: z.number().positive().max(1).optional(),
      /** In pixels of the scaled picture, and clamped to it; all of it by default. */
      region: rectSchema.optional(),
      profile: z.enum(PROFILE_NAMES).optional(),
      histogram: z.boolean().optional(),
      /** Tints what is above white, where the document has HDR on. */
      marksHdr: z.boolean().optional(),
      /** On the canvas, filters that measure their input keep their last measurement meanwhile. */
      dragging: z.boolean().optional(),
      /** What the frame is for. Requests in different lanes never replace each other. */
      lane: z.string().max(200).default('canvas'),
    }),
  ).returns<Preview>(),
  /** Makes a node's slow resources, or quick drafts of them, for previews to show from then on. */
  'preview.prepare': takes(
    z.strictObject({
      job: jobIdSchema,
      document: readableDocument,
      node: z.string(),
      draft: z.boolean(),
    }),
  ).returns<void>(),
};
