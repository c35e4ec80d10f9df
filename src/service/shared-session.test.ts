import { beforeEach, expect, test } from 'vitest';
import { useScratchFolder } from '../../testing/scratch-folder.ts';
import { useHosts, writePicture } from '../../testing/windows.ts';
import { photoDocument } from '../core/graph/recipe.ts';

const scratch = useScratchFolder();
const startHost = useHosts(scratch);
let hosts;

beforeEach(() => void (hosts = [startHost(), startHost()]));

const inBoth = (work) => Promise.all(hosts.map(work));

function expectToldOf(part) {
  const told = () => hosts.map(({ events }) => events.some(({ payload }) => payload.part === part));
  return expect.poll(told, { timeout: 20_000 }).toEqual([true, true]);
}

test('kernels that two hosts save at once are both kept', async () => {
  await inBoth(({ call }, index) =>
    call('settings.change', {
      key: 'kernels',
      from: { saved: [] },
      to: { saved: [{ name: `Kernel ${index}` }] },
    }),
  );
  const { kernels } = await hosts[0].call('settings.read');
  expect(kernels.saved.map(({ name }) => name).sort()).toEqual(['Kernel 0', 'Kernel 1']);
  await expectToldOf('settings');
});

test('presets that two hosts save at once under one name are told apart', async () => {
  await inBoth(({ call }) => call('presets.add', { name: 'Look', document: photoDocument('') }));
  expect((await hosts[0].call('presets.list')).map(({ name }) => name)).toEqual(['Look', 'Look 2']);
  await expectToldOf('presets');
});

test('the open and the recent files are those of both, less what one has closed', async () => {
  const paths = await inBoth(async ({ open, call }, index) => {
    const [{ path }] = await open(await writePicture(scratch(`${index}.png`), index));
    await call('session.keepOpen', { paths: [path], current: path, closed: [] });
    return path;
  });
  const [{ call }] = hosts;
  expect((await call('session.restore')).paths.toSorted()).toEqual(paths);
  expect((await call('recent.list')).map(({ path }) => path).sort()).toEqual(paths);
  await expectToldOf('recent');
  await call('session.keepOpen', { paths: [], closed: [paths[0]] });
  expect((await call('session.restore')).paths).toEqual([paths[1]]);
});
