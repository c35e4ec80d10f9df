import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { patchPixels, sharpOf, storedPixels } from '../../testing/picture-files.ts';
import { useScratchFolder } from '../../testing/scratch-folder.ts';
import { unwrap } from '../core/api/reply.ts';
import { photoDocument } from '../core/graph/recipe.ts';
import { Engine } from '../engine/index.ts';
import { createService } from './index.ts';

const scratch = useScratchFolder();
/** Two patches of 16 by 16. */
const PIXELS = patchPixels([
  [200, 100, 50],
  [0, 0, 255],
]);

let host, service, photo;

beforeEach(async () => {
  photo = scratch('photo.png');
  await sharpOf(PIXELS).toFile(photo);
  mkdirSync(scratch('out'));
  host = {
    name: 'web',
    dataFolder: scratch('data'),
    emit: vi.fn(),
    reveal: vi.fn(),
    chooseFiles: async () => [photo],
    chooseExportTarget: async (name) => ({ path: scratch('out', name), confirmed: false }),
  };
  service = createService(await Engine.create(), host);
});
afterEach(() => service.close());

const call = async (name, args) => unwrap(await service.call(name, args));
const upload = (name, contents) => call('files.upload', { name, bytes: Buffer.from(contents) });
const openPhoto = async () => (await call('files.choose'))[0].document;
const textNaming = (path) => JSON.stringify(photoDocument(path));

describe('calls', () => {
  test.each(['nothing.here', 'constructor', 7])('%s is not a method', (name) =>
    expect(call(name)).rejects.toThrow('no such method'),
  );

  test('a bad argument is named', () =>
    expect(call('preview.render', { document: photoDocument(photo), scale: 2 })).rejects.toThrow(
      'bad scale',
    ));

  test('the status gives the version in package.json', async () => {
    const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
    expect(await call('app.status')).toMatchObject({ version, host: 'web' });
  });
});

describe('opening', () => {
  test('each bad file gets its own error, and the good one still opens', async () => {
    const bad = {
      'empty.jpg': '',
      'notes.png': 'words',
      'broken.tintype': '{',
      'look.tintype': textNaming(undefined),
    };
    for (const [name, text] of Object.entries(bad)) writeFileSync(scratch(name), text);
    const names = [...Object.keys(bad), 'missing.jpg'];

    expect(await service.open([...names.map((name) => scratch(name)), photo])).toMatchObject([
      ...names.map((name) => ({ name, error: expect.stringContaining(name) })),
      { name: 'photo.png', path: photo, info: { width: 32, height: 16 } },
    ]);
  });

  test.each(['é #1 50%? 写真.png', '-<b>.png'])(
    'an upload named %s keeps one lasting path',
    async (name) => {
      const first = await upload(name, readFileSync(photo));
      expect(first.name).toBe(name);
      expect(readFileSync(first.path)).toEqual(readFileSync(photo));
      expect((await upload(name, readFileSync(photo))).path).toBe(first.path);
    },
  );

  test('an upload that does not open is not kept', async () => {
    expect((await upload('notes.png', 'words')).error).toContain('notes.png');
    expect(readdirSync(scratch('data', 'uploads'))).toEqual([]);
  });

  test.each(['../a.png', '/a.png', '..', '', 'a\0.png'])('%j is not a file name', async (name) => {
    const document = await openPhoto();
    await expect(upload(name, 'x')).rejects.toThrow('bad name');
    await expect(call('export.picture', { job: 'j', document, name })).rejects.toThrow('bad name');
  });
});

describe('only files that the user opened are read', () => {
  const preview = (path) => call('preview.render', { document: photoDocument(path) });

  test('a file that was not opened can be neither previewed nor exported', async () => {
    const args = { job: 'j', document: photoDocument(photo), name: 'a.png' };
    await expect(preview(photo)).rejects.toThrow('not been opened');
    await expect(call('export.picture', args)).rejects.toThrow('not been opened');
  });

  test('every call that would read a file refuses one that was not opened', async () => {
    const [document, path, job] = [photoDocument(photo), photo, 'j'];
    const calls = {
      'camera.preview': { preset: document, width: 1, height: 1, pixels: new Uint8Array(4) },
      'clipboard.copy': { document },
      'clipboard.render': { document },
      'color.autoLight': { document },
      'color.palette': { document, count: 2 },
      'desktop.showFile': { path },
      'documents.describe': { document },
      'documents.save': { path, document: photoDocument('') },
      'documents.saveAs': { document, name: 'a.tintype' },
      'export.batch': { job, pattern: '{name}', options: {}, photos: [{ name: 'a', document }] },
      'export.clip': { job, document, name: 'a.mp4' },
      'export.lut': { document, name: 'a.cube' },
      'files.describe': { path },
      'files.preview': { path },
      'files.reopen': { files: [{ path }] },
      'files.shrink': { path, longEdge: 8 },
      'lens.find': { document, choice: { lens: '', focalLength: 0, aperture: 0, cropFactor: 0 } },
      'presets.add': { name: 'a', document },
      'preview.prepare': { job, document, node: 'a', draft: true },
      'session.keepEdits': { path },
      'session.keepOpen': { paths: [path] },
      'stack.align': { job, document, node: 'a' },
      'stack.create': { paths: [path, path], name: 'a' },
      'stack.prepare': { job, document, node: 'a', draft: true },
      'stack.suggest': { document, node: 'a' },
      'vision.faces': { document },
      'vision.pages': { document },
    };
    const message = 'Cannot open "photo.png": it has not been opened in Tintype.';
    for (const [name, args] of Object.entries(calls))
      expect(await service.call(name, args), name).toEqual({ ok: false, message });
  });

  test('a file that a document only names can be read, but not listed as open', async () => {
    writeFileSync(scratch('edit.tintype'), textNaming('photo.png'));
    await service.open([scratch('edit.tintype')]);
    expect(await call('files.describe', { path: photo })).toMatchObject({ width: 32 });
    await expect(call('session.keepOpen', { paths: [photo] })).rejects.toThrow('not been opened');
  });

  test('opening a file does not grant its neighbours', async () => {
    await sharpOf(PIXELS).toFile(scratch('other.png'));
    await openPhoto();
    await expect(preview(scratch('other.png'))).rejects.toThrow('not been opened');
  });

  test('a document on disk grants the files that it names', async () => {
    writeFileSync(scratch('edit.tintype'), textNaming('photo.png'));
    await service.open([scratch('edit.tintype')]);
    expect((await preview(photo)).fullSize).toEqual({ width: 32, height: 16 });
  });

  test('an uploaded document grants nothing, but finds a photo uploaded before it', async () => {
    expect((await upload('edit.tintype', textNaming(photo))).missing).toEqual([photo]);
    const { path } = await upload('photo.png', readFileSync(photo));
    expect((await upload('edit.tintype', textNaming(photo))).document).toEqual(photoDocument(path));
    await expect(preview(photo)).rejects.toThrow('not been opened');
  });
});

