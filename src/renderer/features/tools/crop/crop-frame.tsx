import type { ReactNode } from 'react';
import { inTurn, mapPoint, scaling, translation } from '../../../../core/affine.ts';
import { withCrop } from '../../../../core/editing/edit-framing.ts';
import { cropRectOf } from '../../../../core/filters/geometry/crop.ts';
import { useGrip } from '../overlay/drag.ts';
import { stepsOf } from '../overlay/node-transform.ts';
import { useTools } from '../../../state/tools.ts';
import { useCropView, type CropView } from './crop-view.ts';
import styles from './crop-frame.module.css';
import { moved, resized, type Side } from './frame.ts';

/** The middle moves the whole frame. Corners come last, and so lie on top. */
// prettier-ignore
const SIDES: readonly Side[] = [
  [0, 0], [0, -1], [1, 0], [0, 1], [-1, 0], [-1, -1], [1, -1], [1, 1], [-1, 1],
];

/** Clockwise from the right, as the screen shows them. */
// prettier-ignore
const BEARINGS = [
  ['right edge', 'ew'], ['bottom right corner', 'nwse'], ['bottom edge', 'ns'], ['bottom left corner', 'nesw'],
  ['left edge', 'ew'], ['top left corner', 'nwse'], ['top edge', 'ns'], ['top right corner', 'nesw'],
] as const;

const takeFocus = (element: HTMLElement | null): void => element?.focus({ preventScroll: true });

function Grip({ view, side }: { readonly view: CropView; readonly side: Side }): ReactNode {
  const { values, size, toScreen, fromScreen } = view;
  const isWhole = side[0] === 0 && side[1] === 0;
  const grip = useGrip('Crop', (offset) => {
    const by = mapPoint(stepsOf(fromScreen), offset);
    const next = isWhole ? moved(values, size, by) : resized(values, size, side, by);
    return (document) => withCrop(document, next);
  });
  const [x, y] = mapPoint(stepsOf(toScreen), side);
  const [name, cursor] = BEARINGS.at(Math.round(Math.atan2(y, x) / (Math.PI / 4))) ?? BEARINGS[0];
  return (
    <div
      ref={isWhole ? takeFocus : undefined}
      className={styles.grip}
      style={{ cursor: isWhole ? 'move' : `${cursor}-resize` }}
      role="button"
      tabIndex={0}
      aria-label={isWhole ? 'Crop frame' : `Crop: ${name}`}
      data-x={side[0]}
      data-y={side[1]}
      {...grip}
    />
  );
}

function Frame(): ReactNode {
  const view = useCropView();
  if (!view) return null;
  const { x, y, width, height } = cropRectOf(view.size, view.values);
  const place = inTurn(scaling(1 / view.scale), translation(x, y), view.toScreen);
  const style = {
    width: width * view.scale,
    height: height * view.scale,
    transform: `matrix(${place.join()})`,
  };
  return (
    <div className={styles.frame} style={style}>
      {SIDES.map((side) => (
        <Grip key={side.join()} view={view} side={side} />
      ))}
    </div>
  );
}

export function CropFrame(): ReactNode {
  return useTools(({ tool }) => tool?.kind === 'crop') && <Frame />;
}
