import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { useScratchFolder } from '../../../../testing/scratch-folder.ts';
import { exposureOf, setting, useHosts, writePicture } from '../../../../testing/windows.ts';
import { MAX_CALL_BYTES } from '../../../core/api/preview-channel.ts';
import { encodeMessage, sizeOf } from '../../../core/api/wire.ts';
import { addNode, findNode } from '../../../core/graph/edit-nodes.ts';
import { stepsOf } from '../../state/photos/history.ts';

// oxlint-disable react/rules-of-hooks -- These are Vitest's hooks, and not React's.
const scratch = useScratchFolder();
const startHost = useHosts(scratch);
const labelsOf = ({ history }) => stepsOf(history).map(({ label }) => label);
const lift = (shadows) => setting('tone', { shadows });
const shadowsOf = (document) => findNode(document, 'tone').params?.shadows;
const afterRestart = (file = path) => startHost().window().open(file);
let path;

beforeEach(async () => void (path = await writePicture(scratch('a.png'), 1)));

describe.each(['one host', 'two hosts'])('two windows on %s', (kind) => {
  let first, second, a, b;

  beforeEach(async () => {
    const host = startHost();
    [first, second] = [host.window(), (kind === 'one host' ? host : startHost()).window()];
    [a, b] = [await first.open(path), await second.open(path)];
  });

  function untilTheyAgree() {
    return vi.waitFor(
      async () => {
        await first.settle();
        await second.settle();
        expect(a.history).toEqual(b.history);
      },
      { timeout: 20_000 },
    );
  }

  test('see each other’s edits and undos', async () => {
    a.expose(1);
    await untilTheyAgree();
    expect(exposureOf(b.document)).toBe(1);
    b.travel(-1);
    await untilTheyAgree();
    expect([exposureOf(a.document), a.history.future.length]).toEqual([undefined, 1]);
  });

  test('that change different things at once both get their way', async () => {
    a.expose(1);
    b.edit('Shadows', lift(30));
    await untilTheyAgree();
    const photo = await afterRestart();
    expect([exposureOf(photo.document), shadowsOf(photo.document)]).toEqual([1, 30]);
    expect(labelsOf(photo)).toEqual(['Open', 'Exposure 1', 'Shadows']);
    expect([...first.collisions, ...second.collisions]).toEqual([]);
  });

  test('that change one thing at once are told, and both values are kept', async () => {
    a.expose(1);
    b.expose(2);
    await untilTheyAgree();
    expect(second.collisions).toEqual(['Exposure']);
    const steps = stepsOf((await afterRestart()).history);
    expect(steps.map(({ document }) => exposureOf(document))).toEqual([undefined, 1, 2]);
  });

  test('leave a gesture alone until it ends, and lose neither', async () => {
    second.isBusy = true;
    b.change({ document: lift(10)(b.document) });
    a.expose(1);
    await first.settle();
    await second.exchange();
    await second.exchange();
    expect([exposureOf(b.document), second.ledger.hasUnwritten]).toEqual([undefined, true]);
    second.isBusy = false;
    b.edit('Shadows', lift(30));
    await untilTheyAgree();
    expect([exposureOf(a.document), shadowsOf(a.document)]).toEqual([1, 30]);
  });

  test('merge the last edit of a photo that was closed at once', async () => {
    a.expose(1);
    await first.settle();
    b.edit('Shadows', lift(30));
    second.ledger.closeAllBut([]);
    await second.settle();
    expect(labelsOf(await afterRestart())).toEqual(['Open', 'Exposure 1', 'Shadows']);
  });
});

test('however windows take turns, each one’s last value is kept', async () => {
  const host = startHost();
  const moves = fc.array(fc.tuple(fc.nat(2), fc.constantFrom('edit', 'start', 'finish')), {
    minLength: 12,
    maxLength: 25,
  });
  const sliders = ['shadows', 'highlights', 'whites'];
  let runs = 0;
  await fc.assert(
    fc.asyncProperty(moves, async (turns) => {
      const file = await writePicture(scratch(`${++runs}.png`), 100 + runs);
      const windows = sliders.map(() => host.window());
      const photos = await Promise.all(windows.map((window) => window.open(file)));
      const [last, running] = [{}, [[], [], []]];
      for (const [turn, [who, move]] of turns.entries()) {
        const values = { [sliders[who]]: turn + 1 };
        if (move === 'start') running[who].push(windows[who].exchange());
        else if (move === 'finish') await Promise.all(running[who]);
        else
          photos[who].edit(`Turn ${turn}`, setting('tone', Object.assign(last, values) && values));
      }
      await Promise.all(running.flat());
      for (const window of [...windows, ...windows]) await window.settle();
      for (const photo of [...photos, await host.window().open(file)]) {
        expect(findNode(photo.document, 'tone').params ?? {}).toEqual(last);
      }
      expect(windows.flatMap(({ collisions }) => collisions)).toEqual([]);
    }),
    { seed: 1, numRuns: 12 },
  );
});

