import type { ReactNode } from 'react';
import { GAMMA_RANGE } from '../../../core/filters/light/levels.ts';
import { clamp } from '../../../core/geometry.ts';
import { NEUTRAL_LEVELS, type Levels } from '../../../core/operations/levels.ts';
import { Handle } from '../../base/controls/handle.tsx';
import { NumberField } from '../../base/controls/number-field.tsx';
import { roundToStep } from '../../base/controls/number-text.ts';
import { useSurfaceGestures, type Editing } from '../../base/controls/surface-gestures.ts';
import styles from './plot.module.css';
import { CodeField, codeOf, onCode, WHITE_CODE } from './tone-codes.tsx';

export type Setting = keyof Levels;

const GAMMA_STEP = 0.01;

/** Keeps the black and white points apart, with room for gamma between them. */
const LEAST_SPAN = 2 / WHITE_CODE;

const LOOKS = {
  black: { name: 'Black point', color: '#000000' },
  gamma: { name: 'Gamma', color: '#808080' },
  white: { name: 'White point', color: '#ffffff' },
  outputBlack: { name: 'Output black', color: '#000000' },
  outputWhite: { name: 'Output white', color: '#ffffff' },
} as const;

/** Gamma's handle sits on the tone that becomes mid-grey. */
function positionOf(levels: Levels, setting: Setting): number {
  const { black, gamma, white } = levels;
  return setting === 'gamma' ? black + (white - black) * 0.5 ** gamma : levels[setting];
}

function valueAt({ black, white }: Levels, setting: Setting, position: number): number {
  if (setting !== 'gamma') return position;
  return -Math.log2(Math.max((position - black) / Math.max(white - black, LEAST_SPAN), 1e-9));
}

function allowed({ black, white }: Levels, setting: Setting, value: number): number {
  if (setting === 'gamma') return roundToStep(clamp(value, ...GAMMA_RANGE), GAMMA_STEP);
  if (setting === 'black') return onCode(Math.min(value, white - LEAST_SPAN));
  return onCode(setting === 'white' ? Math.max(value, black + LEAST_SPAN) : value);
}

interface LevelsRampProps extends Editing<Partial<Levels>> {
  readonly levels: Levels;
  readonly settings: readonly Setting[];
  readonly color: string;
  /** Between the fields, where there is room. */
  readonly caption?: string;
}

/** Handles along a ramp from black to white, and a field for each. */
export function LevelsRamp(props: LevelsRampProps): ReactNode {
  const { levels, settings, color, caption, onCommit } = props;
  const { surface, drag, preview } = useSurfaceGestures(props);
  const change = (setting: Setting, value: number): Partial<Levels> => ({
    [setting]: allowed(levels, setting, value),
  });

  function handleOf(setting: Setting): ReactNode {
    const isGamma = setting === 'gamma';
    const value = levels[setting];
    const place = [positionOf(levels, setting), 0.5] as const;
    const step = isGamma ? GAMMA_STEP : 1 / WHITE_CODE;
    return (
      <Handle
        key={setting}
        {...LOOKS[setting]}
        place={place}
        value={isGamma ? value : codeOf(value)}
        range={isGamma ? GAMMA_RANGE : [0, WHITE_CODE]}
        onGrab={(event) =>
          drag(event, ([x]) => change(setting, valueAt(levels, setting, x)), place)
        }
        // Gamma rises as its handle goes left.
        onNudge={([right, up]) =>
          preview(change(setting, value + step * (up + (isGamma ? -right : right))))
        }
        onClear={() => onCommit(change(setting, NEUTRAL_LEVELS[setting]))}
      />
    );
  }

  function fieldOf(setting: Setting): ReactNode {
    const field = {
      label: `${LOOKS[setting].name} value`,
      value: levels[setting],
      onCommit: (value: number) => onCommit(change(setting, value)),
    };
    if (setting !== 'gamma') return <CodeField key={setting} {...field} />;
    return <NumberField key={setting} {...field} range={GAMMA_RANGE} step={GAMMA_STEP} />;
  }

  const [first, ...rest] = settings.map(fieldOf);
  return (
    <>
      <div {...surface} className={styles.ramp} style={{ color }}>
        {settings.map(handleOf)}
      </div>
      <div className={styles.row}>
        {first}
        {caption}
        {rest}
      </div>
    </>
  );
}