test('a document is described at its output or at any node', async () => {
  const opened = await openPhoto();
  const turn = {
    id: 'turn',
    type: 'rotate',
    params: { angle: 90 },
    inputs: { image: opened.output },
  };
  const document = { ...opened, nodes: [...opened.nodes, turn], output: 'turn' };
  const sizeAt = async (output) =>
    (await call('documents.describe', { document, output })).fullSize;
  expect(await sizeAt(undefined)).toEqual({ width: 16, height: 32 });
  expect(await sizeAt(opened.output)).toEqual({ width: 32, height: 16 });
});

test('a document from a later release is not previewed', async () => {
  const document = { ...(await openPhoto()), version: 99 };
  await expect(call('preview.render', { document })).rejects.toThrow('needs a newer Tintype');
});

test('a preview holds its region, and its histogram the whole picture', async () => {
  const region = { x: 15, y: 0, width: 2, height: 1 };
  const preview = await call('preview.render', {
    document: await openPhoto(),
    region,
    histogram: true,
  });
  expect([...preview.pixels]).toEqual([200, 100, 50, 255, 0, 0, 255, 255]);

  const filled = (bins) => Object.fromEntries([...bins.entries()].filter(([, count]) => count > 0));
  expect(filled(preview.histogram.red)).toEqual({ 0: 256, 200: 256 });
  expect(filled(preview.histogram.green)).toEqual({ 0: 256, 100: 256 });
  expect(filled(preview.histogram.blue)).toEqual({ 50: 256, 255: 256 });
  expect(filled(preview.histogram.luma)).toEqual({ 18: 256, 118: 256 });
});

describe('exporting', () => {
  let document;
  beforeEach(async () => void (document = await openPhoto()));
  const exportPhoto = (options) =>
    call('export.picture', { job: 'j', document, name: 'a.png', options });

  test('it writes the picture, reports progress to the end, and can then be revealed', async () => {
    const path = scratch('out', 'a.png');
    await expect(call('export.reveal', { path })).rejects.toThrow('Only an exported file');
    expect((await exportPhoto()).path).toBe(path);
    expect((await storedPixels(path)).data).toEqual(PIXELS.data);
    expect(host.emit).toHaveBeenLastCalledWith({
      name: 'job.progress',
      payload: { job: 'j', fraction: 1 },
    });
    await call('export.reveal', { path });
    expect(host.reveal).toHaveBeenCalledExactlyOnceWith(path);
  });

  test('it replaces a file only when told to', async () => {
    writeFileSync(scratch('out', 'a.png'), 'mine');
    await expect(exportPhoto()).rejects.toMatchObject({ code: 'file-exists' });
    expect(readFileSync(scratch('out', 'a.png'), 'utf8')).toBe('mine');
    await exportPhoto({ force: true });
    expect((await storedPixels(scratch('out', 'a.png'))).width).toBe(32);
  });

  test.each([
    ['cancelling', () => call('job.cancel', { job: 'j' })],
    ['quitting', () => service.close()],
  ])('%s leaves no file', async (_, interrupt) => {
    const outcome = exportPhoto().catch(({ code }) => code);
    await interrupt();
    expect(await outcome).toBe('cancelled');
    expect(readdirSync(scratch('out'))).toEqual([]);
  });

  test('dismissing the dialog cancels it', async () => {
    host.chooseExportTarget = async () => undefined;
    await expect(exportPhoto()).rejects.toMatchObject({ code: 'cancelled' });
    expect(existsSync(scratch('out', 'a.png'))).toBe(false);
  });
});
