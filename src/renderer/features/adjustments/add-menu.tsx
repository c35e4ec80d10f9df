import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { FAMILIES } from '../../../core/editing/edit-adjustments.ts';
import { CATEGORIES } from '../../../core/filters/descriptor.ts';
import { Button } from '../../base/controls/button.tsx';
import { Menu, MenuItem, MenuSection } from '../../base/controls/menu.tsx';
import { ADJUSTMENTS, addFamily, addToPhoto } from './add-commands.ts';

const SECTIONS = Object.entries(CATEGORIES)
  .map(([name, title]) => ({
    title,
    filters: ADJUSTMENTS.filter(({ category }) => category === name),
  }))
  .filter(({ filters }) => filters.length > 0);

export function AddMenu(): ReactNode {
  const trigger = (
    <Button>
      <Plus />
      Add adjustment
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      <MenuSection title="Everyday">
        {FAMILIES.map((family) => (
          <MenuItem key={family.title} label={family.title} onSelect={() => addFamily(family)} />
        ))}
      </MenuSection>
      {SECTIONS.map(({ title, filters }) => (
        <MenuSection key={title} title={title}>
          {filters.map((filter) => (
            <MenuItem key={filter.name} label={filter.title} onSelect={() => addToPhoto(filter)} />
          ))}
        </MenuSection>
      ))}
    </Menu>
  );
}
