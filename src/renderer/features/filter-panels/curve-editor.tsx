import { Minus, Plus } from 'lucide-react';
import { useState, type PointerEvent, type ReactNode } from 'react';
import { monotoneSpline } from '../../../core/color/tone-curve.ts';
import { MAX_CURVE_POINTS } from '../../../core/filters/light/curves.ts';
import { IconButton } from '../../base/controls/button.tsx';
import { Handle } from '../../base/controls/handle.tsx';
import { useSurfaceGestures, type Editing } from '../../base/controls/surface-gestures.ts';
import { addPoint, movePoint, removePoint, widestGapIn, type Curve } from './curve-points.ts';
import styles from './plot.module.css';
import { CodeField, codeOf, WHITE_CODE } from './tone-codes.tsx';

const GRID = 'M.25 0V1M.5 0V1M.75 0V1M0 .25H1M0 .5H1M0 .75H1M0 1L1 0';

/** A press this near the curve, as a share of the plot, picks it up instead of making it jump. */
const GRAB_DISTANCE = 0.04;

function lineOf(curve: Curve): string {
  const spline = monotoneSpline(curve);
  const inputs = Array.from({ length: WHITE_CODE + 1 }, (_, code) => code / WHITE_CODE);
  return inputs.map((x) => `${x.toFixed(4)},${(1 - spline(x)).toFixed(4)}`).join(' ');
}

interface CurveEditorProps extends Editing<Curve> {
  readonly name: string;
  readonly curve: Curve;
  readonly color: string;
  /** Drawn faintly, for comparison. */
  readonly others: readonly { readonly curve: Curve; readonly color: string }[];
  /** What lies behind the curve. */
  readonly children: ReactNode;
}

export function CurveEditor(props: CurveEditorProps): ReactNode {
  const { name, curve, color, others, children, onCommit } = props;
  const { surface, placeOf, drag, preview, focusHandle } = useSurfaceGestures(props);
  const [chosen, choose] = useState(0);
  const selected = Math.min(chosen, curve.length - 1);
  const [input, output] = curve[selected] ?? [0, 0];

  function onPointerDown(event: PointerEvent): void {
    if (event.button !== 0) return;
    const [x, y] = placeOf(event);
    const added = addPoint(curve, x);
    const point = added.curve[added.index];
    const heldAt = point && Math.abs(point[1] - y) < GRAB_DISTANCE ? point : undefined;
    preview(added.curve);
    drag(event, (to) => movePoint(added.curve, added.index, to), heldAt);
    focusHandle(added.index);
  }

  function add(): void {
    const added = addPoint(curve, widestGapIn(curve.map(([x]) => x)));
    onCommit(added.curve);
    focusHandle(added.index);
  }

  function remove(index: number): void {
    const rest = removePoint(curve, index);
    onCommit(rest);
    focusHandle(Math.min(index, rest.length - 1));
  }

  return (
    <>
      <div {...surface} className={styles.square} style={{ color }} onPointerDown={onPointerDown}>
        {children}
        <svg className={styles.lines} viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden>
          <path className={styles.grid} d={GRID} />
          {others.map(({ curve: other, color: stroke }) => (
            <polyline
              key={stroke}
              className={styles.other}
              style={{ stroke }}
              points={lineOf(other)}
            />
          ))}
          <polyline points={lineOf(curve)} />
        </svg>
        {curve.map(([x, y], index) => (
          <Handle
            key={index}
            name={`${name} point ${index + 1}`}
            place={[x, y]}
            value={codeOf(y)}
            range={[0, WHITE_CODE]}
            valueText={`Input ${codeOf(x)}, output ${codeOf(y)}`}
            color={index === selected ? color : undefined}
            selected={index === selected}
            onSelect={() => choose(index)}
            onGrab={(event) => drag(event, (to) => movePoint(curve, index, to), [x, y])}
            onNudge={([right, up]) =>
              preview(movePoint(curve, index, [x + right / WHITE_CODE, y + up / WHITE_CODE]))
            }
            onClear={() => remove(index)}
          />
        ))}
      </div>
      <div className={styles.row}>
        <span>
          In
          <CodeField
            label="Point input"
            value={input}
            onCommit={(x) => onCommit(movePoint(curve, selected, [x, output]))}
          />
        </span>
        <span>
          Out
          <CodeField
            label="Point output"
            value={output}
            onCommit={(y) => onCommit(movePoint(curve, selected, [input, y]))}
          />
        </span>
        <span>
          <IconButton
            icon={Plus}
            label="Add point"
            disabled={curve.length >= MAX_CURVE_POINTS}
            onClick={add}
          />
          <IconButton
            icon={Minus}
            label="Remove point"
            disabled={selected === 0 || selected === curve.length - 1}
            onClick={() => remove(selected)}
          />
        </span>
      </div>
    </>
  );
}
