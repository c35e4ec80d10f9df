import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const PAGE_FOLDER: string = fileURLToPath(new URL('../../dist/renderer', import.meta.url));

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  // The interface's libraries insert style elements.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

export const SECURITY_HEADERS: Readonly<Record<string, string>> = {
  'cache-control': 'no-store',
  'content-security-policy': CONTENT_SECURITY_POLICY,
  'cross-origin-resource-policy': 'same-origin',
  'permissions-policy': 'camera=(self), microphone=(), display-capture=(), geolocation=()',
  // The web host's address holds its token. `no-referrer` would also blank our own Origin header.
  'referrer-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
};

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

/** Names as the bundler makes them. None starts with a dot, so none leaves the folder. */
const BUNDLED_PATH = /^(?:\w[\w.-]*\/)*\w[\w.-]*$/;

export interface PageFile {
  readonly body: Uint8Array<ArrayBuffer>;
  readonly headers: Readonly<Record<string, string>>;
}

/** A file of the built interface, as both hosts serve it. The empty path is the page itself. */
export async function readPageFile(folder: string, path: string): Promise<PageFile | undefined> {
  const name = path || 'index.html';
  const type = CONTENT_TYPES[extname(name)];
  if (!type || !BUNDLED_PATH.test(name)) return undefined;
  const body = await readFile(join(folder, name)).catch(() => undefined);
  return body && { body, headers: { ...SECURITY_HEADERS, 'content-type': type } };
}
