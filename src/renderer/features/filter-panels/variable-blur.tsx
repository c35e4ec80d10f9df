import { memo, type ReactNode } from 'react';
import { baseMaskOf } from '../../../core/editing/edit-masks.ts';
import { IconButton } from '../../base/controls/button.tsx';
import { Field } from '../../base/controls/field.tsx';
import { useCurrentPhoto } from '../../state/photos/store.ts';
import { ParameterList, type FilterPanelProps } from '../parameters/index.ts';
import { changeMask, useMaskKinds } from '../tools/index.ts';
import styles from './panels.module.css';

/** Each shape takes the place of the one that the mask starts from. The brush paints over it all. */
const MaskChoice = memo(({ id }: { readonly id: string }): ReactNode => {
  const kinds = useMaskKinds();
  const masked = { ids: [id], socket: 'mask' };
  const base = useCurrentPhoto(({ document }) => baseMaskOf(document, masked)?.type);

  function choose(type: string): void {
    if (type === base && type !== 'source' && type !== 'brush-mask') return;
    changeMask('Change the blur’s mask', masked, type);
  }

  return (
    <Field label="Mask">
      <span className={styles.choice} role="group" aria-label="Kind of mask">
        {kinds.map(({ type, title, icon }) => (
          <IconButton
            key={type}
            icon={icon}
            label={title}
            aria-pressed={type === base}
            onClick={() => choose(type)}
          />
        ))}
      </span>
    </Field>
  );
});

export function VariableBlurPanel(panel: FilterPanelProps): ReactNode {
  return (
    <>
      <ParameterList {...panel} />
      <MaskChoice id={panel.node.id} />
    </>
  );
}
