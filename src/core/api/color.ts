import { z } from 'zod';
import type { Light } from '../color/auto-light.ts';
import type { Vector3 } from '../color/matrix.ts';
import { MAX_PALETTE_COLORS } from '../filters/color/palette.ts';
import { bareName, readableDocument } from './access.ts';
import { takes } from './method.ts';

export const LUT_EXTENSIONS: readonly string[] = ['.cube', '.png', '.tif', '.tiff'];

/** What fits in one call to the web host. A cube of 65 entries a side is about half that. */
export const MAX_LUT_MEGABYTES = 16;

export interface Swatch {
  /** `#rrggbb`. */
  readonly color: string;
  /** Of the picture, from 0 to 1. */
  readonly share: number;
}

const fraction = z.number().min(0).max(1);

export const colorMethods = {
  /** The Light sliders that suit the picture that enters a node, or else the document's output. */
  'color.autoLight': takes(
    z.strictObject({ document: readableDocument, node: z.string().optional() }),
  ).returns<Light>(),
  /** Keeps a copy of a LUT that the user chose, and gives a path that documents may then name. */
  'color.keepLut': takes(
    z.strictObject({ name: bareName, bytes: z.instanceof(Uint8Array) }),
  ).returns<string>(),
  /** The linear colour round a point of the document's output, or with none, of its likeliest grey. */
  'color.grey': takes(
    z.strictObject({
      document: readableDocument,
      point: z.tuple([fraction, fraction]).readonly().optional(),
    }),
  ).returns<Vector3>(),
  /** The colours that a `palette` filter would paint the document's output in, commonest first. */
  'color.palette': takes(
    z.strictObject({ document: readableDocument, count: z.int().min(1).max(MAX_PALETTE_COLORS) }),
  ).returns<readonly Swatch[]>(),
};
