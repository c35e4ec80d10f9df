import { memo } from 'react';
import type { ReactNode } from 'react';
import { firstWiredTo } from '../../../core/document/edit-masks.ts';
import { findNode } from '../../../core/document/edit-nodes.ts';
import { IconButton } from '../../controls/button.tsx';
import { Field } from '../../controls/field.tsx';
import { useCurrentPhoto } from '../../photos/store.ts';
import { useMaskKinds } from '../../tools/masks/kinds.ts';
import { setMask } from '../../tools/masks/mask-edits.ts';
import styles from '../../tools/masks/masks.module.css';
import { ParameterList } from '../parameter-control.tsx';
import type { FilterPanelProps } from '../parameter-control.tsx';

const MaskChoice = memo(({ id }: { readonly id: string }): ReactNode => {
  const kinds = useMaskKinds();
  const current = useCurrentPhoto(
    ({ document }) => findNode(document, firstWiredTo(findNode(document, id), 'mask'))?.type,
  );

  function choose(type: string): void {
    if (type === current && type !== 'source') return;
    void setMask('Change the blur’s mask', { ids: [id], socket: 'mask' }, type);
  }

  return (
    <Field label="Mask">
      <span className={styles.choice} role="group" aria-label="Kind of mask">
        {kinds.map(({ type, title, icon }) => (
          <IconButton
            key={type}
            icon={icon}
            label={title}
            aria-pressed={type === current}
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
