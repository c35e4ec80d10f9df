import type { ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { inputSizeOf, sizeOf } from '../../../core/editing/placement.ts';
import { MAX_ENLARGED_SIDE } from '../../../core/filters/geometry/resize.ts';
import { valuesOf } from '../../../core/filters/values.ts';
import {
  updateNodes,
  withDefaults,
  withParams,
  type ParamValues,
} from '../../../core/graph/edit-nodes.ts';
import { Field } from '../../base/controls/field.tsx';
import { Slider } from '../../base/controls/slider.tsx';
import { Switch } from '../../base/controls/switch.tsx';
import { sourceSizeOf } from '../../state/canvas/shown-document.ts';
import { commitEdit, previewEdit, type Edit } from '../../state/photos/editing.ts';
import type { Photo } from '../../state/photos/photo.ts';
import { useCurrentPhoto } from '../../state/photos/store.ts';
import { ParameterList, type FilterPanelProps } from '../parameters/index.ts';

type Sizes = readonly [inputWidth: number, inputHeight: number, width: number, height: number];

function sizesOf(photo: Photo, id: string): Sizes | undefined {
  const input = inputSizeOf(photo.document, id, sourceSizeOf(photo));
  const result = sizeOf(photo.document, id, sourceSizeOf(photo));
  return input && result && [input.width, input.height, result.width, result.height];
}

/** The size that results, whichever parameters ask for it. Without a known input, those parameters. */
export function ResizePanel(panel: FilterPanelProps): ReactNode {
  const { node, filter } = panel;
  const sizes = useCurrentPhoto(useShallow((photo) => sizesOf(photo, node.id)));
  if (!sizes) return <ParameterList {...panel} />;
  const [inputWidth, inputHeight, width, height] = sizes;
  const values = valuesOf(filter, node.params);
  const keepsShape = !(values['width'] && values['height'] && values['fit'] === 'stretch');

  function setting(params: ParamValues): Edit {
    return (document) =>
      updateNodes(document, [node.id], (each) => withParams(withDefaults(each), params));
  }

  function sideSlider(label: string, name: string, value: number, original: number): ReactNode {
    const to = (pixels: number): Edit =>
      setting({ ...(!keepsShape && { width, height }), [name]: pixels });
    return (
      <Slider
        label={label}
        value={value}
        travel={{ range: [1, Math.min(2 * original, MAX_ENLARGED_SIDE)], exponent: 1 }}
        limits={[1, MAX_ENLARGED_SIDE]}
        step={1}
        origin={original}
        resetTo={Math.min(original, MAX_ENLARGED_SIDE)}
        format={(pixels) => `${pixels} px`}
        onPreview={(pixels) => previewEdit(to(Math.round(pixels)))}
        onCommit={(pixels) =>
          commitEdit(`${label} ${Math.round(pixels)} px`, to(Math.round(pixels)))
        }
      />
    );
  }

  return (
    <>
      {sideSlider('Width', 'width', width, inputWidth)}
      {sideSlider('Height', 'height', height, inputHeight)}
      <Field label="Keep the shape">
        <Switch
          label="Keep the shape"
          checked={keepsShape}
          onChange={(on) =>
            commitEdit(
              `Keep the shape ${on ? 'on' : 'off'}`,
              setting(on ? { width } : { width, height }),
            )
          }
        />
      </Field>
    </>
  );
}
