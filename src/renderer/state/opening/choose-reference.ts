import { photoPathOf } from '../../../core/graph/recipe.ts';
import { TintypeError } from '../../../core/errors.ts';
import { host } from '../../base/host/client.ts';
import { currentPhoto } from '../photos/store.ts';

/** Asks for a picture to take a look from. Gives nothing if the user cancels or moves on. */
export async function chooseReference(): Promise<string | undefined> {
  const photo = currentPhoto()?.id;
  const [outcome] = await host.chooseAndOpen();
  if (!outcome || currentPhoto()?.id !== photo) return undefined;
  if ('error' in outcome) throw new TintypeError(outcome.error);
  return photoPathOf(outcome.document);
}
