import { expect, test } from 'vitest';
import { menusOf } from './menus.ts';

const command = (id, more = {}) => ({ id, title: id, menu: 'File', run() {}, ...more });
const outline = ({ title, groups }) =>
  groups ? { [title]: groups.map((group) => group.map(outline)) } : title;

test('features and groups are set apart, and a submenu stands where its first command would', () => {
  const recent = { submenu: 'Recent' };
  const photos = [
    command('open'),
    command('a.jpg', { ...recent, isName: true }),
    command('close', { group: 'closing' }),
    command('clear', recent),
    command('zoom', { menu: 'View' }),
  ];
  expect(menusOf([photos, [], [command('export')]]).map(outline)).toEqual([
    { File: [['open', { Recent: [['a.jpg'], ['clear']] }], ['close'], ['export']] },
    { View: [['zoom']] },
  ]);
});

test('an item has its command’s title and state as they are now', () => {
  const undo = command('Undo', { detail: () => 'Crop', enabled: () => false, checked: () => true });
  expect(menusOf([[undo, command('Open')]])[0].groups[0]).toMatchObject([
    { title: 'Undo Crop', enabled: false, checked: true, standalone: false },
    { title: 'Open', enabled: true, checked: undefined, standalone: true },
  ]);
});
