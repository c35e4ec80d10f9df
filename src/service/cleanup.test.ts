import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { useScratchFolder } from '../../testing/scratch-folder.ts';
import { useHosts, writePicture } from '../../testing/windows.ts';
import { addNode } from '../core/graph/edit-nodes.ts';
import { photoDocument } from '../core/graph/recipe.ts';
import { writeAtomically } from '../engine/files/atomic-write.ts';
import { newDraftIn } from '../engine/files/drafts.ts';

const scratch = useScratchFolder();
const startHost = useHosts(scratch);
let host;

beforeEach(() => void (host = startHost()));
afterEach(() => void vi.useRealTimers());

async function launchAfter(days) {
  await host.close();
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + days * 86_400_000 });
  host = startHost();
  await host.cleanedUp;
}

describe('drafts', () => {
  function plant(folder) {
    mkdirSync(folder, { recursive: true });
    const { pid } = spawnSync('true');
    const live = newDraftIn(folder);
    const dead = newDraftIn(folder).replace(`-${process.pid}-`, `-${pid}-`);
    const paths = [live, dead, join(folder, '.tintype-0123456789ab.tmp'), join(folder, 'mine.tmp')];
    for (const path of paths) writeFileSync(path, '');
    return paths;
  }

  test('that a kill left in the data folder go at the next launch, and no others', async () => {
    const folders = ['', 'edits', 'presets', 'uploads/a', 'stacks/b'];
    const planted = folders.map((folder) => plant(scratch('data', folder)));
    await launchAfter(0);
    for (const paths of planted) expect(paths.map(existsSync)).toEqual([true, false, false, true]);
  });

  test('that a kill left among exports go with the next export there', async () => {
    const paths = plant(scratch('out'));
    await writeAtomically(scratch('out/a.txt'), 'a');
    expect(paths.map(existsSync)).toEqual([true, false, true, true]);
  });
});

describe('an upload', () => {
  let upload;
  const layered = (document) =>
    addNode(document, { id: 'layer', type: 'source', params: { path: upload } });
  beforeEach(async () => {
    upload = (await host.drop(await writePicture(scratch('a.png'), 1))).path;
  });

  test('that nothing refers to goes a month after it was last opened', async () => {
    await launchAfter(29);
    await host.open(upload);
    await launchAfter(29);
    expect(existsSync(upload)).toBe(true);
    await launchAfter(2);
    expect(readdirSync(scratch('data/uploads'))).toEqual([]);
  });

  test.each(
    Object.entries({
      'is open': () => host.call('session.keepOpen', { paths: [upload] }),
      async 'is a recent file'() {
        await host.call('session.keepOpen', { paths: [upload], current: upload });
        await host.call('session.keepOpen', { paths: [] });
      },
      async 'is only in a step of another photo’s history'() {
        const window = host.window();
        const photo = await window.open(await writePicture(scratch('b.png'), 2));
        photo.edit('Layer', layered);
        photo.edit('Revert', () => photo.saved);
        await window.settle();
      },
      'is in edits that were set aside'() {
        mkdirSync(scratch('data/edits'));
        writeFileSync(scratch('data/edits/a.json.set-aside-1'), `{"path": "${upload}`);
      },
      'is in a preset': () =>
        host.call('presets.add', { name: 'Look', document: layered(photoDocument('')) }),
      async 'is a frame of an unsaved stack'() {
        const other = await host.drop(await writePicture(scratch('b.png'), 2));
        await host.call('stack.create', { name: 'Stack', paths: [other.path, upload] });
      },
      async 'was saved in a document, and dropped again since'() {
        await host.call('documents.saveAs', { name: 'a.tintype', document: photoDocument(upload) });
        await host.drop(scratch('a.png'), 'b.png');
      },
      async 'is named by a document from elsewhere'() {
        writeFileSync(scratch('a.tintype'), JSON.stringify(photoDocument(upload)));
        await host.open(scratch('a.tintype'));
      },
      'is from before uploads were accounted for': () => rmSync(`${dirname(upload)}.loose`),
    }),
  )('that %s stays', async (_, refer) => {
    await refer();
    await launchAfter(400);
    expect(existsSync(upload)).toBe(true);
  });
});

describe('an unsaved stack', () => {
  let path;
  const listed = () => host.call('recent.stacks');
  const discard = (isDiscarded) => host.call('recent.discardStack', { path, isDiscarded });

  beforeEach(async () => {
    const paths = await Promise.all(
      [1, 2].map((grey) => writePicture(scratch(`${grey}.png`), grey)),
    );
    await host.open(...paths);
    [{ path }] = await host.call('stack.create', { name: 'Harbour', paths });
  });

  test('can be found and opened however long ago it left the recent files', async () => {
    await launchAfter(400);
    expect(await host.call('recent.list')).toEqual([]);
    expect(await listed()).toMatchObject([{ name: 'Harbour.tintype', path, frames: 2 }]);
    expect(await host.call('recent.open', { path })).toMatchObject([{ path, missing: [] }]);
  });

  test('that is discarded can be put back for a month, and then goes', async () => {
    await discard(true);
    await launchAfter(29);
    expect(await listed()).toEqual([]);
    await discard(false);
    expect(await listed()).toHaveLength(1);
    await discard(true);
    await launchAfter(31);
    expect(readdirSync(scratch('data/stacks'))).toEqual([]);
  });

  test('that is discarded is listed again once it is edited', async () => {
    const window = host.window();
    const photo = await window.open(path);
    await discard(true);
    photo.expose(1);
    await window.settle();
    expect(await listed()).toHaveLength(1);
  });
});
