import { z } from 'zod';
import { MAX_NODES } from '../document/schema.ts';

export const CAPTURE_FORMAT = 'tintype-capture';
export const CAPTURE_VERSION = 1;
export const CAPTURE_EXTENSION = '.json';
export const GPU_TRACE_EXTENSION = '.gputrace';

const index = z.int().min(0);
const length = z.int().min(1);
const milliseconds = z.number().min(0);
const size = z.object({ width: length, height: length });
const rect = size.extend({ x: z.int(), y: z.int() });

const frameSchema = z.object({
  label: z.string(),
  /** Since the first frame began. */
  start: milliseconds,
  /** What its passes took, without planning, waiting or being captured. */
  milliseconds,
  /** The whole picture at scale 1. */
  size,
  /** In pixels of the scaled picture. */
  region: rect,
  /** The graph as it was written. */
  nodes: z
    .array(
      z.object({
        id: z.string(),
        type: z.string(),
        label: z.string(),
        inputs: z.record(z.string(), z.union([z.string(), z.array(z.string()).readonly()])),
        /** Added for the canvas alone, as a mask's overlay is. */
        transient: z.boolean().optional(),
      }),
    )
    .max(MAX_NODES)
    .readonly(),
  dropped: z
    .array(
      z.object({
        node: z.string(),
        reason: z.enum(['unused', 'bypassed', 'neutral', 'problem', 'waiting']),
      }),
    )
    .readonly(),
});

const passSchema = z.object({
  label: z.string(),
  frame: index,
  /** The labels of the nodes that it works for, joined. */
  group: z.string(),
  nodes: z.array(z.string()).readonly(),
  kernels: z.array(z.string()).readonly(),
  /** The passes whose results it reads, counted from the first of its frame. */
  reads: z.array(index).readonly(),
  region: rect,
  /** The size of its result; in an export, of all its bands together. */
  bytes: index,
  /** A hit did not run, since its result, or one made from it, was left by an earlier frame. */
  cache: z.enum(['hit', 'miss']),
  /** Since its frame began. */
  start: milliseconds,
  milliseconds,
  /** In `sources`. */
  source: index,
  /** In `pictures`. A hit has none if the frame did not read its result. */
  picture: index.optional(),
});

/** Every `step`th pixel of a result, across and down from its top left, exactly as computed. */
export const pictureSchema = size.extend({
  step: length,
  channels: z.literal([1, 2, 3, 4]),
  depth: z.literal([8, 16, 32]),
  /** Whether the values are best shown as light, through the sRGB curve. */
  linear: z.boolean(),
  /** Interleaved and little-endian: unsigned integers at 8 and 16 bits, floats at 32. */
  samples: z.instanceof(Uint8Array),
});

export const captureSchema = z.object({
  name: z.string(),
  created: z.iso.datetime(),
  backend: z.object({ name: z.string(), device: z.string() }),
  frames: z.array(frameSchema).min(1),
  /** Of every frame, in order. */
  passes: z.array(passSchema),
  /** Generated Metal source. Passes that are alike share theirs, as they do pictures. */
  sources: z.array(z.string()),
  pictures: z.array(pictureSchema),
});

export type Capture = z.infer<typeof captureSchema>;
export type CapturedFrame = z.infer<typeof frameSchema>;
export type CapturedPass = z.infer<typeof passSchema>;
export type CapturedPicture = z.infer<typeof pictureSchema>;

export function passesOf({ passes }: Capture, frame: number): CapturedPass[] {
  return passes.filter((pass) => pass.frame === frame);
}
