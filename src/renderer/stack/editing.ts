import {
  refocusOf,
  withFrames,
  withIncluded,
  withMode,
  withReferenceFrame,
  withRefocus,
  withSettings,
} from '../../core/document/edit-stack.ts';
import type { ParamValues } from '../../core/document/edit-nodes.ts';
import type { TintypeDocument } from '../../core/document/schema.ts';
import { framesOf } from '../../core/stack/frames.ts';
import type { StackFrame } from '../../core/stack/frames.ts';
import type { StackMode } from '../../core/stack/settings.ts';
import { showError } from '../controls/toast-store.ts';
import { host } from '../host/client.ts';
import { commitEdit } from '../photos/editing.ts';
import { currentPhoto } from '../photos/store.ts';
import { showView } from '../shell/layout-store.ts';
import { takePicker } from '../tools/store.ts';
import { readFrames } from './starting.ts';
import { currentStack, markDecided } from './store.ts';
import { showResult } from './viewing.ts';

function editStack(
  label: string,
  edit: (document: TintypeDocument, stack: string) => TintypeDocument,
): void {
  const stack = currentStack();
  if (stack) commitEdit(label, (document) => edit(document, stack.id));
}

export function setMode(label: string, mode: StackMode): void {
  markDecided(currentPhoto()?.id ?? '');
  showResult();
  editStack(label, (document, stack) => withMode(document, stack, mode));
}

export function setOptions(label: string, values: ParamValues): void {
  editStack(label, (document, stack) => withSettings(document, stack, values));
}

export function toggleIncluded({ id, name, included, isReference }: StackFrame): void {
  const [document, stack] = [currentPhoto()?.document, currentStack()];
  const others =
    document && stack ? framesOf(document, stack).filter((frame) => frame.id !== id) : [];
  if (included && others.filter((frame) => frame.included).length < 2) {
    return showError('A stack needs at least two frames.', 'frames');
  }
  if (included && isReference) {
    return showError(`“${name}” is the reference. Make another frame that first.`, 'frames');
  }
  commitEdit(`${included ? 'Exclude' : 'Include'} ${name}`, (graph) =>
    withIncluded(graph, id, !included),
  );
}

export function makeReference({ id, name }: StackFrame): void {
  editStack(`Make ${name} the reference`, (document, stack) =>
    withReferenceFrame(document, stack, id),
  );
}

export async function addFrames(): Promise<void> {
  const photoId = currentPhoto()?.id;
  const paths = (await readFrames(host.chooseAndOpen)).map(({ path }) => path);
  if (paths.length === 0) return;
  if (currentPhoto()?.id !== photoId) {
    return showError('The frames were not added, because another photo was opened meanwhile.');
  }
  editStack('Add frames', (document, stack) => withFrames(document, stack, paths));
}

/** Goes on to the Edit view, ready for a click on what should be sharp. */
export function refocus(): void {
  const [photo, stack] = [currentPhoto(), currentStack()];
  if (!photo || !stack) return;
  const refocused = withRefocus(photo.document, stack.id, photo.info);
  commitEdit('Add Lens blur', () => refocused);
  showResult();
  showView('edit');
  const blur = refocusOf(refocused, stack.id);
  if (blur) takePicker('focus', blur.id);
}
