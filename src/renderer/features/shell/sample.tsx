import { useEffect, type ReactNode } from 'react';
import { create } from 'zustand';
import type { SmallPicture } from '../../../core/api/files.ts';
import { DUSK_SIZE, duskLandscape } from '../../../core/sample/dusk-landscape.ts';
import { paintCanvas } from '../../base/controls/paint-canvas.ts';
import { host } from '../../base/host/client.ts';
import { runCommand, type Command } from '../../state/commands/command.ts';
import { acceptFiles } from '../../state/opening/opening.ts';
import styles from './empty-state.module.css';

/** In CSS pixels. */
const CARD_WIDTH = 300;

/** The card is on screen for a moment at every launch, and must not hold up a photo that opens. */
const PATIENCE_MILLISECONDS = 300;

const useSample = create<{ readonly drawing: boolean; readonly preview?: SmallPicture }>(() => ({
  drawing: false,
}));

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

async function drawPreview(): Promise<void> {
  const scale = Math.min(1, (CARD_WIDTH * devicePixelRatio) / DUSK_SIZE.width);
  const { pixels, region } = await host.call('preview.render', {
    document: duskLandscape(),
    scale,
    lane: 'sample',
  });
  useSample.setState({ preview: { pixels, width: region.width, height: region.height } });
}

export function SampleCard(): ReactNode {
  const { drawing, preview } = useSample();

  useEffect(() => {
    if (preview) return undefined;
    // The card works without its picture, and a host that has stopped has a message of its own.
    const timer = setTimeout(
      () => void drawPreview().catch(() => undefined),
      PATIENCE_MILLISECONDS,
    );
    return () => clearTimeout(timer);
  }, [preview]);

  return (
    <button
      type="button"
      className={styles.sample}
      style={{ width: CARD_WIDTH }}
      disabled={drawing}
      onClick={() => runCommand(openSample)}
    >
      <canvas
        ref={(canvas) => preview && paintCanvas(canvas, preview)}
        data-drawn={preview && ''}
        aria-hidden
      />
      <span>
        <strong>Dusk</strong>
        {drawing ? 'Drawing…' : 'Drawn by Tintype'}
      </span>
    </button>
  );
}
