import { ArrowLeftRight, Minus, Plus } from 'lucide-react';
import { useState, type PointerEvent, type ReactNode } from 'react';
import { gradientOf, type GradientStop } from '../../../core/color/gradient.ts';
import { hexOf } from '../../../core/color/hex.ts';
import { MAX_GRADIENT_STOPS } from '../../../core/filters/color/gradient-map.ts';
import { color as colorParameter } from '../../../core/filters/parameter.ts';
import { valuesOf } from '../../../core/filters/values.ts';
import { clamp } from '../../../core/geometry.ts';
import { IconButton } from '../../base/controls/button.tsx';
import { Handle } from '../../base/controls/handle.tsx';
import { NumberField } from '../../base/controls/number-field.tsx';
import { roundToStep } from '../../base/controls/number-text.ts';
import { useSurfaceGestures } from '../../base/controls/surface-gestures.ts';
import { ColorControl, type FilterPanelProps } from '../parameters/index.ts';
import { widestGapIn } from './curve-points.ts';
import styles from './plot.module.css';
import { editingOf } from '../../state/photos/set-params.ts';

type Stops = readonly GradientStop[];

const STOP_COLOR = colorParameter({ label: 'Colour', default: '#000000' });

const onPercent = (position: number): number => roundToStep(clamp(position, 0, 1), 0.01);

/** Stops keep their place in the list when they pass each other, and so their handles do too. */
function moved(stops: Stops, index: number, position: number): Stops {
  return stops.map((stop, at) =>
    at === index ? { ...stop, position: onPercent(position) } : stop,
  );
}

function withStopAt(stops: Stops, position: number): Stops {
  return [...stops, { position: onPercent(position), color: hexOf(gradientOf(stops)(position)) }];
}

function reversed(stops: Stops): Stops {
  return stops.map((stop) => ({ ...stop, position: onPercent(1 - stop.position) })).reverse();
}

function cssOf(stops: Stops): string {
  const ordered = stops.toSorted((a, b) => a.position - b.position);
  return `linear-gradient(to right, ${ordered.map(({ color, position }) => `${color} ${100 * position}%`).join()})`;
}

export function GradientMapPanel({ node, filter }: FilterPanelProps): ReactNode {
  const stops = valuesOf(filter, node.params)['stops'] as Stops;
  const editing = editingOf(node, 'Gradient', (changed: Stops) => ({ stops: changed }));
  const { onPreview, onCommit } = editing;
  const { surface, placeOf, drag, preview, focusHandle } = useSurfaceGestures(editing);
  const [chosen, choose] = useState(0);
  const selected = Math.min(chosen, stops.length - 1);
  const stop = stops[selected] ?? { position: 0, color: STOP_COLOR.default };
  const isFull = stops.length >= MAX_GRADIENT_STOPS;

  function onPointerDown(event: PointerEvent): void {
    if (event.button !== 0 || isFull) return;
    const added = withStopAt(stops, placeOf(event)[0]);
    drag(event, ([x]) => moved(added, stops.length, x));
    focusHandle(stops.length);
  }

  function add(): void {
    onCommit(withStopAt(stops, widestGapIn(stops.map(({ position }) => position))));
    focusHandle(stops.length);
  }

  function remove(index: number): void {
    if (stops.length <= 2) return;
    onCommit(stops.toSpliced(index, 1));
    focusHandle(Math.max(index - 1, 0));
  }

  return (
    <>
      <div
        {...surface}
        className={styles.gradient}
        style={{ background: cssOf(stops) }}
        onPointerDown={onPointerDown}
      >
        {stops.map(({ position, color }, index) => (
          <Handle
            key={index}
            name={`Stop ${index + 1}`}
            place={[position, 0]}
            value={Math.round(100 * position)}
            range={[0, 100]}
            color={color}
            selected={index === selected}
            onSelect={() => choose(index)}
            onGrab={(event) => drag(event, ([x]) => moved(stops, index, x), [position, 0])}
            onNudge={([right, up]) => preview(moved(stops, index, position + (right + up) / 100))}
            onClear={() => remove(index)}
          />
        ))}
      </div>
      <div className={styles.row}>
        <span>
          Position
          <NumberField
            label="Stop position"
            value={100 * stop.position}
            range={[0, 100]}
            step={1}
            format={(percent) => `${Math.round(percent)}%`}
            onCommit={(percent) => onCommit(moved(stops, selected, percent / 100))}
          />
        </span>
        <span>
          <IconButton
            icon={ArrowLeftRight}
            label="Reverse gradient"
            onClick={() => onCommit(reversed(stops))}
          />
          <IconButton icon={Plus} label="Add stop" disabled={isFull} onClick={add} />
          <IconButton
            icon={Minus}
            label="Remove stop"
            disabled={stops.length <= 2}
            onClick={() => remove(selected)}
          />
        </span>
      </div>
      <ColorControl
        parameter={STOP_COLOR}
        name="Stop colour"
        value={stop.color}
        onPreview={(color) => onPreview(stops.with(selected, { ...stop, color }))}
        onCommit={(color) => onCommit(stops.with(selected, { ...stop, color }))}
      />
    </>
  );
}
