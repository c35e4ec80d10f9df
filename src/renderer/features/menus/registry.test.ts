import { expect, test, vi } from 'vitest';
import { menuSchema } from '../../../core/api/menus.ts';
import { menusOf } from './menus.ts';
import { matchesShortcut } from '../../state/commands/shortcut.ts';

/** What macOS and its standard menu items have taken. */
const SYSTEM_SHORTCUTS = [
  ...['A', 'C', 'V', 'X', 'H', 'M', 'Q', '`', 'Tab'].map((key) => `CmdOrCtrl+${key}`),
  ...['H', 'I', 'D'].map((key) => `Alt+CmdOrCtrl+${key}`),
  ...['W', 'Q', '3', '4', '5'].map((key) => `Shift+CmdOrCtrl+${key}`),
];

async function commandsIn(name) {
  vi.resetModules();
  vi.doMock('../../base/host/client.ts', () => ({ host: { name } }));
  vi.stubGlobal('navigator', { userAgent: 'Macintosh' });
  vi.stubGlobal('innerWidth', 1440);
  vi.stubGlobal('innerHeight', 900);
  const { FEATURES } = await import('../../features.ts');
  return FEATURES.flatMap(({ commands = [] }) => commands);
}

function pressOf(shortcut) {
  const parts = shortcut.split('+');
  const [metaKey, altKey, shiftKey] = ['CmdOrCtrl', 'Alt', 'Shift'].map((name) =>
    parts.includes(name),
  );
  return { key: parts.at(-1), code: '', ctrlKey: false, metaKey, altKey, shiftKey };
}

test.each(['electron', 'web'])(
  'in the %s host, no two commands share an id or a key',
  async (name) => {
    const commands = await commandsIn(name);
    expect(
      commands.filter(({ id }, index) => commands.findIndex((other) => other.id === id) < index),
    ).toEqual([]);

    const shortcuts = [...commands.flatMap(({ shortcut }) => shortcut ?? []), ...SYSTEM_SHORTCUTS];
    const clashing = shortcuts.filter(
      (shortcut) =>
        shortcuts.filter((other) => matchesShortcut(other, pressOf(shortcut))).length > 1,
    );
    expect(shortcuts.length).toBeGreaterThan(SYSTEM_SHORTCUTS.length);
    expect(clashing).toEqual([]);
  },
);

test('every command has one item in menus that the main process accepts', async () => {
  const commands = await commandsIn('electron');
  const idsIn = ({ id, groups }) => groups?.flat().flatMap(idsIn) ?? id;
  const menus = menuSchema.array().parse(structuredClone(menusOf([commands])));
  expect(menus.flatMap(idsIn).sort()).toEqual(commands.map(({ id }) => id).sort());
});
