import { expect, test, vi } from 'vitest';
import { createClient } from './create-client.ts';

function clientOver(answer, extras = {}) {
  const transport = { call: vi.fn(answer), listen: vi.fn(), ...extras };
  const client = createClient(transport);
  const emit = (name, payload) => transport.listen.mock.lastCall[0]({ name, payload });
  return { client, call: transport.call, emit };
}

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

test('a dropped document follows its pictures, and a bad file does not stop the rest', async () => {
  const open = async ({ name }) =>
    name === 'Holiday' ? { ok: false, message: 'it is a folder.' } : { ok: true, value: { name } };
  const files = ['edit.tintype', 'Holiday', 'a.jpg'].map((name) => new File([], name));
  expect(await clientOver(undefined, { open }).client.openDropped(files)).toEqual([
    { name: 'Holiday', error: 'Cannot open "Holiday": it is a folder.' },
    { name: 'a.jpg' },
    { name: 'edit.tintype' },
  ]);
});
