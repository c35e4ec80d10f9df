import {
  FlipHorizontal2,
  FlipVertical2,
  RotateCcw,
  RotateCcwSquare,
  RotateCwSquare,
} from 'lucide-react';
import { useRef, type MouseEvent, type ReactNode } from 'react';
import { shallow } from 'zustand/shallow';
import { cropOf, withCrop } from '../../../../core/editing/edit-framing.ts';
import { crop, type CropValues } from '../../../../core/filters/geometry/crop.ts';
import type { NumberParameter } from '../../../../core/filters/parameter.ts';
import { valuesOf } from '../../../../core/filters/values.ts';
import { Button, IconButton } from '../../../base/controls/button.tsx';
import { Field } from '../../../base/controls/field.tsx';
import { CommandButton } from '../../../state/commands/command-button.tsx';
import { commitEdit, previewEdit, type Edit } from '../../../state/photos/editing.ts';
import { NumberControl } from '../../parameters/index.ts';
import { AspectPicker } from './aspect-picker.tsx';
import { cancelCrop, keepCrop, TURNS } from './commands.ts';
import styles from './crop-panel.module.css';
import { useCropView, type CropView } from './crop-view.ts';
import { straightened } from './frame.ts';
import shared from '../../../base/theme/shared.module.css';

const UNCROPPED = valuesOf(crop) as CropValues;

function Straighten({ view }: { readonly view: CropView }): ReactNode {
  const { values, size, mirrored } = view;
  // Each angle is worked out from the frame as it was drawn, so that turning back restores it.
  const last = useRef<{ drawn: CropValues; result: CropValues }>(undefined);
  const asSeen = (angle: number): number => (mirrored ? 0 - angle : angle);

  function turning(angle: number): Edit {
    return (document) => {
      const current = cropOf(document);
      const drawn =
        last.current && shallow(last.current.result, current) ? last.current.drawn : current;
      last.current = { drawn, result: straightened(drawn, size, asSeen(angle)) };
      return withCrop(document, last.current.result);
    };
  }

  return (
    <NumberControl
      parameter={crop.params['angle'] as NumberParameter}
      name="Straighten"
      value={asSeen(values.angle)}
      onPreview={(angle) => previewEdit(turning(angle))}
      onCommit={(angle, text) => commitEdit(`Straighten ${text}`, turning(angle))}
    />
  );
}

/** A click on a button leaves the focus on no control, so that Return still means Done. */
function shedFocus(event: MouseEvent): void {
  if (!(event.target instanceof Element) || !event.target.closest('button')) return;
  event.preventDefault();
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
}

export function CropPanel(): ReactNode {
  const view = useCropView();
  const reset = (): void => commitEdit('Reset Crop', (document) => withCrop(document, UNCROPPED));
  return (
    <section
      className={styles.panel}
      role="group"
      aria-label="Crop and straighten"
      onMouseDown={shedFocus}
    >
      <div className={shared.header}>
        <h2>Crop and straighten</h2>
        {view && !shallow(view.values, UNCROPPED) && (
          <IconButton icon={RotateCcw} label="Reset Crop" onClick={reset} />
        )}
      </div>
      {view && <AspectPicker view={view} />}
      {view && <Straighten view={view} />}
      <Field label="Rotate and flip">
        <span className={styles.turns}>
          <CommandButton command={TURNS.left} icon={RotateCcwSquare} />
          <CommandButton command={TURNS.right} icon={RotateCwSquare} />
          {/* These icons are named for the line of the mirror. */}
          <CommandButton command={TURNS.horizontal} icon={FlipVertical2} />
          <CommandButton command={TURNS.vertical} icon={FlipHorizontal2} />
        </span>
      </Field>
      <div className={styles.ends}>
        <Button onClick={cancelCrop}>Cancel</Button>
        <Button variant="primary" onClick={keepCrop}>
          Done
        </Button>
      </div>
    </section>
  );
}
