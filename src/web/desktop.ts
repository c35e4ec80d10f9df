import { spawn } from 'node:child_process';
import { dirname } from 'node:path';

const IS_MAC = process.platform === 'darwin';

export function openInBrowser(url: string): void {
  askDesktop([url]);
}

export function revealFile(path: string): void {
  askDesktop(IS_MAC ? ['-R', path] : [dirname(path)]);
}

function askDesktop(args: readonly string[]): void {
  spawn(IS_MAC ? 'open' : 'xdg-open', args, { stdio: 'ignore', detached: true })
    // A server has no desktop. The user has been told the address or the path in any case.
    .on('error', () => undefined)
    .unref();
}
