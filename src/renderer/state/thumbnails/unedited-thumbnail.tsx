import { useEffect, useRef } from 'react';
import type { ReactNode } from 'react';
import { longEdgeOf } from '../../../core/geometry.ts';
import type { Size } from '../../../core/geometry.ts';
import { host } from '../../base/host/client.ts';
import { whenCanvasRests } from './idle-queue.ts';

/** About 25 MB on a Retina screen. */
const MAX_KEPT = 300;

/** By photo id, oldest first. */
const kept = new Map<string, ImageData>();

async function shrink(id: string, path: string, longEdge: number): Promise<ImageData> {
  const { pixels, width, height } = await host.call('files.shrink', { path, longEdge });
  const image = new ImageData(new Uint8ClampedArray(pixels), width, height);
  const [oldest] = kept.set(id, image).keys();
  if (oldest !== undefined && kept.size > MAX_KEPT) kept.delete(oldest);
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
    function paint(image: ImageData): void {
      const canvas = element.current;
      if (!canvas) return;
      canvas.width = image.width;
      canvas.height = image.height;
      canvas.getContext('2d')?.putImageData(image, 0, 0);
      canvas.dataset['state'] = 'shown';
    }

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
