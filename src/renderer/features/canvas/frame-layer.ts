import type { Preview } from '../../../core/api/preview.ts';
import { contains, scaledSize, type Rect, type Size } from '../../../core/geometry.ts';
import type { DisplayProfile } from './frame-request.ts';
import type { CanvasGeometry } from '../../state/canvas/store.ts';
import { toStage, visibleRegion } from '../../state/photos/viewport.ts';

/** A canvas that holds one frame at its own size. The compositor moves and scales it, for free. */
export interface FrameLayer {
  paint(preview: Preview, scale: number, profile: DisplayProfile): void;
  position(geometry: CanvasGeometry): void;
  /** Whether its frame leaves none of the visible picture bare. */
  covers(geometry: CanvasGeometry): boolean;
  setVisible(visible: boolean): void;
  clear(): void;
}

export function createFrameLayer(parent: HTMLElement): FrameLayer {
  let canvas = parent.appendChild(document.createElement('canvas'));
  let held: { region: Rect; grid: Size; scale: number } | undefined;

  function contextFor(colorSpace: DisplayProfile): CanvasRenderingContext2D | null {
    const context = canvas.getContext('2d', { colorSpace });
    if (!context || context.getContextAttributes().colorSpace === colorSpace) return context;
    // A canvas keeps its first colour space, and the window has moved to another kind of screen.
    const stale = canvas;
    canvas = document.createElement('canvas');
    stale.replaceWith(canvas);
    return canvas.getContext('2d', { colorSpace });
  }

  return {
    paint({ pixels, region, fullSize }, scale, colorSpace) {
      const context = contextFor(colorSpace);
      const { width, height } = region;
      if (canvas.width !== width) canvas.width = width;
      if (canvas.height !== height) canvas.height = height;
      const data = new Uint8ClampedArray(pixels.buffer, pixels.byteOffset, pixels.length);
      context?.putImageData(new ImageData(data, width, height, { colorSpace }), 0, 0);
      held = { region, grid: scaledSize(fullSize, scale), scale };
    },

    position({ placement, stage: { pixelRatio } }) {
      if (!held) return;
      const { region, grid, scale } = held;
      const [x, y] = toStage(placement, [region.x / grid.width, region.y / grid.height]);
      const stretch = [placement.width / grid.width, placement.height / grid.height];
      const matrix = [stretch[0], 0, 0, stretch[1], x, y].join();
      canvas.style.transform = `scale(${1 / pixelRatio}) matrix(${matrix})`;
      canvas.style.imageRendering = scale === Math.min(1, placement.zoom) ? 'pixelated' : 'auto';
    },

    covers: ({ placement, stage }) =>
      held !== undefined && contains(held.region, visibleRegion(placement, stage, held.grid)),

    setVisible(visible) {
      canvas.hidden = !visible || !held;
    },

    clear() {
      held = undefined;
    },
  };
}
