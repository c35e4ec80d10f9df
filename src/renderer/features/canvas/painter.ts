import type { Preview } from '../../../core/api/preview.ts';
import { createFrameLayer } from './frame-layer.ts';
import { isWhole, type FrameRequest } from './frame-request.ts';
import type { CanvasGeometry } from '../../state/canvas/store.ts';

const BLOWN = [255, 45, 45];
const BLOCKED = [40, 110, 255];

/** Paints over a frame's RGBA: red where any channel is at its top, blue where all are at zero. */
function markClipping(pixels: Uint8Array): void {
  for (let at = 0; at < pixels.length; at += 4) {
    const largest = Math.max(pixels[at] ?? 0, pixels[at + 1] ?? 0, pixels[at + 2] ?? 0);
    if (largest === 255) pixels.set(BLOWN, at);
    else if (largest === 0) pixels.set(BLOCKED, at);
  }
}

export interface Painter {
  paint(request: FrameRequest, preview: Preview): void;
  arrange(geometry: CanvasGeometry): void;
}

/** Shows the newest frame, over the last one of the whole picture wherever it does not reach. */
export function createPainter(parent: HTMLElement): Painter {
  const checkerboard = document.createElement('div');
  parent.replaceChildren(checkerboard);
  const whole = createFrameLayer(parent);
  const part = createFrameLayer(parent);

  return {
    paint({ subject, scale, purpose }, preview) {
      if (subject.marksClipping) markClipping(preview.pixels);
      const isAll = isWhole(preview.region, preview.fullSize, scale);
      (isAll ? whole : part).paint(preview, scale, subject.profile);
      if (isAll && purpose !== 'backdrop') part.clear();
    },

    arrange(geometry) {
      const { placement, stage } = geometry;
      const right = stage.width - placement.x - placement.width;
      const bottom = stage.height - placement.y - placement.height;
      checkerboard.style.inset = [placement.y, right, bottom, placement.x]
        .map((gap) => `${Math.max(0, gap) / stage.pixelRatio}px`)
        .join(' ');
      whole.position(geometry);
      part.position(geometry);
      // Under a frame with transparency, the other would show through.
      whole.setVisible(!part.covers(geometry));
      part.setVisible(true);
      checkerboard.hidden = !whole.covers(geometry) && !part.covers(geometry);
    },
  };
}
