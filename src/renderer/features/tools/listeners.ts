import { framingOf, uncropped } from '../../../core/editing/edit-framing.ts';
import { findNode } from '../../../core/graph/edit-nodes.ts';
import { isUnusedEscape } from '../../base/controls/escape.ts';
import { setToolView, useCanvas, type ToolView } from '../../state/canvas/store.ts';
import { runCommand } from '../../state/commands/command.ts';
import { cancelGesture, isMidGesture, selectNodes } from '../../state/photos/editing.ts';
import type { Photo } from '../../state/photos/photo.ts';
import { currentPhoto, updatePhoto, usePhotos } from '../../state/photos/store.ts';
import {
  bandOf,
  choosesCorners,
  putToolDown,
  resetTools,
  showEveryBand,
  takePicker,
  useTools,
  type Tool,
} from '../../state/tools.ts';
import { isBrushed, putBrushAway, takeBrush } from './brush/commands.ts';
import { cancelCrop, cropTool } from './crop/commands.ts';
import { activeNodes } from './overlay/active-nodes.ts';
import { limitedBy, unsquared, withBandAlone, withMaskTinted } from './overlay/tool-views.ts';

/** One thing at a time: the last to have been taken up. */
function letGo(): void {
  const { tool, isolated } = useTools.getState();
  const photo = currentPhoto();
  if (photo && isMidGesture(photo)) cancelGesture();
  else if (tool?.kind === 'crop') cancelCrop();
  else if (tool?.kind === 'brush') putBrushAway();
  else if (tool) putToolDown();
  else if (isolated !== undefined) showEveryBand(isolated);
  else selectNodes([]);
}

/** Escape lets go, and Return keeps a crop or corners. */
export function listenForToolKeys(): void {
  window.addEventListener('keydown', (event) => {
    const within = (selector: string): boolean =>
      event.target instanceof Element && event.target.closest(selector) !== null;
    if (within('[role="menu"], [role="dialog"], input, textarea, select')) return;
    if (isUnusedEscape(event)) return letGo();
    if (event.key !== 'Enter' || within('button:not([data-role])')) return;
    const { tool } = useTools.getState();
    if (tool?.kind === 'crop') void runCommand(cropTool);
    else if (tool?.kind === 'corners') putToolDown();
  });
}

/** A tool view, and a name that changes only when it does. */
function wantedToolView(): [name: string, toolView?: ToolView] {
  const { tool, showsMask, isolated } = useTools.getState();
  const photo = currentPhoto();
  if (tool?.kind === 'crop') {
    return ['crop', { reframes: true, derive: (document) => uncropped(document).document }];
  }
  if (tool?.kind === 'corners') {
    return [
      `corners ${tool.node}`,
      { reframes: true, derive: (document) => unsquared(document, tool.node) },
    ];
  }
  if (isolated !== undefined) {
    const band = bandOf(isolated);
    const derive: ToolView['derive'] = (document) => withBandAlone(document, isolated, band);
    return [`band ${band} ${isolated}`, { reframes: false, derive }];
  }
  const [id, ...others] = photo?.selection ?? [];
  if (!photo || id === undefined || others.length > 0 || !showsMask) return [''];
  if (tool && tool.kind !== 'brush') return [''];
  if (!limitedBy(photo.document, id)) return [''];
  return [`mask ${id}`, { reframes: false, derive: (document) => withMaskTinted(document, id) }];
}

export function keepToolViewInStep(): void {
  let held = '';
  function update(): void {
    const [name, toolView] = wantedToolView();
    if (name === held) return;
    held = name;
    setToolView(toolView);
  }
  useTools.subscribe(update);
  usePhotos.subscribe(update);
}

function reframes(tool: Tool | undefined): boolean {
  return tool?.kind === 'crop' || tool?.kind === 'corners';
}

/** A node that does nothing until it has corners or strokes brings up its tool as it is selected. */
export function offerTools(): void {
  usePhotos.subscribe((state, before) => {
    const photo = currentPhoto(state);
    const [id, ...others] = photo?.selection ?? [];
    if (!photo || id === undefined || others.length > 0) return;
    if (currentPhoto(before)?.selection.includes(id)) return;
    const node = findNode(photo.document, id);
    if (!node || node.bypass) return;
    if (choosesCorners(node) && !node.params) takePicker('corners', id);
    if (isBrushed(node) && !node.params?.['strokes']) takeBrush(id, false);
  });
}

function hasSubject(tool: Tool, photo: Photo): boolean {
  const { selection, document } = photo;
  if (tool.kind === 'crop') {
    // A look can be tried in the frame, and trying one selects its mix.
    const nodes = [...framingOf(document), ...document.nodes.filter(({ type }) => type === 'mix')];
    return selection.every((id) => nodes.some((node) => node.id === id));
  }
  // An adjustment's sliders can be moved between the strokes of its mask.
  if (tool.kind === 'brush') return activeNodes(photo).some(({ id }) => id === tool.node);
  return selection.includes(tool.node);
}

/** A tool lasts while its photo is shown and what it works on is selected. */
export function dropToolsLeftBehind(): void {
  useCanvas.subscribe(({ viewedNode }) => {
    if (viewedNode !== undefined && reframes(useTools.getState().tool)) putToolDown();
  });
  usePhotos.subscribe((state, before) => {
    const photo = currentPhoto(state);
    if (!photo || state.currentId !== before.currentId) return resetTools();
    const { tool, isolated } = useTools.getState();
    if (isolated !== undefined && !photo.selection.includes(isolated)) showEveryBand(isolated);
    if (tool && !hasSubject(tool, photo)) putToolDown();
  });
}

/** The photo remembers its history as the crop tool found it, for as long as the tool is open. */
export function markStartOfCrop(): void {
  let marked: string | undefined;
  useTools.subscribe(({ tool }) => {
    const id = tool?.kind === 'crop' ? currentPhoto()?.id : undefined;
    if (id === marked) return;
    const left = marked;
    marked = id;
    if (left) updatePhoto(left, () => ({ beforeCrop: undefined }));
    if (id) updatePhoto(id, ({ history }) => ({ beforeCrop: history }));
  });
}
