import { withReference } from '../../../core/editing/edit-reference.ts';
import { TintypeError } from '../../../core/errors.ts';
import { photoPathOf } from '../../../core/graph/recipe.ts';
import { showError } from '../../base/controls/toast-store.ts';
import { host } from '../../base/host/client.ts';
import { commitEdit } from '../photos/editing.ts';
import { currentPhoto } from '../photos/store.ts';

/** Asks for a picture to take a look from. Gives nothing if the user cancels or moves on. */
export async function chooseReference(): Promise<string | undefined> {
  const photo = currentPhoto()?.id;
  const [outcome] = await host.chooseAndOpen();
  if (!outcome || currentPhoto()?.id !== photo) return undefined;
  if ('error' in outcome) throw new TintypeError(outcome.error);
  return photoPathOf(outcome.document);
}

/** Asks for a picture, and wires it to a node as one undo step. */
export function wireReference(label: string, id: string, socket?: string): void {
  chooseReference()
    .then(
      (path) => path && commitEdit(label, (document) => withReference(document, id, path, socket)),
    )
    .catch(showError);
}
