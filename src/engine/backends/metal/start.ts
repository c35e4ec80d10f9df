import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { cpus, release } from 'node:os';
import { fileURLToPath } from 'node:url';
import { ALL_KERNELS } from '../../../core/codegen/all-kernels.ts';
import { withIncludes } from '../../../core/codegen/metal-source.ts';
import { readShader } from '../shader-files.ts';
import { loadMetalAddon } from './addon.ts';
import { MetalBackend } from './backend.ts';
import { MetalFailure } from '../metal-failure.ts';
import type { MetalRecords } from './records.ts';
import type { FrameTimes } from './self-test.ts';

/** Always the compiled one, since a plain Node runs it. */
const SELF_TEST = fileURLToPath(
  new URL('../../../../dist/engine/backends/metal/self-test-process.js', import.meta.url),
);

export interface MetalSetting {
  readonly addonPath: string;
  readonly records: MetalRecords;
  /** How long the self-test may take, in milliseconds. */
  readonly patience: number;
  /**
   * How many times the CPU's time Metal may take in the self-test, for `auto` to choose it. Where
   * the GPU has memory of its own, every shared buffer crosses the bus, and the CPU can be quicker.
   */
  readonly allowance: number;
}

/** The Metal back end, or a `MetalFailure` that says why it is not to be trusted. */
export async function startMetal(
  setting: MetalSetting,
): Promise<{ backend: MetalBackend; times: FrameTimes }> {
  const { addonPath, records } = setting;
  const addon = loadMetalAddon(addonPath);
  if (records.takeDeath()) {
    throw new MetalFailure(
      'The last run ended with Metal work in flight, so Metal is left off until the next.',
    );
  }
  const fingerprint = fingerprintOf(addonPath);
  let times = records.passOf(fingerprint);
  if (!times) {
    times = await selfTestApart(setting);
    records.notePass(fingerprint, times);
  }
  return { backend: new MetalBackend(addon, (work) => records.inFlight(work)), times };
}

/** A pass holds until the system, the machine, the addon or a shader changes. */
function fingerprintOf(addonPath: string): string {
  const hash = createHash('sha256').update(`${release()} ${cpus()[0]?.model}`);
  const shaders = ALL_KERNELS.map(({ shader }) => shader);
  for (const text of withIncludes(shaders, readShader).values()) hash.update(text);
  return hash.update(readFileSync(addonPath)).digest('hex');
}

function selfTestApart({ addonPath, patience }: MetalSetting): Promise<FrameTimes> {
  // Electron is a plain Node with this set, for as long as its `runAsNode` fuse is left on.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
  const options = { env, timeout: patience, killSignal: 'SIGKILL' } as const;
  return new Promise((resolve, reject) => {
    execFile(process.execPath, [SELF_TEST, addonPath], options, (error, stdout) => {
      if (!error) return resolve(JSON.parse(stdout.trim().split('\n').at(-1) ?? '') as FrameTimes);
      const said = error.code === 1 && stdout.trim();
      const ending = error.killed ? 'did not finish' : `crashed (${error.signal ?? error.code})`;
      reject(new MetalFailure(said || `Metal's self-test ${ending}.`, { cause: error }));
    });
  });
}
