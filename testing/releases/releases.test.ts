import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { afterAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { parseCapture } from '../../src/core/capture/parse.ts';
import { Engine, readDocument, writeDocument } from '../../src/engine/index.ts';
import { useScratchFolder } from '../scratch-folder.ts';
import { filesIn, readRecord, RELEASES, RELEASES_FOLDER, unpack } from './corpus.ts';
import { breaksBetween, publicNames, type PublicNames } from './public-names.ts';
import {
  readSheet,
  sheetOfDataFolder,
  sheetOfDocument,
  sheetOfLooks,
  type Render,
  type Sheet,
} from './renders.ts';
import { startWebHost } from './web-host.ts';

const HAS_RECORDED_FONT = existsSync('/usr/share/fonts/truetype/liberation');

const scratch = useScratchFolder();
const engine = await Engine.create({ backend: process.env['TINTYPE_BACKEND'] ?? 'cpu' });
afterAll(() => engine.close());

/** Listing them runs every command, so it is done once for all the releases. */
let namesNow: PublicNames | undefined;

const readJson = (path: string) => JSON.parse(readFileSync(path, 'utf8'));

/** Processors round differently: by a code value anywhere, and by more at a pixel on a threshold. */
function changeOf(was: Render, now: Render | undefined): string | undefined {
  if (!now) return 'is gone';
  if (now.width !== was.width || now.height !== was.height) return 'has another size';
  const differences = Array.from(was.data, (code, at) => Math.abs(code - now.data[at]));
  const shareOver = (codes: number): number =>
    differences.filter((each) => each > codes).length / differences.length;
  return shareOver(1) > 0.002 || shareOver(0) > 0.05 ? 'looks different' : undefined;
}

function changesOf(was: Sheet, now: Sheet): string[] {
  return Object.keys(was).flatMap((name) => {
    const change = changeOf(was[name], now[name]);
    return change ? `${name} ${change}` : [];
  });
}

describe.each(RELEASES)('what %s stored', (release) => {
  const documents = filesIn(join(RELEASES_FOLDER, release, 'stored/documents'));
  beforeEach(() => unpack(release, scratch()));

  test.for(documents.map((path) => basename(path, '.tintype')))(
    'the %s filters keep their look',
    async (name, { skip }) => {
      skip(name === 'lettering' && !HAS_RECORDED_FONT, 'It needs Debian’s fonts-liberation.');
      const now = await sheetOfDocument(engine, scratch('documents', `${name}.tintype`));
      expect(changesOf(await readSheet(release, name), now)).toEqual([]);
    },
  );

  if ('looks' in readRecord(release, 'renders.json')) {
    test('looks that were stored as presets keep their look', async () => {
      const now = await sheetOfLooks(engine, scratch());
      expect(changesOf(await readSheet(release, 'looks'), now)).toEqual([]);
    });
  }

  test('every document is saved again with nothing lost', async () => {
    for (const path of filesIn(scratch()).filter((name) => name.endsWith('.tintype'))) {
      const document = await readDocument(path);
      await writeDocument(document, `${path}.again`);
      expect(await readDocument(`${path}.again`), path).toEqual(document);
      const { version: _version, ...stored } = readJson(path);
      expect(readJson(`${path}.again`)).toMatchObject(stored);
    }
  });

  test('the data folder opens whole, and again at the launch after', async () => {
    const recorded = await readSheet(release, 'data');
    const { settings } = readJson(scratch('data/settings.json'));
    const edits = filesIn(scratch('data/edits')).map(readJson);
    for (const launch of ['first', 'second']) {
      const host = await startWebHost(scratch());
      onTestFinished(host.stop);
      const now = await sheetOfDataFolder(engine, host, scratch());
      expect(changesOf(recorded, now), launch).toEqual([]);
      expect(await host.call('settings.read')).toMatchObject(settings);
      // A render does not show all that a node holds, such as a kernel's text.
      const { files } = await host.call('session.restore');
      const nodesAt = Object.fromEntries(files.map(({ path, edited }) => [path, edited?.nodes]));
      const open = edits.filter(({ path, document }) => document && path in nodesAt);
      expect(open.length).toBeGreaterThan(2);
      for (const { path, document } of open) expect(nodesAt[path]).toMatchObject(document.nodes);
      await host.stop();
    }
    expect(filesIn(scratch('data')).filter((name) => name.includes('set-aside'))).toEqual([]);
  });

  test('the capture opens with its passes and pictures', () => {
    const text = readFileSync(scratch('captures/frame.json'), 'utf8');
    const { frames, passes, pictures } = JSON.parse(text);
    const capture = parseCapture(text, 'frame.json');
    expect(capture).toMatchObject({ frames, passes });
    expect(capture.pictures.map(({ samples }) => Buffer.from(samples).toString('base64'))).toEqual(
      pictures.map(({ samples }) => samples),
    );
  });

  test('every public name is still there, and means the same', async () => {
    namesNow ??= await publicNames();
    expect(breaksBetween(readRecord(release, 'public-names.json'), namesNow)).toEqual([]);
  });
});

test('the routes beside the calls still answer', async () => {
  const host = await startWebHost(scratch());
  onTestFinished(host.stop);
  const body = readFileSync(join(RELEASES_FOLDER, 'v1/stored/pictures/card.png'));
  const upload = { method: 'POST', body, headers: { origin: new URL(host.url).origin } };
  for (const [route, request] of [['upload/card.png', upload], ['events'], ['line']]) {
    const response = await fetch(host.url + route, request);
    await response.body.cancel();
    expect(response.status, route).toBe(200);
  }
});

describe('the checks notice', () => {
  test('a hundredth of a stop more exposure', async () => {
    unpack('v1', scratch());
    const path = scratch('documents/light.tintype');
    const document = await readDocument(path);
    document.nodes.find(({ id }) => id === 'exposure').params.ev += 0.01;
    await writeDocument(document, path, { force: true });
    expect(changesOf(await readSheet('v1', 'light'), await sheetOfDocument(engine, path))).toEqual([
      'exposure looks different',
    ]);
  });

  test.each([
    [{}, 'f x is gone'],
    [{ 'f x': { default: 2, range: [0, 5], choices: ['a'] } }, 'f x has another default'],
    [{ 'f x': { default: 1, range: [0, 4], choices: ['a'] } }, 'f x has a narrower range'],
    [{ 'f x': { default: 1, range: [0, 9], choices: ['b'] } }, 'f x refuses a'],
    [{ 'f x': { default: 1, required: true } }, 'f x is now required'],
    [{ 'f x': { default: 1 }, 'f y': { required: true } }, 'f y is new, and required'],
  ])('a name that changes to %j', (now, said) => {
    const released = { f: {}, 'f x': { default: 1, range: [0, 5], choices: ['a'] } };
    expect(breaksBetween(released, { f: {}, ...now })).toEqual([said]);
  });
});
