import { useState } from 'react';
import type { PointerEvent, ReactNode } from 'react';
import { hexOf } from '../../../core/color/hex.ts';
import { findNode } from '../../../core/document/edit-nodes.ts';
import { selectiveHsl } from '../../../core/filters/color/selective-hsl.ts';
import { valuesOf } from '../../../core/filters/values.ts';
import type { Point } from '../../../core/geometry.ts';
import { Button } from '../../controls/button.tsx';
import { SegmentedControl } from '../../controls/segmented-control.tsx';
import { titleFrom } from '../../parameters/wording.ts';
import { previewEdit } from '../../photos/editing.ts';
import { currentPhoto } from '../../photos/store.ts';
import { commitPreview, followDrag, positionOf } from '../drag.ts';
import { Hint } from '../hint.tsx';
import { useNodeTransform } from '../node-transform.ts';
import { setting } from '../setting.ts';
import { openBand, putToolDown, useTools } from '../store.ts';
import type { HslAmount } from '../store.ts';
import styles from '../tools.module.css';
import { bandWeightsOf } from './band-weights.ts';
import type { BandWeight } from './band-weights.ts';
import { sampleInput } from './sample-input.ts';

/** What the stronger band changes by for each CSS pixel of a drag up or to the right. */
const RATES: Readonly<Record<HslAmount, number>> = {
  Hue: 0.3,
  Saturation: 0.005,
  Luminance: 0.003,
};

const AMOUNTS = (Object.keys(RATES) as HslAmount[]).map((value) => ({ value, label: value }));

interface Bubble {
  readonly at: Point;
  readonly color: string;
  readonly text: string;
}

function valuesNow(id: string): Readonly<Record<string, unknown>> {
  const photo = currentPhoto();
  return valuesOf(selectiveHsl, photo && findNode(photo.document, id)?.params);
}

/** Drag on a colour to change the bands that it lies in, each by its share. */
export function Target({ node }: { readonly node: string }): ReactNode {
  const transform = useNodeTransform(node);
  const amount = useTools((state) => state.amount);
  const [bubble, setBubble] = useState<Bubble>();

  async function onPointerDown(event: PointerEvent): Promise<void> {
    if (event.button !== 0 || !transform) return;
    const [x, y] = positionOf(event);
    const before = valuesNow(node);
    let offset: Point = [0, 0];
    let show: (() => string) | undefined;
    // The drag may move, and even end, before the sample comes.
    const released = new Promise<void>((resolve) => {
      const move = (to: Point): void => {
        offset = to;
        show?.();
      };
      followDrag(event, move, resolve);
    });

    function change(weights: readonly BandWeight[]): string {
      const [strongest] = weights;
      if (!strongest) return 'Greys are in no band';
      const step = ((offset[0] - offset[1]) * RATES[amount]) / strongest[1];
      const values = weights.map(([band, weight]) => {
        const name = `${band}${amount}`;
        return [name, Number(before[name]) + step * weight];
      });
      previewEdit(setting(node, Object.fromEntries(values)));
      const value = Number(valuesNow(node)[`${strongest[0]}${amount}`]);
      const figure = amount === 'Hue' ? `${value}°` : value.toFixed(2);
      return `${titleFrom(strongest[0])} ${amount.toLowerCase()} ${figure}`;
    }

    const color = await sampleInput(node, 'image', transform, [x, y]);
    if (!color) return;
    const weights = bandWeightsOf(color);
    if (weights[0]) openBand(node, weights[0][0]);
    show = () => {
      const text = change(weights);
      setBubble({ at: [x + offset[0], y + offset[1]], color: hexOf(color), text });
      return text;
    };
    show();
    await released;
    commitPreview(show());
    setBubble(undefined);
  }

  return (
    <>
      <div className={styles.surface} onPointerDown={onPointerDown} />
      {bubble && (
        <div className={styles.bubble} style={{ left: bubble.at[0], top: bubble.at[1] }}>
          <i style={{ background: bubble.color }} />
          {bubble.text}
        </div>
      )}
      <Hint>
        <span role="status">Drag up or down on a colour</span>
        <SegmentedControl
          label="What a drag changes"
          value={amount}
          options={AMOUNTS}
          onChange={(chosen) => useTools.setState({ amount: chosen })}
        />
        <Button onClick={putToolDown}>Done</Button>
      </Hint>
    </>
  );
}
