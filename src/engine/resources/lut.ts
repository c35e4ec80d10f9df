import { LUT } from '../../core/filters/color/lut.ts';
import { readLut } from '../codecs/read-lut.ts';
import { fileKeyOf } from '../files/file-version.ts';
import { defineProvider } from './provider.ts';

export const lut = defineProvider({
  kind: LUT,
  keyOf: ({ args }) => fileKeyOf(args.path),
  make: ({ args }) => readLut(args.path),
});
