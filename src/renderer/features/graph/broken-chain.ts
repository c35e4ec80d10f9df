import { mainChain } from '../../../core/editing/edit-chain.ts';
import { wiredTo } from '../../../core/graph/graph.ts';
import { photoOf } from '../../../core/graph/photo.ts';
import type { TintypeDocument } from '../../../core/document/schema.ts';
import { useCanvas, viewNode } from '../../state/canvas/store.ts';
import { currentPhoto, usePhotos } from '../../state/photos/store.ts';
import { inputsOf } from './node-shape.ts';

/** Whether main inputs lead back from `output` to a node that needs none, or to a stack with frames. */
function givesPicture(document: TintypeDocument, output: string): boolean {
  const [start] = mainChain({ ...document, output });
  const [main] = start ? inputsOf(start) : [];
  if (!start || !main) return start !== undefined;
  return main.many ? wiredTo(start, main.name).length > 0 : Boolean(main.optional);
}

/** While a cut wire leaves the output with no picture, the canvas shows the photo up to the cut. */
export function watchForBrokenChain(): void {
  let standIn: string | undefined;
  usePhotos.subscribe((state, earlier) => {
    const document = currentPhoto(state)?.history.present.document;
    const before = currentPhoto(earlier)?.history.present.document;
    if (!document || document === before) return;
    const { viewedNode } = useCanvas.getState();
    if (givesPicture(document, document.output)) {
      if (viewedNode !== undefined && viewedNode === standIn) viewNode(undefined);
      standIn = undefined;
    } else if (viewedNode === undefined || !givesPicture(document, viewedNode)) {
      const chain = before && state.currentId === earlier.currentId ? mainChain(before) : [];
      standIn = (chain.findLast(({ id }) => givesPicture(document, id)) ?? photoOf(document))?.id;
      viewNode(standIn);
    }
  });
}
