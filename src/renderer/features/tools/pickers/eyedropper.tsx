import type { PointerEvent, ReactNode } from 'react';
import { lumaOf } from '../../../../core/color/channels.ts';
import { hexOf } from '../../../../core/color/hex.ts';
import type { Vector3 } from '../../../../core/color/matrix.ts';
import type { Point } from '../../../../core/geometry.ts';
import type { ParamValues } from '../../../../core/graph/edit-nodes.ts';
import { Button } from '../../../base/controls/button.tsx';
import { isOnPicture } from '../../../state/canvas/request-preview.ts';
import { findWhiteBalance } from '../../../state/photos/white-balance.ts';
import { commitEdit } from '../../../state/photos/editing.ts';
import { positionOf } from '../overlay/drag.ts';
import { Hint } from '../overlay/hint.tsx';
import { fractionsAt, useNodeTransform, type NodeTransform } from '../overlay/node-transform.ts';
import { setting } from '../../../state/photos/set-params.ts';
import { putToolDown, type PickerKind } from '../../../state/tools.ts';
import styles from '../overlay/tools.module.css';
import { sampleInput } from './sample-input.ts';

interface Dropper {
  readonly hint: string;
  /** The undo step's name. */
  readonly label: string;
  /** Whether it stays in hand after a click, for another try. */
  readonly stays?: boolean;
  valuesAt(
    node: string,
    transform: NodeTransform,
    pointer: Point,
  ): Promise<ParamValues | undefined>;
}

function byColorOn(
  socket: string,
  valuesFor: (encoded: Vector3) => ParamValues,
): Dropper['valuesAt'] {
  return async (node, transform, pointer) => {
    const color = await sampleInput(node, socket, transform, pointer);
    return color && valuesFor(color);
  };
}

type DropperKind = Exclude<PickerKind, 'target' | 'corners'>;

const DROPPERS: Readonly<Record<DropperKind, Dropper>> = {
  neutral: {
    hint: 'Click something that should be grey or white',
    label: 'Pick the white balance',
    async valuesAt(node, transform, pointer) {
      const at = fractionsAt(transform, pointer);
      return isOnPicture(at) ? findWhiteBalance(node, at) : undefined;
    },
  },
  color: {
    hint: 'Click the colour to select',
    label: 'Pick the mask’s colour',
    valuesAt: byColorOn('image', (color) => ({ color: hexOf(color) })),
  },
  focus: {
    hint: 'Click what should be sharp',
    label: 'Set the focus',
    stays: true,
    // A picture serves as a mask by its luma.
    valuesAt: byColorOn('depth', (color) => ({ focus: lumaOf(color) })),
  },
};

interface EyedropperProps {
  readonly kind: DropperKind;
  readonly node: string;
}

export function Eyedropper({ kind, node }: EyedropperProps): ReactNode {
  const { hint, label, stays, valuesAt } = DROPPERS[kind];
  const transform = useNodeTransform(node);

  async function onPointerDown(event: PointerEvent): Promise<void> {
    if (event.button !== 0 || !transform) return;
    const values = await valuesAt(node, transform, positionOf(event));
    if (!values) return;
    commitEdit(label, setting(node, values));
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
