import { showError } from '../../base/controls/toast-store.ts';
import { addLut, isCubeFile } from '../../state/opening/luts.ts';
import { isCaptureFile, openCaptures } from '../inspect/index.ts';

/**
 * Puts each dropped file to its use. Pictures and documents go to `take` first, so that a LUT
 * dropped with a photo lands on that photo.
 */
export async function receiveDrop(
  files: readonly File[],
  take: (files: readonly File[]) => Promise<void>,
): Promise<void> {
  const others = files.filter((file) => !isCubeFile(file) && !isCaptureFile(file));
  if (others.length > 0) await take(others);
  for (const file of files.filter(isCubeFile)) await addLut(file).catch(showError);
  await openCaptures(files.filter(isCaptureFile));
}
