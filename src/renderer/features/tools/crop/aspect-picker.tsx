import { RectangleHorizontal, RectangleVertical } from 'lucide-react';
import { RadioGroup } from 'radix-ui';
import type { ReactNode } from 'react';
import { withCrop } from '../../../../core/editing/edit-framing.ts';
import {
  aspectRatioOf,
  cropRectOf,
  type CropValues,
} from '../../../../core/filters/geometry/crop.ts';
import { IconButton } from '../../../base/controls/button.tsx';
import { Field } from '../../../base/controls/field.tsx';
import { titleFrom } from '../../../base/controls/wording.ts';
import { commitEdit } from '../../../state/photos/editing.ts';
import styles from './crop-panel.module.css';
import type { CropView } from './crop-view.ts';
import { reshaped } from './frame.ts';

type Aspect = CropValues['aspect'];

const PRESETS: readonly Aspect[] = ['free', 'original', '1:1', '4:5', '4:3', '3:2', '7:5', '16:9'];

const reversed = (aspect: Aspect): Aspect => aspect.split(':').reverse().join(':') as Aspect;

/** Presets are named as the screen shows them, which is the other way round after a quarter turn. */
export function AspectPicker({ view }: { readonly view: CropView }): ReactNode {
  const { values, size, sideways } = view;
  const asSeen = (aspect: Aspect): Aspect => (sideways ? reversed(aspect) : aspect);
  const current = asSeen(values.aspect);
  const frame = cropRectOf(size, values);
  const [width, height] = sideways ? [frame.height, frame.width] : [frame.width, frame.height];

  function apply(label: string, aspect: Aspect, ratio?: number): void {
    commitEdit(label, (document) => withCrop(document, reshaped(values, size, aspect, ratio)));
  }

  function swap(): void {
    const ratio = 1 / (aspectRatioOf(values.aspect, size) ?? frame.width / frame.height);
    const named = [reversed(values.aspect), ...PRESETS, ...PRESETS.map(reversed)].find(
      (aspect) => Math.abs((aspectRatioOf(aspect, size) ?? 0) - ratio) < 1e-3,
    );
    apply('Swap the crop’s sides', (values.aspect !== 'free' && named) || 'free', ratio);
  }

  return (
    <>
      <Field label="Aspect">
        <span className={styles.size}>
          {width} × {height}
          <IconButton
            icon={width >= height ? RectangleVertical : RectangleHorizontal}
            label="Swap width and height"
            onClick={swap}
          />
        </span>
      </Field>
      <RadioGroup.Root
        className={styles.presets}
        aria-label="Aspect"
        value={current}
        onValueChange={(aspect) => apply(`Crop: ${titleFrom(aspect)}`, asSeen(aspect as Aspect))}
      >
        {PRESETS.map((preset) => {
          const aspect = reversed(preset) === current ? current : preset;
          return (
            <RadioGroup.Item key={preset} value={aspect}>
              {titleFrom(aspect)}
            </RadioGroup.Item>
          );
        })}
      </RadioGroup.Root>
    </>
  );
}
