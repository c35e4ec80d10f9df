import { Ellipsis, Eye, EyeOff, SlidersHorizontal, X } from 'lucide-react';
import { memo, useEffect, useRef, type ReactNode } from 'react';
import { shallow } from 'zustand/shallow';
import {
  invertMask,
  refineMask,
  removeMask,
  withoutMask,
  type Masked,
} from '../../../core/editing/edit-masks.ts';
import { labelOf } from '../../../core/graph/graph.ts';
import { Button, IconButton } from '../../base/controls/button.tsx';
import { Menu, MenuItem } from '../../base/controls/menu.tsx';
import { Switch } from '../../base/controls/switch.tsx';
import { titleFrom } from '../../base/controls/wording.ts';
import { keysOf } from '../../state/commands/keyboard.ts';
import { commitEdit, selectNodes } from '../../state/photos/editing.ts';
import { currentPhoto, useCurrentPhoto } from '../../state/photos/store.ts';
import { tintMask, useTools } from '../../state/tools.ts';
import { NodeControls } from '../filter-panels/index.ts';
import { combineMask, MASK_KINDS, MaskMenu, showMask } from '../tools/index.ts';
import { switchCard } from './card-edits.ts';
import type { MaskPart } from './cards.ts';
import styles from './mask-section.module.css';

const OPERATIONS = ['add', 'subtract', 'intersect'] as const;

const Part = memo(({ node, combiner }: MaskPart): ReactNode => {
  const title = node.type === 'source' && !node.label ? 'Picture mask' : labelOf(node);
  const Icon = MASK_KINDS.find(({ type }) => type === node.type)?.icon ?? SlidersHorizontal;
  const selected = useCurrentPhoto(({ selection }) => shallow(selection, [node.id]));
  const tinted = useTools(({ showsMask }) => showsMask) && selected;
  const select = (): void => void (selected || selectNodes([node.id]));
  // Only the graph switches a part off, and a switch on every part would crowd the card.
  const off = [node, combiner].flatMap((each) => (each?.bypass ? each.id : []));
  const element = useRef<HTMLDivElement>(null);

  // A new mask may lie below the fold of a card that was already selected.
  useEffect(() => {
    if (currentPhoto()?.selection.includes(node.id))
      element.current?.scrollIntoView({ block: 'nearest' });
  }, [node.id]);

  // So may a brush that is taken up from elsewhere, and its size and mode are wanted at once.
  const isPainted = useTools(({ tool }) => tool?.kind === 'brush' && tool.node === node.id);
  useEffect(() => {
    if (isPainted) element.current?.scrollIntoView({ block: 'nearest' });
  }, [isPainted]);

  function toggleTint(): void {
    tintMask(!tinted);
    select();
  }

  return (
    <div
      ref={element}
      className={styles.part}
      role="group"
      aria-label={title}
      data-selected={selected}
    >
      <div className={styles.heading}>
        <h3>
          <button type="button" className={styles.kind} onClick={select}>
            <Icon />
            <span>{title}</span>
          </button>
        </h3>
        <IconButton
          icon={tinted ? Eye : EyeOff}
          label={showMask.title}
          keys={keysOf(showMask)}
          aria-pressed={tinted}
          onClick={toggleTint}
        />
        {off.length > 0 && (
          <Switch label={title} checked={false} onChange={() => switchCard(title, off, true)} />
        )}
        <IconButton
          icon={X}
          label={`Remove ${title}`}
          onClick={() => commitEdit(`Remove ${title}`, (document) => removeMask(document, node.id))}
        />
      </div>
      <div className={styles.controls} onFocus={select}>
        {combiner && <NodeControls node={combiner} />}
        <NodeControls node={node} />
      </div>
    </div>
  );
});

function Actions({ ids }: { readonly ids: readonly string[] }): ReactNode {
  const masked: Masked = { ids, socket: 'mask' };
  const item = (label: string, edit: typeof withoutMask): ReactNode => (
    <MenuItem
      label={label}
      onSelect={() => commitEdit(label, (document) => edit(document, masked))}
    />
  );
  return (
    <div className={styles.actions}>
      {OPERATIONS.map((operation) => (
        <MaskMenu
          key={operation}
          trigger={<Button variant="quiet">{titleFrom(operation)}</Button>}
          title={`${titleFrom(operation)} a mask`}
          onChoose={(type) =>
            combineMask(`${titleFrom(operation)} a mask`, masked, type, operation)
          }
        />
      ))}
      <Menu trigger={<IconButton icon={Ellipsis} label="More for the mask" />}>
        {item('Invert mask', invertMask)}
        {item('Refine mask', refineMask)}
        {item('Remove mask', withoutMask)}
      </Menu>
    </div>
  );
}

/** Menus cost more to render than a slider does, so a drag leaves them alone. */
const MaskActions = memo(Actions, (a, b) => shallow(a.ids, b.ids));

interface MaskSectionProps {
  /** The nodes that the mask limits. */
  readonly ids: readonly string[];
  readonly parts: readonly MaskPart[];
}

export function MaskSection({ ids, parts }: MaskSectionProps): ReactNode {
  return (
    <div className={styles.section}>
      {parts.map((part, index) => (
        <Part key={`${index} ${part.node.id}`} {...part} />
      ))}
      <MaskActions ids={ids} />
    </div>
  );
}
