import { expect, test } from 'vitest';
import { formatShortcut, isEchoOf, matchesShortcut } from './shortcut.ts';

const none = { metaKey: false, ctrlKey: false, altKey: false, shiftKey: false };

test.each([
  ['CmdOrCtrl+Z', { key: 'z', code: 'KeyZ', metaKey: true }, true],
  ['CmdOrCtrl+Z', { key: 'z', code: 'KeyZ', ctrlKey: true }, true],
  ['CmdOrCtrl+Z', { key: 'z', code: 'KeyZ' }, false],
  ['CmdOrCtrl+Z', { key: 'Z', code: 'KeyZ', metaKey: true, shiftKey: true }, false],
  ['CmdOrCtrl+Z', { key: 'y', code: 'KeyZ', metaKey: true }, false],
  ['CmdOrCtrl+Z', { key: 'я', code: 'KeyZ', metaKey: true }, true],
  ['CmdOrCtrl+0', { key: 'à', code: 'Digit0', metaKey: true }, true],
  ['CmdOrCtrl+=', { key: '+', code: 'Equal', metaKey: true, shiftKey: true }, true],
  ['Alt+CmdOrCtrl+R', { key: '®', code: 'KeyR', metaKey: true, altKey: true }, true],
  ['\\', { key: '\\', code: 'Digit7', altKey: true, shiftKey: true }, true],
])('%s against %j is %s', (shortcut, press, expected) => {
  expect(matchesShortcut(shortcut, { ...none, ...press })).toBe(expected);
});

test('a menu’s shortcut is an echo only of the same keys, pressed just now', () => {
  const press = { ...none, key: 'e', code: 'KeyE', metaKey: true, timeStamp: 5000 };
  expect(isEchoOf(press, 'CmdOrCtrl+E', 5020)).toBe(true);
  expect(isEchoOf(press, 'CmdOrCtrl+O', 5020)).toBe(false);
  expect(isEchoOf(press, 'CmdOrCtrl+E', 9000)).toBe(false);
});

test('a shortcut is written as its system writes it', () => {
  expect(formatShortcut('Shift+CmdOrCtrl+Z', true)).toBe('⇧⌘Z');
  expect(formatShortcut('Shift+CmdOrCtrl+Z', false)).toBe('Ctrl Shift Z');
});
