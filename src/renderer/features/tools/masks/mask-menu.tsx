import {
  Brush,
  CircleDot,
  Image,
  Layers2,
  PanelTop,
  Pipette,
  Rows3,
  SunMedium,
  type LucideIcon,
} from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { Menu, MenuItem, MenuSection } from '../../../base/controls/menu.tsx';
import { useCurrentPhoto } from '../../../state/photos/store.ts';

export interface MaskKind {
  /** The filter that makes it. */
  readonly type: string;
  readonly title: string;
  readonly icon: LucideIcon;
}

export const MASK_KINDS: readonly MaskKind[] = [
  { type: 'radial-mask', title: 'Radial', icon: CircleDot },
  { type: 'linear-mask', title: 'Linear', icon: PanelTop },
  { type: 'band-mask', title: 'Band', icon: Rows3 },
  { type: 'brush-mask', title: 'Brush', icon: Brush },
  { type: 'luminance-mask', title: 'Luminance', icon: SunMedium },
  { type: 'color-mask', title: 'Colour', icon: Pipette },
  { type: 'depth-mask', title: 'Depth map', icon: Layers2 },
  { type: 'source', title: 'Picture file…', icon: Image },
];

/** Those that the current photo can have. */
export function useMaskKinds(): readonly MaskKind[] {
  const hasDepthMap = useCurrentPhoto(({ info }) => info.subjectDepth !== undefined);
  return MASK_KINDS.filter(({ type }) => hasDepthMap || type !== 'depth-mask');
}

interface MaskMenuProps {
  readonly trigger: ReactElement;
  readonly title: string;
  readonly onChoose: (type: string) => void;
}

export function MaskMenu({ trigger, title, onChoose }: MaskMenuProps): ReactNode {
  const kinds = useMaskKinds();
  return (
    <Menu trigger={trigger}>
      <MenuSection title={title}>
        {kinds.map(({ type, title: name, icon }) => (
          <MenuItem key={type} icon={icon} label={name} onSelect={() => onChoose(type)} />
        ))}
      </MenuSection>
    </Menu>
  );
}
