// Headless Chromium over the bare DevTools protocol. Playwright would record every response, and
// copying each frame for it costs more than the frame does.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { WebSocket } from 'ws';
import { findChromium } from '../scripts/tooling/chromium.js';

export interface Browser {
  send(method: string, params: object): Promise<unknown>;
  /** Runs an expression in the page, and waits for its value. */
  evaluate<Value>(expression: string): Promise<Value>;
  close(): Promise<void>;
}

const QUIET = [
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-extensions',
];

export async function launchBrowser(profileFolder: string): Promise<Browser> {
  const program = findChromium();
  if (!program) throw new Error('The drag benchmark needs Chromium or Chrome.');
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const flags = [
    '--headless',
    '--remote-debugging-port=0',
    `--user-data-dir=${profileFolder}`,
    ...QUIET,
    ...asRoot,
  ];
  const child = spawn(program, [...flags, 'about:blank'], { stdio: ['ignore', 'ignore', 'pipe'] });

  let host: string | undefined;
  for await (const line of createInterface(child.stderr)) {
    host = /listening on ws:\/\/([^/]+)/.exec(line)?.[1];
    if (host) break;
  }
  child.stderr.resume();
  const opened = await fetch(`http://${host}/json/new`, { method: 'PUT' });
  const socket = new WebSocket(
    ((await opened.json()) as { webSocketDebuggerUrl: string }).webSocketDebuggerUrl,
  );
  await once(socket, 'open');

  const waiting = new Map<number, (result: unknown) => void>();
  socket.on('message', (text) => {
    const { id, result } = JSON.parse(String(text)) as { id: number; result: unknown };
    waiting.get(id)?.(result);
  });
  const send: Browser['send'] = (method, params) =>
    new Promise((resolve) => {
      const id = waiting.size + 1;
      waiting.set(id, resolve);
      socket.send(JSON.stringify({ id, method, params }));
    });

  return {
    send,
    async evaluate<Value>(expression: string) {
      const reply = await send('Runtime.evaluate', {
        expression,
        returnByValue: true,
        awaitPromise: true,
      });
      return (reply as { result?: { value: Value } } | undefined)?.result?.value as Value;
    },
    async close() {
      socket.close();
      if (child.kill()) await once(child, 'exit');
    },
  };
}
