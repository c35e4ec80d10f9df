// What version 1 stored opens with its look, does not seem edited, and stays as it is on the disk.

import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { beforeEach, expect, test } from 'vitest';
import { useScratchFolder } from '../../../testing/scratch-folder.ts';
import { setting, useHosts, writePicture } from '../../../testing/windows.ts';
import { pack } from '../../core/autosave/packing.ts';
import { sameDocument } from '../../core/document/same-document.ts';
import { DOCUMENT_VERSION } from '../../core/document/schema.ts';
import { findNode } from '../../core/graph/edit-nodes.ts';
import { stepsOf } from '../../renderer/state/photos/history.ts';

const scratch = useScratchFolder();
const startHost = useHosts(scratch);

function oldDocument(params) {
  const photo = { id: 'photo', type: 'source', params: { path: scratch('a.png') } };
  const hsl = { id: 'hsl', type: 'selective-hsl', inputs: { image: 'photo' }, params };
  return { format: 'tintype', version: 1, nodes: [photo, hsl], output: 'hsl' };
}

const SAVED = { blueLuminance: 0.6 };
const paramsOf = (document) => findNode(document, 'hsl').params;
let path;

beforeEach(async () => {
  await writePicture(scratch('a.png'), 1);
  path = scratch('old.tintype');
  writeFileSync(path, JSON.stringify(oldDocument(SAVED)));
});

const storedEdits = () =>
  readdirSync(scratch('data/edits')).map((name) =>
    readFileSync(scratch('data/edits', name), 'utf8'),
  );

test('a document is not edited or rewritten by opening it, and saves with no conflict', async () => {
  const written = readFileSync(path, 'utf8');
  const window = startHost().window();
  const photo = await window.open(path);
  await window.settle();
  expect(paramsOf(photo.document)).toEqual({ ...SAVED, process: 1 });
  expect(sameDocument(photo.document, photo.saved)).toBe(true);
  expect(readFileSync(path, 'utf8')).toBe(written);

  const { document, fingerprint } = photo;
  await window.call('documents.save', { path, document, fingerprint });
  const saved = JSON.parse(readFileSync(path, 'utf8'));
  expect([saved.version, paramsOf(saved)]).toEqual([DOCUMENT_VERSION, { ...SAVED, process: 1 }]);
});

test('its stored history gains no step, can be redone, and is not rewritten', async () => {
  const [present, undone] = [SAVED, { blueLuminance: 0.4 }].map((params) => ({
    label: 'Blue',
    document: oldDocument(params),
  }));
  const history = pack({ past: [], present, future: [undone] });
  const record = {
    format: 'tintype-edits',
    version: 1,
    path,
    granted: [scratch('a.png')],
    history,
    revision: 3,
  };
  const name = createHash('sha256').update(path).digest('hex').slice(0, 32);
  mkdirSync(scratch('data/edits'), { recursive: true });
  writeFileSync(scratch('data/edits', `${name}.json`), JSON.stringify(record));

  const window = startHost().window();
  const photo = await window.open(path);
  await window.settle();
  expect(stepsOf(photo.history).map(({ document }) => paramsOf(document))).toEqual([
    { ...SAVED, process: 1 },
    { blueLuminance: 0.4, process: 1 },
  ]);
  expect(sameDocument(photo.document, photo.saved)).toBe(true);
  expect(storedEdits()).toEqual([JSON.stringify(record)]);
});

test('two windows’ changes to it merge, and keep its process', async () => {
  const host = startHost();
  const windows = [host.window(), host.window()];
  const [one, other] = [await windows[0].open(path), await windows[1].open(path)];
  one.edit('Red', setting('hsl', { redHue: 10 }));
  other.edit('Blue', setting('hsl', { blueLuminance: 0.8 }));
  for (const window of [...windows, ...windows]) await window.settle();
  expect(paramsOf(one.document)).toEqual({ redHue: 10, blueLuminance: 0.8, process: 1 });
  expect(windows.flatMap(({ collisions }) => collisions)).toEqual([]);
});

test('a program’s version 1 edits and presets come back with their process', async () => {
  const host = startHost();
  await host.open(path);
  const document = oldDocument({ redHue: 5 });
  await host.call('session.keepEdits', { path, document });
  await host.call('presets.add', { name: 'Old', document });
  const [[{ edited }], [preset]] = [await host.open(path), await host.call('presets.list')];
  for (const each of [edited, preset.document])
    expect(paramsOf(each)).toEqual({ redHue: 5, process: 1 });
});
