import type { ReactNode } from 'react';
import { hexOfHsv } from '../../../core/color/hsv.ts';
import { clamp, type Point } from '../../../core/geometry.ts';
import styles from './color-wheel.module.css';
import { Handle } from './handle.tsx';
import { roundToStep } from './number-text.ts';
import { useSurfaceGestures, type Editing } from './surface-gestures.ts';

export interface Tint {
  /** Degrees from red, which is on the right, towards yellow, which is above it. */
  readonly hue: number;
  /** From 0 at the centre to 1 at the rim. */
  readonly saturation: number;
}

interface ColorWheelProps extends Editing<Tint> {
  readonly label: string;
  readonly value: Tint;
  readonly selected: boolean;
  readonly onSelect: () => void;
}

const RADIANS = Math.PI / 180;

function tintOf(hue: number, saturation: number): Tint {
  return {
    hue: (Math.round(hue) + 360) % 360,
    saturation: roundToStep(clamp(saturation, 0, 1), 0.01),
  };
}

function tintAt([x, y]: Point): Tint {
  return tintOf(Math.atan2(y - 0.5, x - 0.5) / RADIANS, 2 * Math.hypot(x - 0.5, y - 0.5));
}

export function ColorWheel(props: ColorWheelProps): ReactNode {
  const { label, value, selected, onSelect, onCommit } = props;
  const { hue, saturation } = value;
  const { surface, drag, preview, focusHandle } = useSurfaceGestures(props);
  const place: Point = [
    (1 + saturation * Math.cos(hue * RADIANS)) / 2,
    (1 + saturation * Math.sin(hue * RADIANS)) / 2,
  ];

  return (
    <div className={styles.wheel} data-selected={selected || undefined}>
      <div
        {...surface}
        className={styles.disc}
        onPointerDown={(event) => {
          if (event.button !== 0) return;
          drag(event, tintAt);
          focusHandle(0);
        }}
      >
        <Handle
          name={`${label} wheel`}
          place={place}
          value={hue}
          range={[0, 360]}
          valueText={`Hue ${hue}°, saturation ${Math.round(100 * saturation)}%`}
          color={hexOfHsv(hue, saturation, 0.4 + 0.55 * saturation)}
          selected={selected}
          onSelect={onSelect}
          onGrab={(event) => drag(event, tintAt, place)}
          onNudge={([round, out]) => preview(tintOf(hue + round, saturation + out / 100))}
          onClear={() => onCommit(tintOf(0, 0))}
        />
      </div>
      <span onClick={() => focusHandle(0)}>{label}</span>
    </div>
  );
}
