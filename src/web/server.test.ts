import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { useScratchFolder } from '../../testing/scratch-folder.ts';
import { CHANNEL_HEADER, MAX_CALL_BYTES } from '../core/api/preview-channel.ts';
import { decodeMessage, encodeMessage } from '../core/api/wire.ts';
import { Outbox } from '../service/outbox.ts';
import { serve } from './server.ts';

const scratch = useScratchFolder();
let site, server, url;

beforeEach(async () => {
  mkdirSync(scratch('page'));
  writeFileSync(scratch('page', 'index.html'), 'the page');
  writeFileSync(scratch('outside.html'), 'not the page');
  const call = vi.fn(async (name, args) => ({ ok: true, value: { name, args } }));
  site = { service: { call }, outbox: new Outbox(), pageFolder: scratch('page') };
  server = await serve(site, 0);
  url = new URL(server.url);
});
afterEach(() => server.close());

/** Unlike `fetch`, this sends the path and headers just as they are given. */
async function statusOf(path, { body = Buffer.concat(encodeMessage({})), ...options } = {}) {
  const sent = request({ host: url.hostname, port: url.port, path, agent: false, ...options });
  const [response] = await once(sent.end(options.method === 'POST' ? body : undefined), 'response');
  response.destroy();
  return response.statusCode;
}

test('it listens on the loopback address, under a new token each time', async () => {
  const second = await serve(site, 0);
  await second.close();
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{32}\/$/);
  expect(new URL(second.url).pathname).not.toBe(url.pathname);
});

test('a port that is taken is named', () =>
  expect(serve(site, Number(url.port))).rejects.toThrow(`port ${url.port}: another program`));

test('the page comes with a policy that allows only its own scripts', async () => {
  const response = await fetch(url);
  expect(await response.text()).toBe('the page');
  expect(response.headers.get('content-security-policy')).toContain("script-src 'self';");
});

test('a call carries bytes both ways', async () => {
  const args = { bytes: Uint8Array.from({ length: 300_000 }, (_, index) => index % 251) };
  const body = new Blob(encodeMessage(args));
  const response = await fetch(`${url}api/echo`, {
    method: 'POST',
    body,
    headers: { origin: url.origin },
  });
  const reply = decodeMessage(new Uint8Array(await response.arrayBuffer()));
  expect(reply).toEqual({ ok: true, value: { name: 'echo', args } });
});

test('an upload keeps its name, whatever is in it', async () => {
  const name = 'é #1 50%? 写真.png';
  await fetch(`${url}upload/${encodeURIComponent(name)}`, { method: 'POST', body: 'abc' });
  expect(site.service.call).toHaveBeenCalledWith('files.upload', {
    name,
    bytes: Buffer.from('abc'),
  });
});

test('events wait for the page, and reach it again after a reload', async () => {
  for (const command of ['undo', 'redo']) {
    const event = { name: 'app.command', payload: { command } };
    if (command === 'undo') site.outbox.emit(event);
    const reader = (await fetch(`${url}events`)).body.getReader();
    if (command === 'redo') site.outbox.emit(event);
    expect(Buffer.from((await reader.read()).value).toString()).toBe(
      `data: ${JSON.stringify(event)}\n\n`,
    );
    await reader.cancel();
  }
});

async function openChannel() {
  const { body, headers } = await fetch(`${url}line`);
  const reader = body.getReader();
  let held = Buffer.alloc(0);
  async function take(length) {
    while (held.length < length) held = Buffer.concat([held, (await reader.read()).value]);
    const taken = Uint8Array.from(held.subarray(0, length));
    held = held.subarray(length);
    return taken;
  }
  const next = async () => decodeMessage(await take(Buffer.from(await take(4)).readUInt32BE()));
  return { address: `ws://${url.host}${url.pathname}line/${headers.get(CHANNEL_HEADER)}`, next };
}

test('a preview channel brings events and replies, and a malformed call ends only its socket', async () => {
  const event = { name: 'app.command', payload: { command: 'undo' } };
  const channel = await openChannel();
  const socket = new WebSocket(channel.address);
  await once(socket, 'open');
  const args = { bytes: Uint8Array.from({ length: 3000 }, (_, index) => index % 251) };
  socket.send(Buffer.concat(encodeMessage({ ticket: 7, name: 'echo', args })));
  expect(await channel.next()).toEqual({
    ticket: 7,
    reply: { ok: true, value: { name: 'echo', args } },
  });

  socket.send('words');
  await once(socket, 'close');
  site.outbox.emit(event);
  expect(await channel.next()).toEqual({ event });
});

test('a preview channel’s socket needs the right token, Host, Origin and id', async () => {
  const { address } = await openChannel();
  const refusalOf = async (...args) => (await once(new WebSocket(...args), 'error'))[0].message;
  expect(await refusalOf(address.replace(url.pathname, `/${'0'.repeat(32)}/`))).toContain('403');
  expect(await refusalOf(address, { headers: { host: `other.test:${url.port}` } })).toContain(
    '403',
  );
  expect(await refusalOf(address, { origin: 'http://other.test' })).toContain('403');
  expect(await refusalOf(`${address}0`)).toContain('404');
});

test.each([
  ['GET', ''],
  ['GET', 'events'],
  ['GET', 'line'],
  ['POST', 'api/app.status'],
  ['POST', 'upload/a.jpg'],
])('%s /%s needs the right token, Host and Origin', async (method, route) => {
  const path = url.pathname + route;
  const refused = [
    await statusOf(`/${route}`, { method }),
    await statusOf(`//${route}`, { method }),
    await statusOf(`/${'0'.repeat(32)}/${route}`, { method }),
    await statusOf(path, { method, headers: { host: `other.test:${url.port}` } }),
    await statusOf(path, { method, headers: { origin: 'http://other.test' } }),
    await statusOf(path, { method, headers: { origin: 'http://127.0.0.1:1' } }),
    await statusOf(path, { method, headers: { origin: 'null' } }),
  ];
  expect(refused).toEqual(refused.map(() => 403));
  expect(site.service.call).not.toHaveBeenCalled();
  expect(await statusOf(path, { method })).toBe(200);
});

test.each(['../outside.html', '%2e%2e/outside.html', '..%2foutside.html', 'absent.js'])(
  '%s is not served',
  async (path) => expect(await statusOf(url.pathname + path)).toBe(404),
);

test('a body that is too large, of unstated length or malformed is refused', async () => {
  const post = (name, options) =>
    statusOf(`${url.pathname}${name}`, { method: 'POST', ...options });
  expect(await post('api/app.status', { headers: { 'content-length': MAX_CALL_BYTES + 1 } })).toBe(
    413,
  );
  expect(await post('upload/a.jpg', { headers: { 'content-length': 2 ** 31 } })).toBe(413);
  expect(await post('api/app.status', { headers: { 'transfer-encoding': 'chunked' } })).toBe(411);
  expect(await post('api/app.status', { body: 'words' })).toBe(400);
  expect(site.service.call).not.toHaveBeenCalled();
});
