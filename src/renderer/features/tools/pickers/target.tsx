import { useState, type PointerEvent, type ReactNode } from 'react';
import { hexOf } from '../../../../core/color/hex.ts';
import type { Vector3 } from '../../../../core/color/matrix.ts';
import { selectiveHsl } from '../../../../core/filters/color/selective-hsl.ts';
import { valuesOf } from '../../../../core/filters/values.ts';
import type { Point } from '../../../../core/geometry.ts';
import { findNode, type ParamValues } from '../../../../core/graph/edit-nodes.ts';
import { Button } from '../../../base/controls/button.tsx';
import { formatNumber } from '../../../base/controls/number-text.ts';
import { SegmentedControl } from '../../../base/controls/segmented-control.tsx';
import { titleFrom } from '../../../base/controls/wording.ts';
import { previewEdit } from '../../../state/photos/editing.ts';
import { setting } from '../../../state/photos/set-params.ts';
import { currentPhoto } from '../../../state/photos/store.ts';
import {
  openBand,
  putToolDown,
  setTargetAmount,
  useTools,
  type HslAmount,
} from '../../../state/tools.ts';
import { commitPreview, followDrag, positionOf } from '../overlay/drag.ts';
import { Hint } from '../overlay/hint.tsx';
import { useNodeTransform } from '../overlay/node-transform.ts';
import styles from '../overlay/tools.module.css';
import { bandWeightsOf, type BandWeight } from './band-weights.ts';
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

function valuesNow(id: string): ParamValues {
  const photo = currentPhoto();
  return valuesOf(selectiveHsl, photo && findNode(photo.document, id)?.params);
}

/** Moves the stronger band by `pixels` of a drag and the other by its share. Says where that left it. */
function previewBands(
  id: string,
  before: ParamValues,
  weights: readonly BandWeight[],
  amount: HslAmount,
  pixels: number,
): string {
  const [stronger] = weights;
  if (!stronger) return 'Greys are in no band';
  const step = (pixels * RATES[amount]) / stronger[1];
  const values = weights.map(([band, weight]) => {
    const name = `${band}${amount}`;
    return [name, Number(before[name]) + step * weight];
  });
  previewEdit(setting(id, Object.fromEntries(values)));
  const value = Number(valuesNow(id)[`${stronger[0]}${amount}`]);
  const figure = amount === 'Hue' ? `${formatNumber(value, 1, true)}°` : formatNumber(value, 0.01);
  return `${titleFrom(stronger[0])} ${amount.toLowerCase()} ${figure}`;
}

/** Drag on a colour to change the bands that it lies in. */
export function Target({ node }: { readonly node: string }): ReactNode {
  const transform = useNodeTransform(node);
  const amount = useTools((state) => state.amount);
  const [bubble, setBubble] = useState<Bubble>();

  async function onPointerDown(event: PointerEvent): Promise<void> {
    if (event.button !== 0 || !transform) return;
    const [x, y] = positionOf(event);
    const before = valuesNow(node);
    // The drag may move, and even end, before the sample comes.
    const drag: { offset: Point; color?: Vector3; ended?: boolean } = { offset: [0, 0] };

    function show(offset: Point): string {
      drag.offset = offset;
      if (!drag.color) return '';
      const [dx, dy] = offset;
      const text = previewBands(node, before, bandWeightsOf(drag.color), amount, dx - dy);
      setBubble({ at: [x + dx, y + dy], color: hexOf(drag.color), text });
      return text;
    }

    function commit(): void {
      commitPreview(show(drag.offset));
      setBubble(undefined);
    }

    followDrag(event, show, () => {
      drag.ended = true;
      if (drag.color) commit();
    });
    drag.color = await sampleInput(node, 'image', transform, [x, y]);
    if (!drag.color) return;
    const [stronger] = bandWeightsOf(drag.color);
    if (stronger) openBand(node, stronger[0]);
    if (drag.ended) commit();
    else show(drag.offset);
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
      <Hint text="Drag up or down on a colour">
        <SegmentedControl
          label="What a drag changes"
          value={amount}
          options={AMOUNTS}
          onChange={setTargetAmount}
        />
        <Button onClick={putToolDown}>Done</Button>
      </Hint>
    </>
  );
}
