import type { ReactNode } from 'react';
import {
  curved,
  SENSOR_WHITE,
  shapeOf,
  STANDARD_CURVE,
  type RawCurve,
} from '../../../core/color/raw-curve.ts';
import { encodeTransfer } from '../../../core/color/spaces.ts';
import { valuesOf } from '../../../core/filters/values.ts';
import { ParameterList, type FilterPanelProps } from '../parameters/index.ts';
import styles from './plot.module.css';

/** The stops that the plot spans, from the brightest that the sensor holds. */
const STOPS = { first: -9, last: 3 };
const SPAN = STOPS.last - STOPS.first;
const POINTS = 48;

function pointsOf(curve: RawCurve): string {
  const shape = shapeOf(curve);
  return Array.from({ length: POINTS + 1 }, (_, at) => {
    const light = SENSOR_WHITE * 2 ** (STOPS.first + (SPAN * at) / POINTS);
    return `${at / POINTS},${1 - encodeTransfer(Math.min(curved(light, shape), 1))}`;
  }).join(' ');
}

export function RawCurvePanel(panel: FilterPanelProps): ReactNode {
  const { contrast, white } = valuesOf(panel.filter, panel.node.params);
  const stops = Array.from({ length: SPAN - 1 }, (_, at) => `M${(at + 1) / SPAN} 0V1`);
  return (
    <>
      <div className={styles.wide} role="img" aria-label="Brightness for each stop of light">
        <svg viewBox="0 0 1 1" preserveAspectRatio="none">
          <g className={styles.lines}>
            <path className={styles.grid} d={stops.join('')} />
            <polyline className={styles.other} points={pointsOf(STANDARD_CURVE)} />
            <polyline points={pointsOf({ contrast: Number(contrast), white: Number(white) })} />
          </g>
        </svg>
      </div>
      <ParameterList {...panel} />
    </>
  );
}
