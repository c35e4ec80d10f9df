import { clamp, type Point } from '../../../core/geometry.ts';
import { ARROWS } from '../../base/controls/gesture.ts';
import { pan, zoomTo, zoomToFit } from '../../state/canvas/navigation.ts';
import { currentPhoto } from '../../state/photos/store.ts';
import { hoverAt } from './status-items.tsx';

/** Chromium reports a pinch by a factor of f as a Ctrl-scroll of −100 ln f. */
const SCROLL_PER_E_FOLD = 100;
/** Keeps one notch of a mouse wheel to a comfortable step. */
const MAX_SCROLL = 25;
const ARROW_PAN = 60;

/** Zoom and pan. A drag pans unless it starts on an overlay, and with Space held even then. */
export function listenForGestures(stage: HTMLElement): () => void {
  let dragged: Point | undefined;

  function anchorOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = stage.getBoundingClientRect();
    return [(clientX - left) * devicePixelRatio, (clientY - top) * devicePixelRatio];
  }

  function onWheel(event: WheelEvent): void {
    event.preventDefault();
    if (!event.ctrlKey && !event.metaKey) return pan(-event.deltaX, -event.deltaY);
    const factor = Math.exp(-clamp(event.deltaY, -MAX_SCROLL, MAX_SCROLL) / SCROLL_PER_E_FOLD);
    zoomTo((zoom) => zoom * factor, anchorOf(event));
  }

  function onPointerDown(event: PointerEvent): void {
    stage.toggleAttribute('data-pointed', true);
    if (event.target !== stage || event.button > 1) return;
    stage.setPointerCapture(event.pointerId);
    dragged = [event.clientX, event.clientY];
  }

  function onPointerMove(event: PointerEvent): void {
    const { clientX, clientY, buttons } = event;
    hoverAt(buttons === 0 ? anchorOf(event) : undefined);
    if (!dragged) return;
    pan(clientX - dragged[0], clientY - dragged[1]);
    dragged = [clientX, clientY];
  }

  function onDoubleClick(event: MouseEvent): void {
    if (event.target !== stage) return;
    if (currentPhoto()?.viewport.zoom === 'fit') zoomTo(() => 1, anchorOf(event));
    else zoomToFit();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (arrow && event.target === stage) pan(-ARROW_PAN * arrow[0], -ARROW_PAN * arrow[1]);
    if (event.key === 'Tab') stage.removeAttribute('data-pointed');
    if (event.code === 'Space') stage.toggleAttribute('data-hand', true);
  }

  const dropHand = (): void => stage.removeAttribute('data-hand');
  const listening = new AbortController();
  const options = { signal: listening.signal, passive: false };
  stage.addEventListener('wheel', onWheel, options);
  stage.addEventListener('pointerdown', onPointerDown, options);
  stage.addEventListener('pointermove', onPointerMove, options);
  stage.addEventListener('lostpointercapture', () => (dragged = undefined), options);
  stage.addEventListener('pointerleave', () => hoverAt(undefined), options);
  stage.addEventListener('dblclick', onDoubleClick, options);
  window.addEventListener('keydown', onKeyDown, options);
  window.addEventListener('keyup', ({ code }) => code === 'Space' && dropHand(), options);
  window.addEventListener('blur', dropHand, options);
  return () => listening.abort();
}
