import { expect, test, vi } from 'vitest';
import { createClient } from './create-client.ts';

function clientOver(answer, extras = {}) {
  const transport = { call: vi.fn(answer), listen: vi.fn(), ...extras };
  const client = createClient(transport);
  const emit = (name, payload) => transport.listen.mock.lastCall[0]({ name, payload });
  return { client, call: transport.call, emit };
}

const uploaded = async (_, { name }) => ({ ok: true, value: { name, path: `uploads/${name}` } });

test('a failure is thrown with its message and code', async () => {
  const { client } = clientOver(async () => ({
    ok: false,
    message: 'Taken.',
    code: 'file-exists',
  }));
  await expect(client.call('app.status')).rejects.toMatchObject({
    message: 'Taken.',
    code: 'file-exists',
  });
});

test('files opened before anyone listens are delivered, once', () => {
  const { client, emit } = clientOver();
  const listener = vi.fn();
  emit('files.opened', { files: [] });
  client.on('app.command', vi.fn());
  client.on('files.opened', listener)();
  client.on('files.opened', listener);
  expect(listener).toHaveBeenCalledExactlyOnceWith({ files: [] });
});

test('a job hears only its own progress, and is cancelled by its signal', () => {
  const { client, call, emit } = clientOver(() => new Promise(() => {}));
  const controller = new AbortController();
  const onProgress = vi.fn();
  void client.runJob('export.picture', {}, { signal: controller.signal, onProgress });
  const { job } = call.mock.lastCall[1];

  emit('job.progress', { job: 'another', fraction: 0.9 });
  emit('job.progress', { job, fraction: 0.5 });
  controller.abort();
  expect(onProgress).toHaveBeenCalledExactlyOnceWith(0.5);
  expect(call).toHaveBeenLastCalledWith('job.cancel', { job });
});

test('a dropped document follows its pictures, and an unreadable file does not stop the rest', async () => {
  const folder = { name: 'Holiday', size: 0, arrayBuffer: () => Promise.reject(new Error()) };
  const files = [new File(['x'], 'edit.tintype'), folder, new File(['x'], 'a.jpg')];
  expect(await clientOver(uploaded).client.openDropped(files)).toMatchObject([
    { error: expect.stringContaining('"Holiday": it is a folder') },
    { path: 'uploads/a.jpg' },
    { path: 'uploads/edit.tintype' },
  ]);
});

test('in Electron, only a file that is not on disk is uploaded', async () => {
  const openDropped = async ({ name }) => (name === 'disk.jpg' ? { path: '/disk.jpg' } : undefined);
  const files = [new File(['x'], 'disk.jpg'), new File(['x'], 'mail.jpg')];
  expect(await clientOver(uploaded, { openDropped }).client.openDropped(files)).toMatchObject([
    { path: '/disk.jpg' },
    { path: 'uploads/mail.jpg' },
  ]);
});
