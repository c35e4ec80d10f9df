import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { parseCube } from '../../core/lut/cube.ts';
import { lutOfHald } from '../../core/lut/hald.ts';
import type { Lut } from '../../core/lut/lut.ts';
import { checkReadable } from '../files/access.ts';
import { readText } from '../files/text.ts';
import { decodePicture } from './decode.ts';
import { formatOf } from './identify.ts';
import { peekInto } from '../files/read-bytes.ts';

/** A Hald picture, or else a `.cube` file. */
export async function readLut(path: string): Promise<Lut> {
  const name = basename(path);
  await checkReadable(path);
  if (await peekInto(path, formatOf)) return lutOfHald((await decodePicture(path)).pixels, name);
  return parseCube(await readCubeText(path), name);
}

/** Only titles and comments go beyond ASCII, so which legacy code page they are in does not matter. */
async function readCubeText(path: string): Promise<string> {
  try {
    return await readText(path);
  } catch (error) {
    const isNotUnicode = error instanceof Error && error.cause instanceof TypeError;
    if (isNotUnicode) return readFile(path, 'latin1');
    throw error;
  }
}
