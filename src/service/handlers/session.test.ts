import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { patchPixels, sharpOf } from '../../../testing/picture-files.ts';
import { useScratchFolder } from '../../../testing/scratch-folder.ts';
import { unwrap } from '../../core/api/reply.ts';
import { photoDocument } from '../../core/graph/recipe.ts';
import { documentNameFor } from '../../core/file-names.ts';
import { Engine } from '../../engine/index.ts';
import { createService } from '../index.ts';

const scratch = useScratchFolder();
let emit, service, photo, mask;

async function launch() {
  await service?.close();
  emit = vi.fn();
  const chooseDocumentTarget = async (name) => ({ path: scratch(name), confirmed: false });
  const host = { name: 'web', dataFolder: scratch('data'), emit, chooseDocumentTarget };
  service = createService(await Engine.create(), host);
}

beforeEach(async () => {
  [photo, mask] = [scratch('photo.png'), scratch('mask.png')];
  for (const path of [photo, mask]) await sharpOf(patchPixels([[200, 100, 50]])).toFile(path);
  service = undefined;
  await launch();
});
afterEach(() => service.close());

const call = async (name, args) => unwrap(await service.call(name, args));
const open = async (path) => (await service.open([path]))[0];
const masked = () => ({
  ...photoDocument(photo),
  nodes: [
    ...photoDocument(photo).nodes,
    { id: 'mask', type: 'source', params: { path: mask } },
    { id: 'light', type: 'exposure', inputs: { image: 'photo', mask: 'mask' }, params: { ev: 1 } },
  ],
  output: 'light',
});

test('edits come back at the next launch, with the files that they read', async () => {
  await service.open([photo, mask]);
  await call('session.keepEdits', { path: photo, document: masked() });
  await call('session.keepOpen', { paths: [photo], current: photo });
  await launch();
  expect(await call('session.restore')).toMatchObject({
    files: [{ path: photo, edited: masked(), missing: [] }],
    current: photo,
  });
  expect((await call('preview.render', { document: masked() })).fullSize.width).toBe(16);
});

test('nothing that is stored gives a way to a file that was never opened', async () => {
  await open(photo);
  await call('session.keepEdits', { path: photo, document: masked() });
  for (const [name, args] of [
    ['session.keepOpen', { paths: [mask] }],
    ['recent.open', { path: mask }],
    ['files.shrink', { path: mask, longEdge: 8 }],
    ['files.preview', { path: mask }],
    ['presets.add', { name: 'Look', document: masked() }],
    ['documents.saveAs', { name: 'a.tintype', document: masked() }],
    ['documents.save', { path: scratch('a.tintype'), document: photoDocument(photo) }],
  ]) {
    await expect(call(name, args), name).rejects.toThrow('Cannot open');
  }
  await launch();
  expect((await open(photo)).missing).toEqual([mask]);
});

test.each([
  ['{"format": "tintype-ed', 'is damaged'],
  ['{"format": "tintype-edits", "version": 2}', 'needs a newer Tintype'],
])('%s is set aside, and not overwritten', async (text, cause) => {
  await open(photo);
  await call('session.keepEdits', { path: photo, document: photoDocument(photo) });
  const [name] = readdirSync(scratch('data', 'edits'));
  writeFileSync(scratch('data', 'edits', name), text);
  await call('session.keepEdits', { path: photo, document: photoDocument(photo) });
  const aside = readdirSync(scratch('data', 'edits')).find((other) => other !== name);
  expect(readFileSync(scratch('data', 'edits', aside), 'utf8')).toBe(text);
  const payload = { message: expect.stringContaining(cause) };
  expect(emit).toHaveBeenCalledWith({ name: 'session.warning', payload });
});

test('recent files are newest first, and open at the next launch', async () => {
  await service.open([photo, mask]);
  for (const current of [photo, mask, photo])
    await call('session.keepOpen', { paths: [current], current });
  await launch();
  expect((await call('recent.list')).map(({ path }) => path)).toEqual([photo, mask]);
  expect(await call('recent.open', { path: mask })).toMatchObject([{ path: mask }]);
});

test('a document looks beside itself for a photo that has moved', async () => {
  mkdirSync(scratch('new'));
  writeFileSync(scratch('new', 'a.tintype'), JSON.stringify(photoDocument(photo)));
  renameSync(photo, scratch('new', 'photo.png'));
  expect((await open(scratch('new', 'a.tintype'))).document).toEqual(
    photoDocument(scratch('new', 'photo.png')),
  );
});

test('a saved document that is uploaded at the next launch finds its uploaded photo and LUT', async () => {
  const { document } = await call('files.upload', { name: 'p.png', bytes: readFileSync(photo) });
  const cube = 'LUT_1D_SIZE 2\n0 0 0\n1 1 1\n';
  const path = await call('color.keepLut', { name: 'a.cube', bytes: Buffer.from(cube) });
  const lut = { id: 'lut', type: 'lut', inputs: { image: 'photo' }, params: { path } };
  const graded = { ...document, nodes: [...document.nodes, lut], output: 'lut' };
  const saved = await call('documents.saveAs', { name: 'a.tintype', document: graded });
  await launch();
  const again = { name: saved.name, bytes: readFileSync(saved.path) };
  expect(await call('files.upload', again)).toMatchObject({ document: graded, missing: [] });
});

test('Save never writes over a picture', async () => {
  const bytes = readFileSync(photo);
  const { document } = await open(photo);
  expect(await call('documents.save', { path: photo, document })).toBeUndefined();
  expect(readFileSync(photo)).toEqual(bytes);
});

test('a preset’s name is never a path, and never replaces another', async () => {
  const args = { name: '../up', document: photoDocument('') };
  await call('presets.add', args);
  expect((await call('presets.add', args)).map(({ name }) => name)).toEqual(['../up', '../up 2']);
  expect(readdirSync(scratch('data'))).toEqual(['presets']);
  await expect(call('presets.delete', { id: '../../photo.png' })).rejects.toThrow('no longer');
  expect(['../up', '...', 'a.tintype'].map(documentNameFor)).toEqual([
    '-up.tintype',
    'Untitled.tintype',
    'a.tintype',
  ]);
});
