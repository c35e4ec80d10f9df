import type { ReactNode } from 'react';
import { inputSizeOf } from '../../../core/editing/placement.ts';
import { FRACTION, number, type NumberParameter } from '../../../core/filters/parameter.ts';
import { longEdgeOf } from '../../../core/geometry.ts';
import { Button } from '../../base/controls/button.tsx';
import { roundToStep } from '../../base/controls/number-text.ts';
import { SegmentedControl } from '../../base/controls/segmented-control.tsx';
import { BRUSH_KINDS, type Brush, type BrushType } from '../../state/brush-kinds.ts';
import { commitEdit } from '../../state/photos/editing.ts';
import { setting } from '../../state/photos/set-params.ts';
import { useCurrentPhoto } from '../../state/photos/store.ts';
import { brushOf, setBrush, useTools } from '../../state/tools.ts';
import { NumberControl, ParameterList, type FilterPanelProps } from '../parameters/index.ts';
import { chooseBrush, everySourceSizeOf } from '../tools/index.ts';
import styles from './panels.module.css';

function sizeParameter(type: BrushType, longEdge: number): NumberParameter {
  const { sizes, first } = BRUSH_KINDS[type];
  const pixels = (size: number): number => Math.ceil(size * longEdge);
  const range = [pixels(sizes[0]), pixels(sizes[1])] as const;
  return number({ label: 'Size', default: pixels(first.size), range, step: 1, unit: 'px' });
}

/** The sliders set the brush for the next stroke, so they show while it is chosen, and are no part of the document. */
export function BrushPanel({ node, filter }: FilterPanelProps): ReactNode {
  const type = node.type as BrushType;
  const { feather, flow }: Brush = BRUSH_KINDS[type].first;
  const [paint, erase] = BRUSH_KINDS[type].modes;
  const brush = useTools((state) => brushOf(type, state));
  const isChosen = useTools(({ tool }) => tool?.kind === 'brush' && tool.node === node.id);
  const mode = brush.erase ? 'erase' : 'paint';
  const longEdge =
    useCurrentPhoto((photo) =>
      longEdgeOf(inputSizeOf(photo.document, node.id, everySourceSizeOf(photo)) ?? photo.info),
    ) ?? 1;

  function slider(
    name: 'size' | 'feather' | 'flow',
    parameter: NumberParameter,
    unit = 1,
  ): ReactNode {
    const set = (value: number): void => setBrush(type, { [name]: value / unit });
    const value = roundToStep((brush[name] ?? 0) * unit, parameter.step);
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
          value={isChosen ? mode : ''}
          options={[
            { value: 'paint', label: paint },
            { value: 'erase', label: erase },
          ]}
          onChange={(chosen) => chooseBrush(node.id, chosen === 'erase')}
        />
        <Button
          variant="quiet"
          disabled={!node.params?.['strokes']}
          onClick={() =>
            commitEdit(`Clear the ${filter.title.toLowerCase()}`, setting(node.id, { strokes: [] }))
          }
        >
          Clear
        </Button>
      </div>
      {isChosen && (
        <>
          {slider('size', sizeParameter(type, longEdge), longEdge)}
          {feather !== undefined &&
            slider('feather', number({ ...FRACTION, label: 'Feather', default: feather }))}
          {slider('flow', number({ ...FRACTION, label: 'Flow', default: flow, range: [0.01, 1] }))}
        </>
      )}
      <ParameterList node={node} filter={filter} />
    </>
  );
}
