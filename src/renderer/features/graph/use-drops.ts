import { useReactFlow } from '@xyflow/react';
import { useMemo, type DOMAttributes, type DragEvent } from 'react';
import { OUTPUT } from '../../../core/editing/edit-wires.ts';
import { isDocumentName } from '../../../core/file-names.ts';
import type { Point } from '../../../core/geometry.ts';
import { findNode } from '../../../core/graph/edit-nodes.ts';
import { showError, showToast } from '../../base/controls/toast-store.ts';
import { host } from '../../base/host/client.ts';
import { droppedFiles } from '../../base/host/dropped-files.ts';
import { nodeAt } from '../../base/node-layout/free-space.ts';
import { useDraggedEntry, type NodeTemplate } from '../../state/filters/entry.ts';
import { currentPhoto, useSettledDocument } from '../../state/photos/store.ts';
import { aimAtWire, graphElement } from '../node-editor/index.ts';
import { receiveDrop } from '../photos/index.tsx';
import { addLayers, addToGraph } from './adding.ts';
import type { Attachment } from './attaching.ts';
import { wireFinder } from './hit-tests.ts';
import { layoutOf } from './layout.ts';
import { inputsOf, MAIN_SOCKET_TOP, NODE_WIDTH } from './node-shape.ts';

function cornerFor([x, y]: Point): Point {
  return [x - NODE_WIDTH / 2, y - MAIN_SOCKET_TOP];
}

async function addPictures(
  files: readonly File[],
  add: (sources: readonly NodeTemplate[]) => void,
): Promise<void> {
  const photoId = currentPhoto()?.id;
  const sources: NodeTemplate[] = [];
  for (const outcome of await host.openDropped(files)) {
    if ('error' in outcome) {
      showError(outcome.error);
      continue;
    }
    for (const message of outcome.info.warnings) showToast({ kind: 'warning', message });
    sources.push({ type: 'source', label: outcome.name, params: { path: outcome.path } });
  }
  if (currentPhoto()?.id === photoId) add(sources);
  else showError('The picture was not added, because another photo was opened meanwhile.');
}

const clearTarget = (): void => aimAtWire(undefined);

/** Takes filters from the filter browser, pictures, LUTs and captures. Documents open as usual. */
export function useDrops(): DOMAttributes<HTMLElement> {
  const flow = useReactFlow();
  const document = useSettledDocument();
  const entry = useDraggedEntry((dragged) => dragged.entry);
  const findWire = useMemo(
    () => document && entry && wireFinder(document, { ...entry.template, id: crypto.randomUUID() }),
    [document, entry],
  );

  function pointOf({ clientX, clientY }: DragEvent): Point {
    const { x, y } = flow.screenToFlowPosition({ x: clientX, y: clientY });
    return [x, y];
  }

  /** Pictures that are dropped on a stack become its frames. */
  function stackAt(point: Point): Attachment | undefined {
    const node = document && findNode(document, nodeAt(layoutOf(document), point));
    const [main] = node ? inputsOf(node) : [];
    return node && main?.many ? { to: node.id, socket: main.name } : undefined;
  }

  /** Elsewhere they are laid over the photo, or with Option held are left for the user to wire. */
  function dropFiles(event: DragEvent): void {
    const [point, bare] = [pointOf(event), event.altKey];
    const stack = stackAt(point);
    function add(sources: readonly NodeTemplate[]): void {
      if (stack) addToGraph(sources, stack);
      else if (bare) addToGraph(sources, undefined, cornerFor(point));
      else addLayers(sources);
    }
    droppedFiles(event.dataTransfer)
      .then((files) => receiveDrop(files, (pictures) => addPictures(pictures, add)))
      .catch(showError);
  }

  function dropEntry(template: NodeTemplate, point: Point): void {
    const onWire = findWire?.(cornerFor(point));
    const under = document && findNode(document, nodeAt(layoutOf(document), point) ?? OUTPUT);
    if (under && !onWire) addToGraph([template], { after: under.id });
    else addToGraph([template], onWire && { onWire }, cornerFor(point));
  }

  return {
    onDragOver(event) {
      if (!entry && !event.dataTransfer.types.includes('Files')) return;
      event.preventDefault();
      aimAtWire(findWire?.(cornerFor(pointOf(event))));
    },
    onDragLeave: clearTarget,
    onDrop(event) {
      clearTarget();
      const files = [...event.dataTransfer.files];
      if (entry) dropEntry(entry.template, pointOf(event));
      else if (files.length === 0 || files.some(({ name }) => isDocumentName(name))) return;
      else dropFiles(event);
      event.preventDefault();
      graphElement()?.focus();
    },
  };
}
