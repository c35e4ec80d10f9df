import { shallow } from 'zustand/shallow';
import type { TintypeDocument } from '../../../core/document/schema.ts';
import { originalOf } from '../../../core/editing/edit-framing.ts';
import { sizeOf, type SourceSize } from '../../../core/editing/placement.ts';
import type { Size } from '../../../core/geometry.ts';
import { photoPathOf } from '../../../core/graph/recipe.ts';
import type { Photo } from '../photos/photo.ts';
import { useCanvas } from './store.ts';

/** What the canvas has the engine render for a photo. */
export interface Shown {
  readonly document: TintypeDocument;
  readonly output?: string;
  readonly hasToolView: boolean;
  /** Where it can be told without rendering. */
  readonly size?: Size;
}

/** The window knows the size of the photo itself, and of no other source. */
export function sourceSizeOf({ document, info }: Photo): SourceSize {
  const own = photoPathOf(document);
  return (path) => (path === own ? info : undefined);
}

/** The document with any tool view that changes the picture's frame, but none that only tints it. */
export function framedDocumentOf({ document }: Photo): TintypeDocument {
  const { toolView, viewedNode } = useCanvas.getState();
  return toolView?.reframes && viewedNode === undefined ? toolView.derive(document) : document;
}

function shownOf(photo: Photo, original: boolean): Omit<Shown, 'size'> {
  const { document } = photo;
  const { toolView, viewedNode } = useCanvas.getState();
  if (original) {
    const framed = framedDocumentOf(photo);
    const output = viewedNode ?? framed.output;
    return { document: originalOf({ ...framed, output }), hasToolView: false };
  }
  if (viewedNode !== undefined) return { document, output: viewedNode, hasToolView: false };
  return { document: toolView?.derive(document) ?? document, hasToolView: toolView !== undefined };
}

/** A derived document keeps its identity through edits that leave it alone, and so needs no frame. */
export function createShownReader(alwaysOriginal: boolean = false): (photo: Photo) => Shown {
  let last: { inputs: unknown[]; shown: Shown } | undefined;

  return (photo) => {
    const { comparing, viewedNode, toolView } = useCanvas.getState();
    const original = alwaysOriginal || comparing;
    const inputs = [photo.document, original, viewedNode, toolView];
    if (last && shallow(last.inputs, inputs)) return last.shown;

    const next = shownOf(photo, original);
    const before = last?.shown.document;
    const isDerived = next.document !== photo.document;
    const unchanged = isDerived && JSON.stringify(before) === JSON.stringify(next.document);
    const document = (unchanged && before) || next.document;
    const size = sizeOf(document, next.output ?? document.output, sourceSizeOf(photo));
    last = { inputs, shown: { ...next, document, size } };
    return last.shown;
  };
}
