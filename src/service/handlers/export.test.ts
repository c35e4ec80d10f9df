import {
  copyFileSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { patchPixels, sharpOf, storedPixels } from '../../../testing/picture-files.ts';
import { useScratchFolder } from '../../../testing/scratch-folder.ts';
import { chunksOf } from '../../core/api/batch-chunks.ts';
import { unwrap } from '../../core/api/reply.ts';
import { addNode } from '../../core/graph/edit-nodes.ts';
import { photoDocument } from '../../core/graph/recipe.ts';
import { stackDocument } from '../../core/graph/stack-document.ts';
import { Engine, writeDocument } from '../../engine/index.ts';
import { createService } from '../index.ts';

const scratch = useScratchFolder();
const GREYS = { 'a.png': 10, 'b.png': 20, 'c.png': 30 };
const greyOf = async (name) => (await storedPixels(scratch('out', name))).data[0];
let services, window, document;

/** With `confirmed`, it has agreed to replace, as Electron's save dialog does. */
async function startHost(confirmed = false) {
  const emit = vi.fn();
  const service = createService(await Engine.create({ backend: 'cpu' }), {
    dataFolder: scratch('data'),
    emit,
    chooseExportTarget: async (name) => ({ path: scratch('out', name), confirmed }),
    chooseExportFolder: async () => scratch('out'),
  });
  services.push(service);
  const call = async (name, args) => unwrap(await service.call(name, args));
  async function show(...names) {
    const files = await service.open(names.map((name) => scratch('out', name)));
    await call('session.keepOpen', { paths: files.map(({ path }) => path) });
    return files;
  }
  return { call, emit, show, open: service.open };
}

function exportAs(name, options = { force: true }, { call } = window) {
  return call('export.picture', {
    job: 'j',
    document,
    name,
    options: { format: 'png', ...options },
  });
}

beforeEach(async () => {
  services = [];
  mkdirSync(scratch('out'));
  for (const [name, grey] of Object.entries(GREYS))
    await sharpOf(patchPixels([[grey, grey, grey]])).toFile(scratch('out', name));
  window = await startHost();
  [{ document }] = await window.show('a.png', 'b.png');
});
afterEach(() => Promise.all(services.map((service) => service.close())));

describe('originals', () => {
  test('no kind of export replaces an open photo, by any name or link', async () => {
    symlinkSync('b.png', scratch('out/soft'));
    linkSync(scratch('out/b.png'), scratch('out/hard'));
    for (const name of ['b.png', 'soft', 'hard']) {
      const refusal = `Cannot write "${name}": it is open in Tintype`;
      await expect(exportAs(name)).rejects.toThrow(refusal);
      await expect(window.call('export.lut', { document, name, force: true })).rejects.toThrow(
        refusal,
      );
      const clip = { job: 'j', document, name, options: { force: true } };
      await expect(window.call('export.clip', clip)).rejects.toThrow(refusal);
    }
    const photos = [{ name: 'a.png', document }];
    await window.call('export.batch', { job: 'j', photos, pattern: 'b', options: {} });
    expect([await greyOf('b.png'), await greyOf('b-2.png')]).toEqual([20, 10]);
  });

  test('nobody is asked to replace what cannot be replaced', () =>
    expect(exportAs('b.png', {})).rejects.toThrow('it is open in Tintype'));

  test('a photo that has only just opened is kept, before any window has listed it', async () => {
    await window.open([scratch('out/c.png')]);
    await expect(exportAs('c.png')).rejects.toThrow('it is open in Tintype');
  });

  test('a file that was opened and never became a photo is let go', async () => {
    await window.open([scratch('out/c.png')]);
    await window.show('a.png');
    await exportAs('c.png');
    expect(await greyOf('c.png')).toBe(10);
  });

  test('a frame of an open stack is kept', async () => {
    const frames = ['a.png', 'c.png'].map((name) => scratch('out', name));
    await writeDocument(stackDocument(frames), scratch('out/s.tintype'));
    await window.show('a.png', 's.tintype');
    await expect(exportAs('c.png')).rejects.toThrow('"s.tintype" is made from it');
  });

  test('a layer in another photo’s unsaved edits is kept', async () => {
    const [, b, c] = await window.show('a.png', 'b.png', 'c.png');
    const layered = addNode(b.document, { id: 'layer', type: 'source', params: { path: c.path } });
    await window.call('session.keepEdits', { path: b.path, document: layered });
    await window.show('a.png', 'b.png');
    await expect(exportAs('c.png')).rejects.toThrow('"b.png" is made from it');
  });

  test('a file that was dropped into a browser is known by its bytes', async () => {
    const bytes = readFileSync(scratch('out/c.png'));
    const { path } = await window.call('files.upload', { name: 'dropped.png', bytes });
    await window.call('session.keepOpen', { paths: [path] });
    await expect(exportAs('c.png')).rejects.toThrow('it is open in Tintype');

    writeFileSync(scratch('out/c.png'), Buffer.alloc(bytes.length));
    await exportAs('c.png');
    expect(await greyOf('c.png')).toBe(10);
  });

  test('a photo that is open in another host is kept, even after a dialog’s Replace', async () => {
    const desktop = await startHost(true);
    await desktop.show('a.png');
    await window.show('a.png', 'c.png');
    await expect(exportAs('c.png', {}, desktop)).rejects.toThrow('it is open in Tintype');
  });

  test('an earlier export is replaced, also after it was looked at and closed', async () => {
    copyFileSync(scratch('out/b.png'), scratch('out/made.png'));
    await exportAs('made.png');
    expect(await greyOf('made.png')).toBe(10);
    await window.show('a.png', 'made.png');
    await expect(exportAs('made.png')).rejects.toThrow('it is open in Tintype');
    await window.show('a.png');
    await expect(exportAs('made.png')).resolves.toMatchObject({ format: 'png' });
  });
});

describe('a queued batch', () => {
  const start = (batch) =>
    window.call('export.queued', { job: 'j', batch, pattern: 'trip {number}', options: {} });

  test('is numbered as one, names itself in its events, and outlives a photo that is not open', async () => {
    const photos = Object.keys(GREYS).map((name) => ({
      name,
      document: photoDocument(scratch('out', name)),
    }));
    const [{ nodes, photos: outlines }] = chunksOf(photos);
    await window.call('export.queue', {
      batch: 'q',
      parcel: { nodes, photos: outlines.slice(0, 1) },
    });
    await window.call('export.queue', {
      batch: 'q',
      parcel: { nodes: [], photos: outlines.slice(1) },
    });

    const outcomes = await start('q');
    expect([await greyOf('trip 1.png'), await greyOf('trip 2.png')]).toEqual([10, 20]);
    expect(outcomes).toContainEqual({
      index: 2,
      error: expect.stringContaining('not been opened'),
    });
    const events = window.emit.mock.calls.flat().filter(({ name }) => name === 'export.outcome');
    expect(events.map(({ payload }) => payload.batch)).toEqual(['q', 'q', 'q']);
  });

  test('that never arrived writes nothing', async () => {
    await expect(start('q')).rejects.toThrow('no photos waiting');
    expect(readdirSync(scratch('out'))).toEqual(Object.keys(GREYS));
  });
});
