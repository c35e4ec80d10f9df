import { LRUCache } from 'lru-cache';
import { useEffect, useRef, type ReactNode } from 'react';
import type { SmallPicture } from '../../../core/api/files.ts';
import { longEdgeOf, type Size } from '../../../core/geometry.ts';
import { paintCanvas } from '../../base/controls/paint-canvas.ts';
import { host } from '../../base/host/client.ts';
import { whenCanvasRests } from './idle-queue.ts';

/** By file id. About 25 MB on a Retina screen. */
const kept = new LRUCache<string, SmallPicture>({ max: 300 });

async function shrink(id: string, path: string, longEdge: number): Promise<SmallPicture> {
  const image = await host.call('files.shrink', { path, longEdge });

  kept.set(id, image);
  return image;
}

interface UneditedThumbnailProps {
  readonly id: string;
  readonly path: string;
  readonly size: Size;
}

/** Passes the engine by, so that browsing a folder pushes no photo being edited out of its memory. */
export function UneditedThumbnail({ id, path, size }: UneditedThumbnailProps): ReactNode {
  const element = useRef<HTMLCanvasElement>(null);

  useEffect(() => {
    const paint = (image: SmallPicture): void => paintCanvas(element.current, image);

    const ready = kept.get(id);
    if (ready) return paint(ready);
    const longEdge = Math.ceil(longEdgeOf(size) * devicePixelRatio);
    // The canvas says what is wrong with a photo once it is shown.
    return whenCanvasRests(() => shrink(id, path, longEdge).then(paint, () => undefined));
  }, [id, path, size]);

  return (
    <canvas
      ref={element}
      style={{ ...size, objectFit: 'contain' }}
      width={1}
      height={1}
      aria-hidden
    />
  );
}
