import type { PointerEvent, ReactNode } from 'react';
import { lumaOf, perChannel } from '../../../../core/color/channels.ts';
import { hexOf } from '../../../../core/color/hex.ts';
import type { Vector3 } from '../../../../core/color/matrix.ts';
import { decodeTransfer } from '../../../../core/color/spaces.ts';
import { whiteBalanceFor } from '../../../../core/color/white-point.ts';
import type { ParamValues } from '../../../../core/graph/edit-nodes.ts';
import { Button } from '../../../base/controls/button.tsx';
import { commitEdit } from '../../../state/photos/editing.ts';
import { positionOf } from '../overlay/drag.ts';
import { Hint } from '../overlay/hint.tsx';
import { useNodeTransform } from '../overlay/node-transform.ts';
import { setting } from '../../../state/photos/set-params.ts';
import { putToolDown, type PickerKind } from '../../../state/tools.ts';
import styles from '../overlay/tools.module.css';
import { sampleInput } from './sample-input.ts';

interface Dropper {
  readonly hint: string;
  /** The undo step's name. */
  readonly label: string;
  readonly socket: string;
  /** Whether it stays in hand after a click, for another try. */
  readonly stays?: boolean;
  valuesFor(encoded: Vector3): ParamValues;
}

type DropperKind = Exclude<PickerKind, 'target' | 'corners'>;

const DROPPERS: Readonly<Record<DropperKind, Dropper>> = {
  neutral: {
    hint: 'Click something that should be grey or white',
    label: 'Pick the white balance',
    socket: 'image',
    valuesFor: (color) => ({
      ...whiteBalanceFor(perChannel((index) => decodeTransfer(color[index]))),
    }),
  },
  color: {
    hint: 'Click the colour to select',
    label: 'Pick the mask’s colour',
    socket: 'image',
    valuesFor: (color) => ({ color: hexOf(color) }),
  },
  focus: {
    hint: 'Click what should be sharp',
    label: 'Set the focus',
    socket: 'depth',
    stays: true,
    // A picture serves as a mask by its luma.
    valuesFor: (color) => ({ focus: lumaOf(color) }),
  },
};

interface EyedropperProps {
  readonly kind: DropperKind;
  readonly node: string;
}

export function Eyedropper({ kind, node }: EyedropperProps): ReactNode {
  const { hint, label, socket, stays, valuesFor } = DROPPERS[kind];
  const transform = useNodeTransform(node);

  async function onPointerDown(event: PointerEvent): Promise<void> {
    if (event.button !== 0 || !transform) return;
    const color = await sampleInput(node, socket, transform, positionOf(event));
    if (!color) return;
    commitEdit(label, setting(node, valuesFor(color)));
    if (!stays) putToolDown();
  }

  return (
    <>
      <div className={styles.surface} onPointerDown={onPointerDown} />
      <Hint text={hint}>
        <Button onClick={putToolDown}>{stays ? 'Done' : 'Cancel'}</Button>
      </Hint>
    </>
  );
}
