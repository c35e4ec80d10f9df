import { useEffect, useRef } from 'react';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import { DUSK_SIZE, duskLandscape } from '../../../core/sample/dusk-landscape.ts';
import { runCommand } from '../../state/commands/command.ts';
import type { Command } from '../../state/commands/command.ts';
import { host } from '../../base/host/client.ts';
import { acceptFiles } from '../../state/opening/opening.ts';
import styles from './empty-state.module.css';

/** In CSS pixels. */
const CARD_WIDTH = 300;

/** The card is on screen for a moment at every launch, and must not hold up a photo that opens. */
const PATIENCE_MILLISECONDS = 300;

const useSample = create(() => ({ drawing: false }));

export const openSample: Command = {
  id: 'open-sample',
  title: 'Open the sample picture',
  menu: 'File',
  async run() {
    useSample.setState({ drawing: true });
    await host
      .call('sample.open')
      .then(acceptFiles)
      .finally(() => useSample.setState({ drawing: false }));
  },
};

let preview: Promise<ImageData> | undefined;

async function drawPreview(): Promise<ImageData> {
  const scale = Math.min(1, (CARD_WIDTH * devicePixelRatio) / DUSK_SIZE.width);
  const { pixels, region } = await host.call('preview.render', {
    document: duskLandscape(),
    scale,
    lane: 'sample',
  });
  return new ImageData(new Uint8ClampedArray(pixels), region.width, region.height);
}

export function SampleCard(): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const drawing = useSample((sample) => sample.drawing);

  useEffect(() => {
    const show = (image: ImageData): void => {
      if (!canvas.current) return;
      Object.assign(canvas.current, { width: image.width, height: image.height });
      canvas.current.getContext('2d')?.putImageData(image, 0, 0);
      canvas.current.dataset['drawn'] = '';
    };
    // The card works without its picture, and a host that has stopped has a message of its own.
    const draw = (): void => void (preview ??= drawPreview()).then(show, () => undefined);
    const timer = setTimeout(draw, preview ? 0 : PATIENCE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, []);

  return (
    <button
      type="button"
      className={styles.sample}
      style={{ width: CARD_WIDTH }}
      disabled={drawing}
      onClick={() => runCommand(openSample)}
    >
      <canvas ref={canvas} aria-hidden />
      <span>
        <strong>Dusk</strong>
        {drawing ? 'Drawing…' : 'Drawn by Tintype'}
      </span>
    </button>
  );
}
