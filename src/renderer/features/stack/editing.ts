import {
  refocusOf,
  withFrames,
  withIncluded,
  withMode,
  withReferenceFrame,
  withRefocus,
  withSettings,
} from '../../../core/editing/edit-stack.ts';
import type { ParamValues } from '../../../core/graph/edit-nodes.ts';
import type { StackFrame } from '../../../core/graph/stack-frames.ts';
import type { ModeChoice } from '../../../core/stack/settings.ts';
import { showError } from '../../base/controls/toast-store.ts';
import { host } from '../../base/host/client.ts';
import { showView } from '../../state/layout.ts';
import { readFrames } from '../../state/opening/new-stack.ts';
import { commitEdit } from '../../state/photos/editing.ts';
import { canSpare, currentStack, editStack } from '../../state/photos/stack-frames.ts';
import { currentPhoto } from '../../state/photos/store.ts';
import { takePicker } from '../../state/tools.ts';
import { chooseFrame } from './store.ts';

export function setMode(label: string, mode: ModeChoice): void {
  chooseFrame();
  editStack(label, (document, stack) => withMode(document, stack, mode));
}

export function setOptions(label: string, values: ParamValues): void {
  editStack(label, (document, stack) => withSettings(document, stack, values));
}

export function toggleIncluded(frame: StackFrame): void {
  const { id, name, included, isReference } = frame;
  if (!canSpare(frame)) return;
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
  chooseFrame();
  showView('edit');
  const blur = refocusOf(refocused, stack.id);
  if (blur) takePicker('focus', blur.id);
}
