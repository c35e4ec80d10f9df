import { sameDocument } from '../../../../core/document/same-document.ts';
import type { GraphNode } from '../../../../core/document/schema.ts';
import { inputSizeOf } from '../../../../core/editing/placement.ts';
import { NO_PAGE } from '../../../../core/filters/geometry/corners.ts';
import { inPixels, longEdgeOf, type Size } from '../../../../core/geometry.ts';
import { findNode, type ParamValues } from '../../../../core/graph/edit-nodes.ts';
import type { Face } from '../../../../core/vision.ts';
import { showToast } from '../../../base/controls/toast-store.ts';
import { commitToPhotos } from '../../../state/photos/editing.ts';
import type { Photo } from '../../../state/photos/photo.ts';
import { setting } from '../../../state/photos/set-params.ts';
import { currentPhoto, findPhoto } from '../../../state/photos/store.ts';
import { everySourceSizeOf } from '../overlay/source-sizes.ts';
import { cornerValuesOf, detect, eyesOf, SEARCH } from './detect.ts';

const NO_FACE = 'No face was found in the picture.';

interface Search {
  /** Of the undo step. */
  readonly label: string;
  readonly failure: string;
  /** The node's values for each thing that is found. */
  choicesFor(photo: Photo, node: GraphNode): Promise<readonly ParamValues[] | undefined>;
}

/** Gives a node the first thing that is found, or the one after that which it has. */
async function takeNext(id: string, { label, failure, choicesFor }: Search): Promise<void> {
  const before = currentPhoto();
  const node = before && findNode(before.document, id);
  const choices = node && (await choicesFor(before, node));
  const photo = findPhoto(before?.id);
  if (!photo || !choices) return;
  const { document } = photo;
  const held = choices.findIndex((choice) => sameDocument(setting(id, choice)(document), document));
  const next = (held + 1) % choices.length;
  const choice = choices[next];
  if (!choice) return showToast({ kind: 'warning', message: failure }, SEARCH);
  commitToPhotos([photo], label, () => setting(id, choice)(document));
  if (choices.length === 1) return;
  const message = `${next + 1} of ${choices.length} found. Press again for the next.`;
  showToast({ kind: 'success', message }, SEARCH);
}

export function findCorners(id: string): Promise<void> {
  return takeNext(id, {
    label: 'Find the corners',
    failure: NO_PAGE,
    choicesFor: async (photo, node) => (await detect('pages', photo, node))?.map(cornerValuesOf),
  });
}

export function findEyes(id: string): Promise<void> {
  return takeNext(id, {
    label: 'Find the eyes',
    failure: NO_FACE,
    async choicesFor(photo, node) {
      const faces = await detect('faces', photo, node);
      return faces && (faces.length > 0 ? [eyesOf(faces)] : []);
    },
  });
}

/** An oval, tilted as the eyes are, that holds the face and fades out past the hair. */
function ovalRound({ center, size, eyes: [left, right] }: Face, picture: Size): ParamValues {
  const height = size * longEdgeOf(picture);
  const [dx, dy] = inPixels([right[0] - left[0], right[1] - left[1]], picture);
  const angle = (Math.atan2(dy, dx) * 180) / Math.PI;
  return { center, inner: 0.75 * height, outer: 1.5 * height, aspect: 0.8, angle };
}

export function centerOnFace(id: string): Promise<void> {
  return takeNext(id, {
    label: 'Centre on a face',
    failure: NO_FACE,
    async choicesFor(photo, node) {
      const faces = await detect('faces', photo, node);
      const size = inputSizeOf(photo.document, id, everySourceSizeOf(photo)) ?? photo.info;
      return faces?.map((face) => ovalRound(face, size));
    },
  });
}
