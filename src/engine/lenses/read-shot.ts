import { ourFileAt } from '../codecs/thumbnail.ts';
import { shotOf, type Shot } from '../metadata/shot.ts';

/** A picture with no file, or whose metadata cannot be read, says nothing of its lens. */
export async function readShot(path: string | undefined): Promise<Shot> {
  const file = path === undefined ? undefined : await ourFileAt(path);
  return shotOf((await file?.readMetadata().catch(() => undefined)) ?? {});
}