describe('one window', () => {
  let window, photo;

  beforeEach(async () => {
    window = startHost().window();
    photo = await window.open(path);
  });

  test('has its last 100 steps back after a restart, and those that it undid', async () => {
    for (let step = 1; step <= 130; step++) photo.expose(step / 100);
    photo.travel(-5);
    await window.settle();
    const { history } = await afterRestart();
    expect(history).toEqual({ ...photo.history, past: photo.history.past.slice(-100) });
  });

  test('has the steps back of a photo that it reverted', async () => {
    photo.expose(1);
    photo.edit('Revert', () => photo.saved);
    await window.settle();
    const again = await afterRestart();
    expect([again.edited, labelsOf(again)]).toEqual([undefined, ['Open', 'Exposure 1', 'Revert']]);
  });

  test('stores nothing for a photo that it only looks at', async () => {
    photo.change({ document: { ...photo.document, time: 2 } });
    await window.settle();
    expect(readdirSync(scratch())).toEqual(['a.png']);
  });

  test('keeps its later change when that overtakes an earlier one', async () => {
    const { call } = window;
    let release;
    window.call = (...args) => new Promise((resolve) => (release = () => resolve(call(...args))));
    photo.expose(1);
    const slow = window.exchange();
    window.call = call;
    photo.expose(2);
    await window.exchange();
    release();
    await slow;
    expect(window.ledger.hasUnwritten).toBe(false);
    expect(exposureOf((await afterRestart()).document)).toBe(2);
  });

  test('has something unwritten until a write succeeds', async () => {
    writeFileSync(scratch('data'), 'A file where the folder should be.');
    photo.expose(1);
    await expect(window.exchange()).rejects.toThrow('Cannot write');
    expect(window.ledger.hasUnwritten).toBe(true);
    rmSync(scratch('data'));
    await window.settle();
    expect(window.ledger.hasUnwritten).toBe(false);
    expect(exposureOf((await afterRestart()).document)).toBe(1);
  });

  test('keeps the other photos when one cannot be kept', async () => {
    const other = await window.open(await writePicture(scratch('b.png'), 2));
    other.edit('Spoil', (document) => ({ ...document, output: 7 }));
    photo.expose(1);
    await expect(window.exchange()).rejects.toThrow('not a document');
    expect(exposureOf((await afterRestart()).document)).toBe(1);
  });
});

describe('many photos', () => {
  const strokes = [{ points: Array.from({ length: 300 }, (_, at) => [at / 307, 1 / 7]) }];
  const paint = (document) =>
    addNode(document, { id: 'brush', type: 'brush-mask', params: { strokes } });

  async function openMany(count) {
    for (let index = 0; index < count; index++)
      await writePicture(scratch('many', `${index}.png`), index);
    const host = startHost();
    const window = host.window();
    const sizes = [];
    window.call = (name, args) => sizes.push(sizeOf(encodeMessage(args))) && host.call(name, args);
    return { host, window, sizes, photos: (await host.open(scratch('many'))).map(window.add) };
  }

  test('are kept by one call and one file, which later changes outrank', async () => {
    const { host, window, sizes, photos } = await openMany(30);
    for (const photo of photos) photo.edit('Paste edits', paint);
    await window.settle();
    await host.close();
    expect(sizes).toHaveLength(1);
    expect(sizes[0]).toBeLessThan(2 * JSON.stringify(photos[0].document).length + 30 * 1000);
    expect(readdirSync(scratch('data/edit-batches'))).toHaveLength(1);

    const next = startHost();
    const later = next.window();
    (await later.open(photos[29].path)).expose(1);
    await later.settle();
    const expectAllKept = async () => {
      const files = await next.open(scratch('many'));
      expect(files.filter(({ edited }) => findNode(edited, 'brush'))).toHaveLength(30);
      expect(exposureOf(files[29].edited)).toBe(1);
    };
    await expectAllKept();
    await next.cleanedUp;
    expect(readdirSync(scratch('data/edit-batches'))).toEqual([]);
    await expectAllKept();
  });

  test('show in a window of another host', async () => {
    const { window, photos } = await openMany(3);
    const host = startHost();
    const other = host.window();
    const theirs = (await host.open(scratch('many'))).map(other.add);
    for (const photo of photos) photo.expose(1);
    await window.settle();
    const shown = () =>
      other.settle().then(() => theirs.map(({ document }) => exposureOf(document)));
    await expect.poll(shown, { timeout: 20_000 }).toEqual([1, 1, 1]);
  });

  test('that are too large for one call go in several', async () => {
    const { window, sizes, photos } = await openMany(2);
    for (const [index, photo] of photos.entries()) {
      photo.edit('Name', setting('exposure', { note: String(index).repeat(9e6) }));
    }
    await window.settle();
    expect(sizes.map((size) => size < MAX_CALL_BYTES)).toEqual([true, true]);
    expect(window.ledger.hasUnwritten).toBe(false);
  });
});
