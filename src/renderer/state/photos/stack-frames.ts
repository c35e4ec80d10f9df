import { withoutFrame } from '../../../core/editing/edit-stack.ts';
import type { GraphNode, TintypeDocument } from '../../../core/document/schema.ts';
import { stackOf } from '../../../core/editing/stacked-photo.ts';
import { framesOf, type StackFrame } from '../../../core/graph/stack-frames.ts';
import { showError } from '../../base/controls/toast-store.ts';
import { commitEdit } from './editing.ts';
import { currentPhoto } from './store.ts';

export function currentStack(): GraphNode | undefined {
  const photo = currentPhoto();
  return photo && stackOf(photo.document);
}

export function currentFrames(): StackFrame[] {
  const [document, stack] = [currentPhoto()?.document, currentStack()];
  return document && stack ? framesOf(document, stack) : [];
}

export function editStack(
  label: string,
  edit: (document: TintypeDocument, stack: string) => TintypeDocument,
): void {
  const stack = currentStack();
  if (stack) commitEdit(label, (document) => edit(document, stack.id));
}

/** Says so, if the stack cannot do without the frame. */
export function canSpare({ id, included }: StackFrame): boolean {
  const others = currentFrames().filter((frame) => frame.included && frame.id !== id);
  if (!included || others.length >= 2) return true;
  showError('A stack needs at least two frames.', 'frames');
  return false;
}

export function removeFrame(frame: StackFrame): void {
  if (!canSpare(frame)) return;
  editStack(`Remove ${frame.name}`, (document, stack) => withoutFrame(document, stack, frame.id));
}
