import type { ReactNode } from 'react';
import type { Histogram } from '../../../core/api/preview.ts';
import { useLastFrame } from '../../state/canvas/store.ts';
import { HdrControls, StopScale } from './hdr.tsx';
import styles from './histogram.module.css';
import { outlinesOf } from './outline.ts';

const WIDTH = 512;
const HEIGHT = 192;
/** Red, green and blue, which add up to a neutral grey where all three overlap. */
const COLORS = ['rgb(235 50 45)', 'rgb(20 160 50)', 'rgb(25 70 185)'];

function draw(context: CanvasRenderingContext2D, histogram: Histogram | undefined): void {
  context.clearRect(0, 0, WIDTH, HEIGHT);
  if (!histogram) return;
  context.globalCompositeOperation = 'lighter';
  context.lineWidth = 2;
  context.lineJoin = 'bevel';
  outlinesOf(histogram.hdr ?? histogram).forEach((heights, channel) => {
    context.beginPath();
    context.moveTo(0, HEIGHT);
    heights.forEach((height, bin) => {
      context.lineTo((bin / (heights.length - 1)) * WIDTH, (1 - height) * HEIGHT);
    });
    context.lineTo(WIDTH, HEIGHT);
    context.fillStyle = context.strokeStyle = COLORS[channel] ?? '';
    context.globalAlpha = 0.36;
    context.fill();
    context.globalAlpha = 0.8;
    context.stroke();
  });
}

function followFrames(canvas: HTMLCanvasElement): (() => void) | undefined {
  const context = canvas.getContext('2d');
  if (!context) return undefined;
  draw(context, useLastFrame.getState().histogram);
  return useLastFrame.subscribe(({ histogram }) => draw(context, histogram));
}

export function HistogramPanel(): ReactNode {
  const isHdr = useLastFrame(({ histogram }) => histogram?.hdr !== undefined);
  return (
    <div className={styles.histogram}>
      <div className={styles.plot}>
        <canvas
          ref={followFrames}
          width={WIDTH}
          height={HEIGHT}
          role="img"
          aria-label="Histogram"
        />
        {isHdr && <StopScale />}
      </div>
      <HdrControls />
    </div>
  );
}
