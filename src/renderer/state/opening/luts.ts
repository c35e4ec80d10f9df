import { MAX_LUT_MEGABYTES } from '../../../core/api/color.ts';
import { addToChain } from '../../../core/editing/edit-framing.ts';
import { freshId } from '../../../core/graph/edit-nodes.ts';
import { TintypeError } from '../../../core/errors.ts';
import { lutError } from '../../../core/lut/lut.ts';
import { CUBE_EXTENSION } from '../../../core/lut/write-cube.ts';
import { host } from '../../base/host/client.ts';
import { commitEdit, selectNodes } from '../photos/editing.ts';
import { currentPhoto } from '../photos/store.ts';

/** A Hald LUT is a picture, which only the user can tell from a photo. */
export function isCubeFile({ name }: File): boolean {
  return name.toLowerCase().endsWith(CUBE_EXTENSION);
}

/** Has the host check and keep a LUT, and gives its path. */
export async function keepLut(file: File): Promise<string> {
  const { name, size } = file;
  if (size > MAX_LUT_MEGABYTES * 1e6) throw lutError(name, `it is over ${MAX_LUT_MEGABYTES} MB`);
  return host.call('color.keepLut', { name, bytes: new Uint8Array(await file.arrayBuffer()) });
}

/** Adds it to the current photo's adjustments. */
export async function addLut(file: File): Promise<void> {
  const wanted = currentPhoto()?.id;
  if (!wanted) throw new TintypeError(`“${file.name}” is a LUT. Open a photo to use it on.`);
  const path = await keepLut(file);
  const photo = currentPhoto();
  if (photo?.id !== wanted)
    throw new TintypeError(
      `“${file.name}” was not added, because another photo was opened meanwhile.`,
    );
  const id = freshId(photo.document, 'lut');
  commitEdit(`Add LUT ${file.name}`, (document) =>
    addToChain(document, { id, type: 'lut', params: { path } }),
  );
  selectNodes([id]);
}
