import { expect, test } from 'vitest';
import type { FormatName } from '../../../core/export-options.ts';
import { DEFAULT_SETTINGS, fileNameFor, optionsFor, sourceOf, suggestedStem } from './settings.ts';

const source = { depth: 32, profile: 'display-p3' } as const;

test('depth and profile follow the photo, as far as the format allows', () => {
  expect(optionsFor({ ...DEFAULT_SETTINGS, format: 'png' }, source)).toStrictEqual({
    format: 'png',
    depth: 16,
    profile: 'display-p3',
    metadata: 'all',
  });
});

test('a photo that is not decoded yet is not taken to be sRGB', () => {
  const photo = { info: { depth: 8, profile: 'srgb' }, described: false };
  expect(optionsFor(DEFAULT_SETTINGS, sourceOf(photo)).profile).toBeUndefined();
});

test('a depth chosen for one format does not reach one that lacks it', () => {
  expect(optionsFor({ ...DEFAULT_SETTINGS, depth: 16 }, source).depth).toBe(8);
});

test('the suggested name is never the original’s', () => {
  expect(fileNameFor(suggestedStem('pier.v2.jpg'), 'jpeg')).toBe('pier.v2-edited.jpg');
});

test('a typed extension is not doubled', () => {
  expect(fileNameFor('Pier.JPEG', 'jpeg')).toBe('Pier.JPEG');
});

test.each(['', '  ', 'trips/pier', '.pier', 'pier.jpg'])('%j is no file name', (typed) => {
  expect(fileNameFor(typed, 'png')).toBeUndefined();
});

test('HDR makes a TIFF float, and is asked for only of a format that can hold it', () => {
  const inHdr = (format: FormatName) =>
    optionsFor({ ...DEFAULT_SETTINGS, format }, { depth: 8 }, true);
  expect(inHdr('jpeg')).toMatchObject({ hdr: true, depth: 8 });
  expect(inHdr('tiff')).toMatchObject({ hdr: true, depth: 32 });
  expect(inHdr('png')).toMatchObject({ hdr: false, depth: 8 });
});
