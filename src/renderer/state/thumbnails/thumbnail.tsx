import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { TintypeDocument } from '../../../core/document/schema.ts';
import type { Size } from '../../../core/geometry.ts';
import { useResources } from '../resources.ts';
import { whenCanvasRests } from './idle-queue.ts';
import { THUMBNAIL_PROFILE, keptThumbnail, renderThumbnail } from './render-thumbnail.ts';
import { subjectOf } from './subject.ts';
import styles from './thumbnail.module.css';

interface ThumbnailProps {
  /** Give a photo's `history.present.document`, which stays the same throughout a drag. */
  readonly document: TintypeDocument;
  /** The node to show; the document's output by default. */
  readonly output?: string;
  /** In CSS pixels. */
  readonly size: Size;
  readonly fit?: 'cover' | 'contain';
}

const painted = new WeakMap<HTMLCanvasElement, ImageBitmap | undefined>();

/**
 * The canvas only encodes the picture: on show, each would be a layer of its own, and a few dozen
 * of those slow every frame of the window. Without an image, the node has nothing to show.
 */
function paint(shown: HTMLImageElement, canvas: HTMLCanvasElement, image?: ImageBitmap): void {
  if (painted.get(canvas) === image) return;
  painted.set(canvas, image);
  canvas.dataset['state'] = image ? 'shown' : 'empty';
  if (!image) return shown.removeAttribute('src');
  canvas.width = image.width;
  canvas.height = image.height;
  const settings: CanvasRenderingContext2DSettings = {
    colorSpace: THUMBNAIL_PROFILE,
    willReadFrequently: true,
  };
  canvas.getContext('2d', settings)?.drawImage(image, 0, 0);
  shown.src = canvas.toDataURL();
}

/** A small picture of a node's result. It keeps its last picture until the next is ready. */
export function Thumbnail(props: ThumbnailProps): ReactNode {
  const { document, output = document.output, size, fit = 'cover' } = props;
  const { width, height } = size;
  const element = useRef<HTMLImageElement>(null);
  const encoder = useRef<HTMLCanvasElement>(null);
  const [visible, setVisible] = useState(false);
  const resourcesMade = useResources(({ made }) => made);

  useEffect(() => {
    const observer = new IntersectionObserver((entries) =>
      setVisible(entries.at(-1)?.isIntersecting ?? false),
    );
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    const [shown, canvas] = [element.current, encoder.current];
    if (!shown || !canvas || !visible) return;
    const subject = subjectOf(document, output);
    const box = { width: width * devicePixelRatio, height: height * devicePixelRatio };
    const ready = keptThumbnail(subject, box);
    if (ready) return paint(shown, canvas, ready);

    let wanted = true;
    const withdraw = whenCanvasRests(async () => {
      // The canvas and the graph already say what is wrong with a document.
      const image = await renderThumbnail(subject, box).catch(() => undefined);
      if (wanted) paint(shown, canvas, image);
    });
    return () => {
      wanted = false;
      withdraw();
    };
  }, [document, output, width, height, visible, resourcesMade]);

  return (
    <>
      <img
        ref={element}
        className={styles.thumbnail}
        style={{ width, height, objectFit: fit }}
        data-fit={fit}
        alt=""
        draggable={false}
      />
      <canvas ref={encoder} style={{ display: 'none' }} />
    </>
  );
}
