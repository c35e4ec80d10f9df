import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Editor } from '../../testing/editor/editor.ts';
import { User } from '../../testing/editor/user.ts';
import { useScratchFolder } from '../../testing/scratch-folder.ts';
import { exposureOf, setting, writePicture } from '../../testing/windows.ts';
import { pack } from '../core/autosave/packing.ts';

// oxlint-disable react/rules-of-hooks -- These are Vitest's hooks, and not React's.
const scratch = useScratchFolder();
let user: User;

const photoNames = () =>
  [...user.page.usePhotos.getState().photos.values()].map(({ name }) => name);
const exposures = () => user.page.listedFiles().map(({ document }) => exposureOf(document));

beforeEach(async () => {
  const paths = await Promise.all(
    [...'abc'].map((name, index) => writePicture(scratch(`${name}.png`), index)),
  );
  user = new User(await Editor.start(scratch()), paths);
  user.editor.chosen = paths;
  await user.command(/^open$/);
});

afterEach(async () => {
  await user.editor.quit();
  vi.unstubAllGlobals();
});

test('a file has no history until it is shown, and what is pasted on it outlasts a reload', async () => {
  expect(photoNames()).toEqual(['a.png']);
  const [a, b] = user.page.listedFiles();
  user.page.commitEdit('Exposure', setting('exposure', { ev: 1 }));
  await user.command(/^copy-edits$/);
  user.page.showPhoto(a.id, [b.id]);
  await user.command(/^paste-edits$/);
  expect(photoNames()).toEqual(['a.png', 'b.png']);

  await user.editor.reload();
  expect(photoNames()).toEqual(['a.png']);
  expect(exposures()).toEqual([1, 1, undefined]);
  await user.command(/^next-photo$/);
  expect(user.photo.history.present.label).toBe('Paste edits');
  await user.command(/^undo$/);
  expect(exposures()).toEqual([1, undefined, undefined]);
});

test('another window’s edit reaches a file that was never shown here', async () => {
  const { path, fingerprint, document } = user.page.listedFiles()[2];
  const edited = setting('exposure', { ev: 2 })(document);
  const change = { path, fingerprint, revision: 0, writer: 'other', serial: 1, document: edited };
  await user.page.host.call('edits.keep', { changes: pack([change]) });
  await vi.waitFor(() => expect(exposures()).toEqual([undefined, undefined, 2]), 5000);
  expect(photoNames()).toEqual(['a.png', 'c.png']);
});
