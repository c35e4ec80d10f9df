import type { MenuItemConstructorOptions as Item } from 'electron';
import type { AppEvents } from '../core/api/app.ts';
import type { MenuBar } from '../core/api/desktop.ts';
import type { MenuItemModel, MenuModel, SubmenuModel } from '../core/api/menus.ts';

type Send = (choice: AppEvents['app.command']) => void;

const CLOSE = 'CmdOrCtrl+W';
/** These stay with the standard items, which text fields and the system's dialogs rely on. */
const EDITING_SHORTCUT = /^CmdOrCtrl\+[ACVX]$/;
const EDITING_ITEMS: Item[] = [
  { role: 'cut' },
  { role: 'copy' },
  { role: 'paste' },
  { role: 'selectAll' },
];

const SMALL_WORDS = new Set('a an and as at by for from in of on or the to with'.split(' '));

/** What there is until the page has described its commands. */
export const BARE_MENU_BAR: MenuBar = {
  typing: false,
  menus: ['File', 'Edit', 'View'].map((title) => ({ title, groups: [] })),
};

/** The page's menus, with the items that every Mac app has in their usual places. */
export function menuTemplate({ menus, typing }: MenuBar, hasWindow: boolean, send: Send): Item[] {
  const isEnabled = (item: MenuItemModel): boolean => (hasWindow ? item.enabled : item.standalone);
  // Of commands that share a shortcut, the first that is enabled has it, as in the page.
  const ownerOf = (shortcut: string): MenuItemModel | undefined => {
    const sharing = menus.flatMap(itemsIn).filter((item) => item.shortcut === shortcut);
    return sharing.find(isEnabled) ?? (shortcut === CLOSE ? undefined : sharing[0]);
  };

  function nativeItem(entry: MenuItemModel | SubmenuModel): Item {
    const label = titleCase(entry.title);
    if ('groups' in entry) return { label, submenu: separated(groupsOf(entry)) };
    const { id, shortcut, checked } = entry;
    if (typing && (id === 'undo' || id === 'redo')) return { role: id };
    return {
      label: entry.isName ? entry.title : label,
      enabled: isEnabled(entry),
      accelerator: shortcut && ownerOf(shortcut) === entry ? acceleratorOf(shortcut) : undefined,
      ...(checked !== undefined && { type: 'checkbox', checked }),
      click: (_item, _window, { triggeredByAccelerator = false }) =>
        send({ command: id, byShortcut: triggeredByAccelerator }),
    };
  }

  const groupsOf = ({ groups }: MenuModel): Item[][] =>
    groups.map((group) => group.map(nativeItem));

  function withStandardItems(menu: MenuModel): Item[][] {
    const groups = groupsOf(menu);
    switch (menu.title) {
      case 'File':
        return [
          ...groups,
          [{ role: 'close', accelerator: ownerOf(CLOSE) ? `Shift+${CLOSE}` : CLOSE }],
        ];
      case 'Edit':
        return groups.toSpliced(1, 0, EDITING_ITEMS);
      case 'View':
        return [...groups, [{ role: 'togglefullscreen' }, { role: 'toggleDevTools' }]];
      default:
        return groups;
    }
  }

  return [
    { role: 'appMenu' },
    ...menus.map((menu) => ({ label: menu.title, submenu: separated(withStandardItems(menu)) })),
    { role: 'windowMenu' },
  ];
}

function itemsIn({ groups }: MenuModel): MenuItemModel[] {
  return groups.flat().flatMap((entry) => ('groups' in entry ? itemsIn(entry) : [entry]));
}

/** A key without ⌘ is left to the page: in the menu bar it could be taken from a text field. */
function acceleratorOf(shortcut: string): string | undefined {
  if (!shortcut.includes('CmdOrCtrl') || EDITING_SHORTCUT.test(shortcut)) return undefined;
  return shortcut.replace(/=$/, 'Plus').replace(/Arrow(?=\w+$)/, '');
}

function separated(groups: readonly Item[][]): Item[] {
  return groups.flatMap((group): Item[] => [{ type: 'separator' }, ...group]).slice(1);
}

function titleCase(title: string): string {
  return title.replaceAll(/(?<= )\p{Ll}+(?=( |…?$))/gu, (word, after: string) =>
    after === ' ' && SMALL_WORDS.has(word) ? word : word.charAt(0).toUpperCase() + word.slice(1),
  );
}
