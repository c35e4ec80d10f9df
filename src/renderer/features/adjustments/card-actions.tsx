import { Ellipsis, RotateCcw, SquareDashedMousePointer } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { shallow } from 'zustand/shallow';
import { IconButton } from '../../base/controls/button.tsx';
import { Menu, MenuItem } from '../../base/controls/menu.tsx';
import { Switch } from '../../base/controls/switch.tsx';
import { MaskMenu, setMask } from '../tools/index.ts';
import { removeCard, resetCard, switchCard } from './card-edits.ts';
import { AutoLightButton, RollOffItem } from './light-actions.tsx';

interface CardActionsProps {
  readonly title: string;
  readonly ids: readonly string[];
  readonly changed: boolean;
  readonly bypassed: boolean;
  /** Whether it takes a mask, and has none yet. */
  readonly maskable: boolean;
  /** Absent for a filter with no opacity, and while one below 100% must stay in sight. */
  readonly showsOpacity?: boolean;
  readonly onShowOpacity: (show: boolean) => void;
}

function Actions(props: CardActionsProps): ReactNode {
  const { title, ids, changed, bypassed, maskable, showsOpacity, onShowOpacity } = props;
  return (
    <>
      {changed && (
        <IconButton
          icon={RotateCcw}
          label={`Reset ${title}`}
          onClick={() => resetCard(title, ids)}
        />
      )}
      <AutoLightButton ids={ids} />
      {maskable && (
        <MaskMenu
          trigger={<IconButton icon={SquareDashedMousePointer} label={`Mask ${title}`} />}
          title="Limit to a mask"
          onChoose={(type) => setMask(`Mask ${title}`, { ids, socket: 'mask' }, type)}
        />
      )}
      <Menu trigger={<IconButton icon={Ellipsis} label={`More for ${title}`} />}>
        {showsOpacity !== undefined && (
          <MenuItem
            label={showsOpacity ? 'Hide opacity' : 'Show opacity'}
            onSelect={() => onShowOpacity(!showsOpacity)}
          />
        )}
        <RollOffItem ids={ids} />
        <MenuItem label="Remove" onSelect={() => removeCard(title, ids)} />
      </Menu>
      <Switch label={title} checked={!bypassed} onChange={(on) => switchCard(title, ids, on)} />
    </>
  );
}

/** Menus and tooltips cost more to render than a slider does, so a drag leaves them alone. */
export const CardActions = memo(
  Actions,
  ({ ids: before, ...a }, { ids: after, ...b }) => shallow(before, after) && shallow(a, b),
);
