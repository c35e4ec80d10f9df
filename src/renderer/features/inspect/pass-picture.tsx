import {
  useLayoutEffect,
  useRef,
  useState,
  type CSSProperties,
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
} from 'react';
import { valuesAt } from '../../../core/capture/picture.ts';
import type { CapturedPass, CapturedPicture } from '../../../core/capture/schema.ts';
import { clamp, type Point } from '../../../core/geometry.ts';
import { ARROWS } from '../../base/controls/gesture.ts';
import { Select } from '../../base/controls/select.tsx';
import styles from './pass-details.module.css';
import { colorsOf, type Showing } from './picture-colors.ts';

const SHOWINGS = [
  { value: 'auto', label: 'Usual tones' },
  { value: 'light', label: 'As linear light' },
  { value: 'plain', label: 'As encoded' },
  { value: 'stretched', label: 'Full range' },
] as const;

const CHANNEL_NAMES = { 1: ['Value'], 2: ['X', 'Y'], 3: ['R', 'G', 'B'], 4: ['R', 'G', 'B', 'A'] };

interface PictureProps {
  readonly pass: CapturedPass;
  readonly picture: CapturedPicture;
}

function Readout({ pass, picture, pixel }: PictureProps & { readonly pixel: Point }): ReactNode {
  const { step, channels, depth } = picture;
  const format = (value: number): string =>
    depth === 32
      ? value.toPrecision(5)
      : `${value.toFixed(3)} (${Math.round(value * (2 ** depth - 1))})`;
  return (
    <>
      <span>
        {pass.region.x + pixel[0] * step}, {pass.region.y + pixel[1] * step}
      </span>
      {valuesAt(picture, pixel).map((value, channel) => (
        <span key={channel}>
          {' '}
          {CHANNEL_NAMES[channels][channel]} <b>{format(value)}</b>
        </span>
      ))}
    </>
  );
}

export function PassPicture({ pass, picture }: PictureProps): ReactNode {
  const { width, height } = picture;
  const canvas = useRef<HTMLCanvasElement>(null);
  const [choice, setChoice] = useState<Showing | 'auto'>('auto');
  // In fractions of the picture, so that it stays on its subject from one pass to the next.
  const [probe, setProbe] = useState<Point>();
  const showing = choice === 'auto' ? (picture.linear ? 'light' : 'plain') : choice;

  useLayoutEffect(() => {
    const image = new ImageData(colorsOf(picture, showing), picture.width);
    canvas.current?.getContext('2d')?.putImageData(image, 0, 0);
  }, [picture, showing]);

  const pixelAt = ([x, y]: Point): Point => [
    clamp(Math.floor(x * width), 0, width - 1),
    clamp(Math.floor(y * height), 0, height - 1),
  ];
  const centerOf = ([x, y]: Point): Point => [(x + 0.5) / width, (y + 0.5) / height];
  const pixel = probe && pixelAt(probe);
  const [left, top] = pixel ? centerOf(pixel).map((share) => `${100 * share}%`) : [];

  function onPointerMove({ clientX, clientY, currentTarget }: PointerEvent): void {
    const box = currentTarget.getBoundingClientRect();
    setProbe([(clientX - box.x) / box.width, (clientY - box.y) / box.height]);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    const [x, y] = pixel ?? pixelAt([0.5, 0.5]);
    const stride = event.shiftKey ? 10 : 1;
    setProbe(centerOf([x + arrow[0] * stride, y + arrow[1] * stride]));
  }

  return (
    <>
      <div className={styles.stage} style={{ '--aspect': width / height } as CSSProperties}>
        <div className={styles.picture}>
          <canvas
            ref={canvas}
            width={width}
            height={height}
            role="img"
            aria-label={`Result of ${pass.label}`}
            aria-description="The arrow keys choose a pixel to read."
            tabIndex={0}
            onPointerMove={onPointerMove}
            onKeyDown={onKeyDown}
          />
          {pixel && <span className={styles.probe} style={{ left, top }} />}
        </div>
      </div>
      <div className={styles.footer}>
        <output className={styles.readout} aria-label="Pixel values">
          {pixel ? (
            <Readout pass={pass} picture={picture} pixel={pixel} />
          ) : (
            'Point at a pixel to read its exact values.'
          )}
        </output>
        <Select label="Show as" value={choice} options={SHOWINGS} onChange={setChoice} />
      </div>
    </>
  );
}
