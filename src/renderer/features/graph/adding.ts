import { addPictureLayer } from '../../../core/editing/edit-layers.ts';
import { findNode, freshId, withParams } from '../../../core/graph/edit-nodes.ts';
import { uprightIfLettering } from '../../../core/editing/edit-steps.ts';
import { labelOf } from '../../../core/graph/graph.ts';
import { photoOf } from '../../../core/graph/photo.ts';
import { startingValues } from '../../../core/editing/starting-masks.ts';
import type { Point } from '../../../core/geometry.ts';
import type { NodeTemplate } from '../../state/filters/entry.ts';
import { selectNodes } from '../../state/photos/editing.ts';
import { currentPhoto } from '../../state/photos/store.ts';
import { withNewNode, type Attachment } from './attaching.ts';
import { editGraph } from './editing.ts';

/** Adds nodes as one undo step, and selects them. */
export function addToGraph(
  templates: readonly NodeTemplate[],
  attachment?: Attachment,
  at?: Point,
): void {
  const [first] = templates;
  const photo = currentPhoto();
  if (!first || !photo) return;
  const ids: string[] = [];
  const name = templates.length > 1 ? `${templates.length} nodes` : labelOf({ ...first, id: '' });
  const added = editGraph(`Add ${name}`, (document) =>
    templates.reduce((graph, template) => {
      const id = freshId(graph, template.type);
      ids.push(id);
      const subject =
        findNode(graph, attachment && 'to' in attachment ? attachment.to : undefined) ??
        photoOf(graph);
      const values = subject ? startingValues(graph, subject, template.type, photo.info) : {};
      const node = withParams(
        { id, ...template },
        { ...values, ...uprightIfLettering(template.type) },
      );
      return withNewNode(graph, node, attachment, at);
    }, document),
  );
  if (added) selectNodes(ids);
}

/** Lays pictures over the photo as one undo step, and selects the blend of the topmost. */
export function addLayers(sources: readonly NodeTemplate[]): void {
  const photo = currentPhoto();
  if (!sources[0] || !photo) return;
  const name = sources.length > 1 ? `${sources.length} layers` : labelOf({ ...sources[0], id: '' });
  let topmost = '';
  const added = editGraph(`Add ${name}`, (document) =>
    sources.reduce((graph, source) => {
      topmost = freshId(graph, 'blend');
      return addPictureLayer(graph, source, photo.info);
    }, document),
  );
  if (added) selectNodes([topmost]);
}
