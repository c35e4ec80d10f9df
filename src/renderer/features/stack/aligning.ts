import type { TintypeDocument } from '../../../core/document/schema.ts';
import { withAlignmentsOf, withSuggestedMode } from '../../../core/editing/edit-stack.ts';
import { stackOf } from '../../../core/editing/stacked-photo.ts';
import { isStack } from '../../../core/graph/photo.ts';
import { isAligned, settingsOf } from '../../../core/graph/stack-frames.ts';
import { modeFor, type Suggestion } from '../../../core/stack/goals.ts';
import { host } from '../../base/host/client.ts';
import type { SlowNode } from '../../state/commands/contributions.ts';
import type { Edit } from '../../state/photos/editing.ts';
import { rewrite } from '../../state/photos/history.ts';
import { updatePhoto } from '../../state/photos/store.ts';
import { keepSuggestion, useStack } from './store.ts';

/** What was found out about the frames is no edit, so it holds for every undo step alike. */
function learn(photoId: string, change: Edit): void {
  updatePhoto(photoId, (photo) => {
    const history = rewrite(photo.history, change);
    const settled = photo.document === photo.history.present.document;
    return { history, document: settled ? history.present.document : change(photo.document) };
  });
}

/** Also keeps it for the Stack view, if the stack is the photo's own. */
async function suggestFor(
  photoId: string,
  document: TintypeDocument,
  node: string,
): Promise<Suggestion | undefined> {
  const suggestion = await host.call('stack.suggest', { document, node });
  if (suggestion && node === stackOf(document)?.id) keepSuggestion(photoId, suggestion);
  return suggestion;
}

export const stacking: SlowNode = {
  handles: isStack,
  wording: {
    title: 'Stacking',
    preparing: 'Aligning the frames…',
    drafting: 'Making a quick preview…',
    making: 'Quick preview. Stacking at full size…',
    notMade: 'This is one frame, not yet stacked.',
    held: 'The frames are not stacked',
    finish: 'Finish stacking',
  },
  // A step that changes the stack in the document ends this run, and another starts from there.
  async prepare(
    {
      id,
      history: {
        present: { document },
      },
    },
    stack,
    controls,
  ) {
    const node = stack.id;
    if (!isAligned(document, stack)) {
      const aligned = await host.runJob('stack.align', { document, node }, controls);
      learn(id, (step) => withAlignmentsOf(aligned, step, node));
      controls.signal?.throwIfAborted();
    }
    if (settingsOf(stack).mode === 'auto') {
      const suggestion = await suggestFor(id, document, node);
      controls.signal?.throwIfAborted();
      // Frames that would not align may yet suggest something under other settings.
      if (suggestion) learn(id, (step) => withSuggestedMode(step, node, modeFor(suggestion)));
    } else if (!useStack.getState().suggestions.has(id)) {
      // A stack whose goal was chosen works as well with no suggestion.
      void suggestFor(id, document, node).catch(() => undefined);
    }
  },
};
