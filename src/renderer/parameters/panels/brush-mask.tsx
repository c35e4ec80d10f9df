import type { ReactNode } from 'react';
import { inputSizeOf } from '../../../core/document/placement.ts';
import { number } from '../../../core/filters/parameter.ts';
import type { NumberParameter } from '../../../core/filters/parameter.ts';
import { longEdgeOf } from '../../../core/geometry.ts';
import { sourceSizeOf } from '../../canvas/shown.ts';
import { Button } from '../../controls/button.tsx';
import { roundToStep } from '../../controls/number-text.ts';
import { SegmentedControl } from '../../controls/segmented-control.tsx';
import { commitEdit } from '../../photos/editing.ts';
import { useCurrentPhoto } from '../../photos/store.ts';
import { BRUSH_SIZES, setBrush } from '../../tools/brush/commands.ts';
import { setting } from '../../tools/setting.ts';
import { FIRST_BRUSH, useTools } from '../../tools/store.ts';
import styles from '../../tools/masks/masks.module.css';
import { NumberControl } from '../number-control.tsx';
import { ParameterList } from '../parameter-control.tsx';
import type { FilterPanelProps } from '../parameter-control.tsx';

const SHARE = { step: 0.01, unit: 'fraction' } as const;
const FEATHER = number({ ...SHARE, label: 'Feather', default: FIRST_BRUSH.feather, range: [0, 1] });
const FLOW = number({ ...SHARE, label: 'Flow', default: FIRST_BRUSH.flow, range: [0.01, 1] });
const MODES = [
  { value: 'paint', label: 'Paint' },
  { value: 'erase', label: 'Erase' },
] as const;

function sizeParameter(longEdge: number): NumberParameter {
  const pixels = (size: number): number => Math.ceil(size * longEdge);
  const range = [pixels(BRUSH_SIZES[0]), pixels(BRUSH_SIZES[1])] as const;
  return number({ label: 'Size', default: pixels(FIRST_BRUSH.size), range, step: 1, unit: 'px' });
}

/** The sliders set the brush for the next stroke, so they are no part of the document. */
export function BrushMaskPanel({ node, filter }: FilterPanelProps): ReactNode {
  const brush = useTools((state) => state.brush);
  const longEdge =
    useCurrentPhoto((photo) =>
      longEdgeOf(inputSizeOf(photo.document, node.id, sourceSizeOf(photo)) ?? photo.info),
    ) ?? 1;

  function slider(
    name: 'size' | 'feather' | 'flow',
    parameter: NumberParameter,
    unit = 1,
  ): ReactNode {
    const set = (value: number): void => setBrush({ [name]: value / unit });
    const value = roundToStep(brush[name] * unit, parameter.step);
    return (
      <NumberControl
        parameter={parameter}
        name={`Brush ${name}`}
        value={value}
        onPreview={set}
        onCommit={set}
      />
    );
  }

  return (
    <>
      <div className={styles.modes}>
        <SegmentedControl
          label="Brush mode"
          value={brush.erase ? 'erase' : 'paint'}
          options={MODES}
          onChange={(mode) => setBrush({ erase: mode === 'erase' })}
        />
        <Button
          variant="quiet"
          disabled={!node.params?.['strokes']}
          onClick={() => commitEdit('Clear the brush mask', setting(node.id, { strokes: [] }))}
        >
          Clear
        </Button>
      </div>
      {slider('size', sizeParameter(longEdge), longEdge)}
      {slider('feather', FEATHER)}
      {slider('flow', FLOW)}
      <ParameterList node={node} filter={filter} />
    </>
  );
}
