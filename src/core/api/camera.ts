import { z } from 'zod';
import { readableDocument } from './access.ts';
import type { OpenedFile, SmallPicture } from './files.ts';
import { takes } from './method.ts';

/** The long edge, in pixels, of the frames that go through a preset live. */
export const LIVE_EDGE = 960;
export const MAX_BURST_FRAMES = 200;

const liveSide = z.int().min(1).max(LIVE_EDGE);

export const cameraMethods = {
  /** One frame through a preset. A call that is still waiting when the next comes is `superseded`. */
  'camera.preview': takes(
    z
      .strictObject({
        preset: readableDocument,
        width: liveSide,
        height: liveSide,
        /** sRGB RGBA at 8 bits. */
        pixels: z.instanceof(Uint8Array),
      })
      .refine(({ width, height, pixels }) => pixels.length === 4 * width * height, {
        path: ['pixels'],
        message: 'expected four bytes a pixel',
      }),
  ).returns<SmallPicture>(),

  /** Writes a shot to the camera's folder, under a name that no file has, and opens it. */
  'camera.keep': takes(
    z.strictObject({
      jpeg: z.instanceof(Uint8Array),
      /** When the photo was taken or its burst began, in milliseconds since 1970. */
      time: z.int().min(0).max(1e14),
      /** Its place in a burst, from 1. A burst has a folder of its own. */
      frame: z.int().min(1).max(MAX_BURST_FRAMES).optional(),
    }),
  ).returns<OpenedFile>(),
};
