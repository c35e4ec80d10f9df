import { Pipette } from 'lucide-react';
import type { ReactNode } from 'react';
import { KELVIN_RANGE, type Illuminant } from '../../../core/color/illuminant.ts';
import {
  AS_SHOT,
  balanceOf,
  cameraAt,
  lightOf,
  USUAL_LIGHTS,
  valuesUnder,
  type BalanceValues,
} from '../../../core/editing/edit-white-balance.ts';
import { WHITE_BALANCE_PARAMS } from '../../../core/filters/color/white-balance.ts';
import { isUnset } from '../../../core/filters/optional.ts';
import { Field } from '../../base/controls/field.tsx';
import { formatNumber } from '../../base/controls/number-text.ts';
import { Select } from '../../base/controls/select.tsx';
import { Slider } from '../../base/controls/slider.tsx';
import { commitEdit, previewEdit } from '../../state/photos/editing.ts';
import { withValues } from '../../state/photos/set-params.ts';
import { useCurrentPhoto } from '../../state/photos/store.ts';
import { findWhiteBalance } from '../../state/photos/white-balance.ts';
import { ParameterControl, useFocusRequest, type FilterPanelProps } from '../parameters/index.ts';
import { PickerButton } from '../tools/index.ts';
import styles from './panels.module.css';

const { temperature, tint, kelvin, neutral } = WHITE_BALANCE_PARAMS;

const NAMED: Readonly<Record<string, BalanceValues>> = {
  'As shot': AS_SHOT,
  ...Object.fromEntries(
    Object.entries(USUAL_LIGHTS).map(([name, light]) => [name, valuesUnder(light)]),
  ),
};
const AUTO = 'Auto';

function nameOf(values: BalanceValues): string {
  if (!isUnset(neutral, values.neutral)) return 'Grey point';
  const matches = ([, each]: [string, BalanceValues]): boolean =>
    each.kelvin === values.kelvin && each.tint === values.tint && values.temperature === 0;
  return Object.entries(NAMED).find(matches)?.[0] ?? 'Custom';
}

async function choose(node: string, name: string): Promise<void> {
  const values = name === AUTO ? await findWhiteBalance(node) : NAMED[name];
  if (values) commitEdit(`White balance: ${name}`, withValues([node], values));
}

const LIGHT_SLIDERS = [
  {
    part: 'kelvin',
    parameter: 'temperature',
    label: temperature.label,
    track: temperature.track,
    // Gives lamps and daylight the middle of the track.
    travel: { range: KELVIN_RANGE, exponent: 3.5 },
    step: kelvin.step,
    format: (value: number) => `${Math.round(value)} K`,
  },
  {
    part: 'tint',
    parameter: 'tint',
    label: tint.label,
    track: tint.track,
    travel: { range: tint.range, exponent: 1 },
    step: tint.step,
    format: (value: number) => formatNumber(value, tint.step, true),
  },
] as const;

interface LightSlidersProps {
  readonly node: string;
  readonly light: Illuminant;
  /** What the sliders rest at. */
  readonly asShot: Illuminant;
}

function LightSliders({ node, light, asShot }: LightSlidersProps): ReactNode {
  const focused = useFocusRequest((state) => (state.node === node ? state.parameter : undefined));
  const [shown, resting] = [valuesUnder(light), valuesUnder(asShot)];
  return LIGHT_SLIDERS.map(({ part, parameter, ...slider }) => {
    const setting = (value: number) => {
      const values = { ...shown, [part]: value };
      const isResting = values.kelvin === resting.kelvin && values.tint === resting.tint;
      return withValues([node], isResting ? AS_SHOT : values);
    };
    return (
      <Slider
        key={part}
        {...slider}
        value={shown[part]}
        resetTo={resting[part]}
        wantsFocus={focused === parameter}
        onPreview={(value) => previewEdit(setting(value))}
        onCommit={(value) =>
          commitEdit(`White balance: ${slider.label} ${slider.format(value)}`, setting(value))
        }
      />
    );
  });
}

/** What any picture but a RAW file's light is balanced for. */
const D65: Illuminant = { kelvin: 6504, tint: 0 };

export function WhiteBalancePanel({ node, filter }: FilterPanelProps): ReactNode {
  const camera = useCurrentPhoto(({ document, info }) => cameraAt(document, node, info.camera));
  const values = balanceOf(node);
  const [light, name] = [lightOf(values, camera), nameOf(values)];
  const [asShot = '', ...lights] = Object.keys(NAMED);
  const names = new Set([asShot, AUTO, ...lights, name]);
  return (
    <>
      <Field label="Light">
        <Select
          label="Light"
          value={name}
          options={[...names].map((each) => ({ value: each, label: each }))}
          onChange={(chosen) => void choose(node.id, chosen)}
        />
      </Field>
      <div className={styles.row}>
        <PickerButton kind="neutral" node={node.id} icon={Pipette} label="Pick a grey" />
      </div>
      {light ? (
        <LightSliders node={node.id} light={light} asShot={lightOf(AS_SHOT, camera) ?? D65} />
      ) : (
        ['temperature', 'tint'].map((each) => (
          <ParameterControl key={each} node={node} filter={filter} name={each} />
        ))
      )}
    </>
  );
}
