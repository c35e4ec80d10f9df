import { createHash } from 'node:crypto';
import {
  copyFileSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { basename } from 'node:path';
import { beforeEach, describe, expect, test } from 'vitest';
import { hasExiftool, writeTags } from '../../../testing/exiftool.ts';
import { useScratchFolder } from '../../../testing/scratch-folder.ts';
import { exposureOf, setting, useHosts, writePicture } from '../../../testing/windows.ts';
import { PASTED_NAME } from '../../core/api/clipboard.ts';
import { withEverydayFilters } from '../../core/editing/edit-adjustments.ts';
import { filePathsOf } from '../../core/graph/paths.ts';
import { photoDocument } from '../../core/graph/recipe.ts';
import { stackDocument } from '../../core/graph/stack-document.ts';
import { writeDocument } from '../../engine/files/document-file.ts';
import { stepsOf } from '../../renderer/state/photos/history.ts';

const scratch = useScratchFolder();
const startHost = useHosts(scratch);
let a, b;

beforeEach(async () => {
  [a, b] = [await writePicture(scratch('a.png'), 1), scratch('b.png')];
});

/** Opens a file at a new launch, sets the exposure if one is given, and gives the photo. */
async function visit(path, ev, how = async (host) => (await host.open(path))[0]) {
  const host = startHost();
  const window = host.window();
  const photo = window.add(await how(host));
  if (ev !== undefined) photo.expose(ev);
  await window.settle();
  await host.close();
  return photo;
}

const drop = (path, ev) => visit(path, ev, (host) => host.drop(path));
const exposureAt = async (path) => exposureOf((await visit(path)).document);

describe('edits follow the picture', () => {
  beforeEach(() => visit(a, 1));

  test('to a new name, with every step reading the new file', async () => {
    renameSync(a, b);
    const photo = await visit(b);
    expect([exposureOf(photo.document), photo.missing]).toEqual([1, []]);
    expect(stepsOf(photo.history).map(({ document }) => filePathsOf(document))).toEqual([[b], [b]]);
  });

  test('round several names and back', async () => {
    renameSync(a, b);
    await visit(b, 2);
    renameSync(b, scratch('c.png'));
    await visit(scratch('c.png'), 3);
    renameSync(scratch('c.png'), a);
    expect([await exposureAt(a), await exposureAt(a)]).toEqual([3, 3]);
  });

  test('and not the path, when a card is used again', async () => {
    renameSync(a, b);
    await writePicture(a, 2);
    const newcomer = await visit(a, -2);
    expect(newcomer.edited).toBeUndefined();
    expect([await exposureAt(a), await exposureAt(b)]).toEqual([-2, 1]);
  });

  test('when two photos swap names', async () => {
    await visit(await writePicture(b, 2), 2);
    renameSync(a, scratch('spare'));
    renameSync(b, a);
    renameSync(scratch('spare'), b);
    expect([await exposureAt(a), await exposureAt(b)]).toEqual([2, 1]);
  });

  test.skipIf(!hasExiftool)('through a change of its keywords', async () => {
    await writeTags(a, { 'XMP:Subject': 'pier' });
    expect(await exposureAt(a)).toBe(1);
  });

  test('and are offered to whatever has taken its place', async () => {
    await writePicture(a, 2);
    const { edited, offer } = await visit(a);
    expect([edited, offer.copy, exposureOf(offer.document)]).toEqual([undefined, undefined, 1]);
  });

  test('also when it is replaced while it is open', async () => {
    const host = startHost();
    const window = host.window();
    const photo = await window.open(a);
    const reopen = () =>
      host.call('files.reopen', { files: [{ path: a, fingerprint: photo.fingerprint }] });
    expect(await reopen()).toEqual([]);
    renameSync(a, b);
    await writePicture(a, 2);
    expect((await reopen()).map(({ path, edited }) => [path, edited])).toEqual([[a, undefined]]);
    photo.expose(3);
    await window.settle();
    expect([await exposureAt(a), await exposureAt(b)]).toEqual([undefined, 3]);
  });

  test('a copy is offered them, and has edits of its own, wherever both go', async () => {
    copyFileSync(a, b);
    const { edited, offer } = await visit(b, 2);
    expect([edited, offer.copy, filePathsOf(offer.document)]).toEqual([undefined, 'a.png', [b]]);
    mkdirSync(scratch('new'));
    for (const path of [a, b]) renameSync(path, scratch('new', basename(path)));
    expect(await exposureAt(scratch('new/a.png'))).toBe(1);
    expect(await exposureAt(scratch('new/b.png'))).toBe(2);
  });

  test('a card that was only unplugged keeps its own', async () => {
    renameSync(a, b);
    await visit(b, 2);
    copyFileSync(b, a);
    expect([await exposureAt(a), await exposureAt(b)]).toEqual([1, 2]);
  });
});

describe('edits that were filed by path alone', () => {
  beforeEach(() => {
    const document = setting('exposure', { ev: 1 })(withEverydayFilters(photoDocument(a)));
    const name = createHash('sha256').update(a).digest('hex').slice(0, 32);
    const record = { format: 'tintype-edits', version: 1, path: a, granted: [a], document };
    mkdirSync(scratch('data/edits'), { recursive: true });
    writeFileSync(scratch('data/edits', `${name}.json`), JSON.stringify(record));
  });

  test('follow their picture from the first launch on, though it was never opened', async () => {
    await startHost().cleanedUp;
    renameSync(a, b);
    await writePicture(a, 2);
    expect([await exposureAt(a), await exposureAt(b)]).toEqual([undefined, 1]);
  });

  test('wait for a picture that is away, and then are that picture’s alone', async () => {
    renameSync(a, b);
    const host = startHost();
    await host.cleanedUp;
    expect((await host.open(a))[0]).toMatchObject({ edited: {}, missing: [a] });
    renameSync(b, a);
    const window = host.window();
    expect(exposureOf((await window.open(a)).document)).toBe(1);
    await window.settle();
    await writePicture(a, 2);
    expect((await host.open(a))[0].edited).toBeUndefined();
  });
});

describe('in a browser', () => {
  test('a photo that was renamed keeps its edits', async () => {
    await drop(a, 1);
    renameSync(a, b);
    expect(exposureOf((await drop(b)).document)).toBe(1);
  });

  test('a copy of a photo that is open is only offered them', async () => {
    const { path } = await drop(a, 1);
    const host = startHost();
    await host.open(path);
    expect(await host.drop(a, 'b.png')).toMatchObject({ offer: { copy: 'a.png' } });
    expect((await startHost().drop(a, 'b.png')).edited).toBeUndefined();
  });

  test('each paste of one picture is a new photo', async () => {
    const paste = (ev) => visit(a, ev, (host) => host.drop(a, PASTED_NAME));
    const [first, second] = [await paste(1), await paste()];
    expect([first.name, second.name]).toEqual(['Pasted picture.png', 'Pasted picture 2.png']);
    expect(second.edited).toBeUndefined();
  });

  test.each([0, 40])(
    'a copy that was cut to %i bytes is mended by the next drop',
    async (length) => {
      const { path } = await drop(a, 1);
      truncateSync(path, length);
      expect(exposureOf((await drop(a)).document)).toBe(1);
      expect(readFileSync(path)).toEqual(readFileSync(a));
    },
  );

  describe('a dropped stack', () => {
    let stack;
    beforeEach(async () => void (stack = stackDocument([a, await writePicture(b, 2)])));

    test('that Tintype saved finds its frames, from wherever it is dropped', async () => {
      const host = startHost();
      await host.open(a, b);
      const { path } = await host.call('documents.saveAs', { name: 's.tintype', document: stack });
      renameSync(path, scratch('renamed'));
      const file = await startHost().drop(scratch('renamed'), 't.tintype');
      expect(file).toMatchObject({ document: stack, missing: [], isAdrift: false });
    });

    test('that lies in the export folder finds them too', async () => {
      await writeDocument(stack, scratch('s.tintype'));
      expect(await drop(scratch('s.tintype'))).toMatchObject({ missing: [], isAdrift: false });
    });

    test('from an unknown place is granted nothing, and says why', async () => {
      await writeDocument(photoDocument(a), scratch('s.tintype'));
      writeFileSync(scratch('other'), JSON.stringify(stack));
      const host = startHost();
      const file = await host.drop(scratch('other'), 's.tintype');
      expect(file).toMatchObject({ missing: [a, b], isAdrift: true });
      await expect(host.call('files.preview', { path: a })).rejects.toThrow('not been opened');
    });
  });
});

describe('a document that has changed on disk', () => {
  let path;
  const write = (ev) => {
    const document = setting('exposure', { ev })(withEverydayFilters(photoDocument(a)));
    return writeDocument(document, path, { force: true });
  };
  const save = (host, { document, fingerprint }, force) =>
    host.call('documents.save', { path, document, fingerprint, force });
  const refusal = { code: 'file-changed', message: expect.stringContaining('a.tintype') };

  beforeEach(() => write(1, (path = scratch('a.tintype'))));

  test('is saved over only by force', async () => {
    const host = startHost();
    const [file] = await host.open(path);
    await write(2);
    const changed = readFileSync(path);
    await expect(save(host, file)).rejects.toMatchObject(refusal);
    await expect(save(host, { document: file.document })).rejects.toMatchObject(refusal);
    expect(readFileSync(path)).toEqual(changed);
    const { fingerprint } = await save(host, file, true);
    await save(host, { ...file, fingerprint });
    expect(await exposureAt(path)).toBe(1);
  });

  test('is still known to have changed at the next launch, if it has unsaved edits', async () => {
    await visit(path, 3);
    await write(2);
    const host = startHost();
    const photo = await host.window().open(path);
    expect([exposureOf(photo.document), exposureOf(photo.saved)]).toEqual([3, 2]);
    await expect(save(host, photo)).rejects.toMatchObject(refusal);
  });

  test('opens as it now is if it has none, after its earlier steps', async () => {
    const photo = await visit(path, 3);
    const host = startHost();
    await host.open(path);
    await save(host, { document: photo.document });
    await write(2);
    const { history } = await visit(path);
    expect(stepsOf(history).map(({ document }) => exposureOf(document))).toEqual([1, 3, 2]);
  });

  test('because another window saved it, is saved here too', async () => {
    const host = startHost();
    const windows = [host.window(), host.window()];
    const [here, there] = await Promise.all(windows.map((window) => window.open(path)));
    there.expose(3);
    there.change({ saved: there.document, fingerprint: (await save(host, there)).fingerprint });
    for (const window of windows.toReversed()) await window.settle();
    expect([exposureOf(here.document), exposureOf(here.saved)]).toEqual([3, 3]);
    await expect(save(host, here)).resolves.toMatchObject({ path });
  });

  test.each(['documents.save', 'documents.saveAs'])(
    'by this window’s own %s loses no step and no later edit',
    async (name) => {
      await visit(path, 3);
      const window = startHost().window();
      const photo = await window.open(path);
      photo.expose(4);
      photo.expose(5);
      photo.travel(-1);
      const { document, fingerprint } = photo;
      const where =
        name === 'documents.save' ? { path, fingerprint } : { name: 'a.tintype', force: true };
      photo.change({ ...(await window.call(name, { document, ...where })), saved: document });
      photo.travel(-2);
      await window.settle();
      for (const { history } of [photo, await visit(path)]) {
        expect(stepsOf(history).map((step) => exposureOf(step.document))).toEqual([1, 3, 4, 5]);
        expect(history.past).toEqual([]);
      }
    },
  );

  test('by another photo’s being saved over it takes none of its unwritten edits', async () => {
    const window = startHost().window();
    const [replaced, photo] = [await window.open(path), await window.open(a)];
    replaced.expose(2);
    await window.settle();
    replaced.edit('Shadows', setting('tone', { shadows: 9 }));
    photo.expose(4);
    const { document, history } = photo;
    const file = await window.call('documents.saveAs', {
      name: 'a.tintype',
      document,
      force: true,
    });
    window.ledger.supersede(path, photo.id);
    photo.change({ ...file, saved: document, isUnfiled: true });
    await window.settle();
    expect((await visit(path)).history).toEqual(history);
  });

  test('by being deleted is simply written again', async () => {
    const host = startHost();
    const [file] = await host.open(path);
    rmSync(path);
    await save(host, file);
    expect(await exposureAt(path)).toBe(1);
  });
});
