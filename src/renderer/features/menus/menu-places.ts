import { findFilter } from '../../../core/filters/catalogue.ts';
import { CATEGORIES } from '../../../core/filters/descriptor.ts';
import type { Command } from '../../state/commands/command.ts';

/** Families of commands that would swamp their menu go in submenus, unless they name their own. */
export function submenuOf({ id, submenu }: Command): string | undefined {
  if (submenu !== undefined) return submenu;
  if (id.startsWith('graph-')) return 'Graph';
  const filter = id.startsWith('add-') ? findFilter(id.slice('add-'.length)) : undefined;
  return filter && CATEGORIES[filter.category];
}
