import { findFilter } from '../../../core/filters/catalogue.ts';
import { CATEGORIES } from '../../../core/filters/descriptor.ts';
import { MENUS, isEnabled, titleOf, type Command } from '../../state/commands/command.ts';
import type { MenuItemModel, MenuModel, SubmenuModel } from '../../../core/api/menus.ts';

/** Families of commands that would swamp their menu go in submenus, unless they name their own. */
function submenuOf({ id, submenu }: Command): string | undefined {
  if (submenu !== undefined) return submenu;
  if (id.startsWith('graph-')) return 'Graph';
  const filter = id.startsWith('add-') ? findFilter(id.slice('add-'.length)) : undefined;
  return filter && CATEGORIES[filter.category];
}

/** The menus as they are now. Each feature's commands form a group in the menus that they name. */
export function menusOf(features: readonly (readonly Command[])[]): MenuModel[] {
  return MENUS.map((title) => ({
    title,
    groups: features
      .flatMap((commands) => groupsOf(commands.filter(({ menu }) => menu === title)))
      .map(entriesOf),
  })).filter(({ groups }) => groups.length > 0);
}

function groupsOf(commands: readonly Command[]): Command[][] {
  const names = new Set(commands.map(({ group }) => group));
  return [...names].map((name) => commands.filter(({ group }) => group === name));
}

/** A submenu stands where its first command would. */
function entriesOf(commands: readonly Command[]): (MenuItemModel | SubmenuModel)[] {
  return commands.flatMap((command): (MenuItemModel | SubmenuModel)[] => {
    const title = submenuOf(command);
    if (title === undefined) return [itemOf(command)];
    const members = commands.filter((other) => submenuOf(other) === title);
    if (members[0] !== command) return [];
    const [names, others] = [true, false].map((isName) =>
      members.filter((member) => (member.isName ?? false) === isName).map(itemOf),
    );
    return [{ title, groups: [names ?? [], others ?? []].filter(({ length }) => length > 0) }];
  });
}

function itemOf(command: Command): MenuItemModel {
  return {
    id: command.id,
    title: titleOf(command),
    isName: command.isName,
    shortcut: command.shortcut,
    enabled: isEnabled(command),
    checked: command.checked?.(),
    standalone: command.enabled === undefined,
  };
}
