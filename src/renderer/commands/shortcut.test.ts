import { expect, test } from 'vitest';
import { formatShortcut, matchesShortcut } from './shortcut.ts';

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

test('a shortcut is written as its system writes it', () => {
  expect(formatShortcut('Shift+CmdOrCtrl+Z', true)).toBe('⇧⌘Z');
  expect(formatShortcut('Shift+CmdOrCtrl+Z', false)).toBe('Ctrl Shift Z');
});
