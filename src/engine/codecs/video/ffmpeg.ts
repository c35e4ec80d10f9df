// Finding and running FFmpeg's programs. No shell is involved, so a name is only ever a name.

import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, dirname, isAbsolute, join, resolve } from 'node:path';
import { messageOf, TintypeError } from '../../../core/errors.ts';
import { inPlainWords } from '../../files/file-error.ts';

type Program = 'ffmpeg' | 'ffprobe';

/** An app that the Finder starts has none of these on its PATH: Homebrew's two, and MacPorts'. */
const USUAL_FOLDERS = ['/opt/homebrew/bin', '/usr/local/bin', '/opt/local/bin'];

const MAX_COMPLAINT_LENGTH = 4000;

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** `TINTYPE_FFMPEG` names ffmpeg or its folder, and then nowhere else is tried. */
export function findProgram(program: Program): string {
  const { TINTYPE_FFMPEG: setting, PATH = '' } = process.env;
  const folders = setting
    ? [resolve(isProgram(setting) ? dirname(setting) : setting)]
    : [...PATH.split(delimiter).filter(isAbsolute), ...USUAL_FOLDERS];
  const found = folders.map((folder) => join(folder, program)).find(isProgram);
  if (found) return found;
  const install = process.platform === 'darwin' ? 'brew install ffmpeg' : 'sudo apt install ffmpeg';
  throw new TintypeError(
    setting
      ? `Clips need FFmpeg, and TINTYPE_FFMPEG leads to ${folders[0]}, which has no ${program}.`
      : `Clips need FFmpeg: install it with "${install}", or set TINTYPE_FFMPEG to its folder.`,
  );
}

/** Keeps a colon or a leading dash in a name from meaning anything. */
export function fileUrlOf(path: string): string {
  return `file:${resolve(path)}`;
}

export interface Ending {
  readonly succeeded: boolean;
  /** The errors that it printed, which a run that succeeds may have too. */
  readonly complaints: readonly string[];
}

export interface Running {
  /** With a fourth pipe, besides the usual three. */
  readonly child: ChildProcessWithoutNullStreams;
  readonly ended: Promise<Ending>;
  /** Resolves once the process has gone. */
  stop(): Promise<void>;
}

export function start(program: Program, args: readonly string[]): Running {
  const child = spawn(findProgram(program), ['-v', 'error', ...args], {
    stdio: ['pipe', 'pipe', 'pipe', 'pipe'],
  });
  let printed = '';
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    if (printed.length < MAX_COMPLAINT_LENGTH) printed += text;
  });
  child.on('error', (error) => (printed += messageOf(inPlainWords(error))));
  // A pipe breaks when the process ends, and the ending says why.
  for (const pipe of child.stdio) pipe?.on('error', () => undefined);

  const ended = new Promise<Ending>((settle) =>
    child.on('close', (status) => {
      const lines = printed
        .split('\n')
        .map((line) => line.replace(/^(\[.*? @ \w+\] )+/, '').trim());
      settle({ succeeded: status === 0, complaints: lines.filter(Boolean) });
    }),
  );
  return {
    child,
    ended,
    async stop() {
      child.kill('SIGKILL');
      for (const pipe of child.stdio) pipe?.destroy();
      await ended;
    },
  };
}
