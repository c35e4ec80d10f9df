import { ListTree } from 'lucide-react';
import type { ReactNode, RefObject } from 'react';
import { IconButton } from '../../base/controls/button.tsx';
import { Menu, MenuItem } from '../../base/controls/menu.tsx';
import { setSectionOpen } from './section.tsx';

interface SectionMenuProps {
  /** Holds the sections, which features add as they please. */
  readonly list: RefObject<HTMLElement | null>;
}

/** Mounted as the menu opens, so it lists the sections that are there then. */
function Items({ list }: SectionMenuProps): ReactNode {
  const sections = list.current?.querySelectorAll<HTMLElement>('[data-title]') ?? [];
  return [...sections].map((section) => {
    const { title = '' } = section.dataset;
    function goTo(): void {
      setSectionOpen(title, true);
      requestAnimationFrame(() => section.scrollIntoView());
    }
    return <MenuItem key={title} label={title} onSelect={goTo} />;
  });
}

export function SectionMenu({ list }: SectionMenuProps): ReactNode {
  return (
    <Menu trigger={<IconButton icon={ListTree} label="Go to a section of the library" />}>
      <Items list={list} />
    </Menu>
  );
}
