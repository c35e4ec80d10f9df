import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

export class HttpError extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/**
 * Lets a request in only if it comes from our own page, and gives its path below the token. The
 * token is in the path, not in a cookie, because cookies go to every port of a host.
 */
export function authorize({ headers, socket, url = '' }: IncomingMessage, token: string): string {
  // A site that points its own name at this machine still sends that name.
  const hosts = ['127.0.0.1', 'localhost'].map(
    (name) => new URL(`http://${name}:${socket.localPort}`).host,
  );
  if (!hosts.includes(headers.host ?? ''))
    throw new HttpError(403, 'Tintype answers only to 127.0.0.1.');

  if (headers.origin !== undefined && headers.origin !== `http://${headers.host}`) {
    throw new HttpError(403, 'Tintype answers only to its own page.');
  }

  const [, given = '', path = ''] = /^\/([^/?]*)\/([^?]*)/.exec(url) ?? [];
  if (!isSameSecret(given, token)) {
    throw new HttpError(403, 'Use the address that Tintype printed: it changes at every launch.');
  }
  return path;
}

function isSameSecret(given: string, secret: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(secret)];
  return a.length === b.length && timingSafeEqual(a, b);
}
