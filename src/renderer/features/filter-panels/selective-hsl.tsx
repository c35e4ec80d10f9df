import { ScanEye, Target } from 'lucide-react';
import { RadioGroup } from 'radix-ui';
import { useEffect, type ReactNode } from 'react';
import { hexOfHsv } from '../../../core/color/hsv.ts';
import { HSL_BANDS, type HslBand } from '../../../core/filters/color/selective-hsl.ts';
import { valuesOf } from '../../../core/filters/values.ts';
import { Button } from '../../base/controls/button.tsx';
import { titleFrom } from '../../base/controls/wording.ts';
import { bandOf, isolateBand, openBand, showEveryBand, useTools } from '../../state/tools.ts';
import { ParameterList, type FilterPanelProps } from '../parameters/index.ts';
import { PickerButton } from '../tools/index.ts';
import panels from './panels.module.css';
import styles from './selective-hsl.module.css';

export function SelectiveHslPanel({ node, filter }: FilterPanelProps): ReactNode {
  const chosen = useTools((state) => bandOf(node.id, state));
  const isolated = useTools((state) => state.isolated === node.id);
  const values = valuesOf(filter, node.params);
  const isChanged = (band: string): boolean =>
    Object.entries(filter.params).some(
      ([name, { group, neutral }]) => group === band && values[name] !== neutral,
    );

  // The band is not left showing once its button is out of sight.
  useEffect(() => (isolated ? () => showEveryBand(node.id) : undefined), [isolated, node.id]);

  return (
    <>
      <RadioGroup.Root
        className={styles.bands}
        aria-label="Band"
        value={chosen}
        onValueChange={(band) => openBand(node.id, band as HslBand)}
      >
        {Object.entries(HSL_BANDS).map(([band, hue]) => (
          <RadioGroup.Item
            key={band}
            className={styles.band}
            style={{ background: hexOfHsv(hue, 0.62, 0.84) }}
            value={band}
            title={titleFrom(band)}
            aria-label={titleFrom(band)}
            data-changed={isChanged(band)}
          />
        ))}
      </RadioGroup.Root>
      <ParameterList node={node} filter={filter} only={({ group = chosen }) => group === chosen} />
      <div className={panels.row}>
        <PickerButton kind="target" node={node.id} icon={Target} label="Drag on a colour" />
        <Button
          variant="quiet"
          aria-pressed={isolated}
          onClick={() => (isolated ? showEveryBand : isolateBand)(node.id)}
        >
          <ScanEye />
          Show band
        </Button>
      </div>
    </>
  );
}
