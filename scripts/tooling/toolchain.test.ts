import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { useScratchFolder } from '../../testing/scratch-folder.ts';
import { toolchainAdvice } from './toolchain.js';

const scratch = useScratchFolder();

function machineWith(exitStatuses) {
  const PATH = scratch();
  for (const [name, status] of Object.entries(exitStatuses)) {
    writeFileSync(join(PATH, name), `#!/bin/sh\nexit ${status}\n`, { mode: 0o755 });
  }
  return { PATH };
}

test('a missing compiler is named, with the command that installs it', () => {
  const env = machineWith({ make: 0, python3: 0, 'clang++': 0 });
  expect(toolchainAdvice(env, 'linux')).toMatch(
    /needs a C\+\+ compiler\. .*apt install build-essential/,
  );
  expect(toolchainAdvice({ ...env, CXX: 'clang++' }, 'linux')).toBeUndefined();
});

test("macOS's placeholders do not pass for the tools", () => {
  const env = machineWith({ 'c++': 1, make: 1, python3: 1 });
  expect(toolchainAdvice(env, 'darwin')).toMatch(
    /compiler, make and Python 3\. Run xcode-select --install/,
  );
});
