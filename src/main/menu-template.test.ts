import { expect, test, vi } from 'vitest';
import { menuTemplate } from './menu-template.ts';

const item = (id, more = {}) => ({ id, title: id, enabled: true, standalone: false, ...more });

function menuOf(title, groups, { typing = false, hasWindow = true, send = vi.fn() } = {}) {
  return menuTemplate({ menus: [{ title, groups }], typing }, hasWindow, send)[1].submenu;
}

test('groups are divided by lines, and the standard items take their usual place', () => {
  const menu = menuOf('Edit', [[item('undo'), item('redo')], [item('more')]]);
  expect(menu.map(({ label, role, type }) => label ?? role ?? type).join(' ')).toBe(
    'undo redo separator cut copy paste selectAll separator more',
  );
});

test('while a text field has the keyboard, Undo is the field’s', () => {
  expect(menuOf('Edit', [[item('undo', { enabled: false })]], { typing: true })[0]).toEqual({
    role: 'undo',
  });
});

test('an item shows its state, and says how it was chosen', () => {
  const send = vi.fn();
  const [split] = menuOf('View', [[item('split', { checked: true, enabled: false })]], { send });
  expect(split).toMatchObject({ type: 'checkbox', checked: true, enabled: false });
  split.click({}, undefined, { triggeredByAccelerator: true });
  expect(send).toHaveBeenCalledWith({ command: 'split', byShortcut: true });
});

test('titles take the Mac’s capitals, and file names keep their own', () => {
  const titles = ['Zoom in', 'Zoom to fit', 'Find a command…'].map((title) => item(title));
  const menu = menuOf('Adjust', [[...titles, item('my old pier.jpg', { isName: true })]]);
  expect(menu.map(({ label }) => label)).toEqual([
    'Zoom In',
    'Zoom to Fit',
    'Find a Command…',
    'my old pier.jpg',
  ]);
});

test('no key has two items, and none is taken from text fields', () => {
  const shortcuts = ['CmdOrCtrl+D', 'CmdOrCtrl+D', 'CmdOrCtrl+C', 'J', 'CmdOrCtrl+='];
  const items = shortcuts.map((shortcut, index) =>
    item(`${index}`, { shortcut, enabled: index > 0 }),
  );
  expect(menuOf('Adjust', [items]).map(({ accelerator }) => accelerator)).toEqual([
    undefined,
    'CmdOrCtrl+D',
    undefined,
    undefined,
    'CmdOrCtrl+Plus',
  ]);
});

test.each([
  [true, ['CmdOrCtrl+W', undefined, 'Shift+CmdOrCtrl+W']],
  [false, [undefined, undefined, 'CmdOrCtrl+W']],
])('⌘W closes the photo if there is one (%s), and otherwise the window', (enabled, keys) => {
  const menu = menuOf('File', [[item('close-photo', { shortcut: 'CmdOrCtrl+W', enabled })]]);
  expect(menu.map(({ accelerator }) => accelerator)).toEqual(keys);
});

test('with no window, only what needs nothing open is enabled', () => {
  const menu = menuOf('Adjust', [[item('open', { standalone: true }), item('export')]], {
    hasWindow: false,
  });
  expect(menu.map(({ enabled }) => enabled)).toEqual([true, false]);
});
