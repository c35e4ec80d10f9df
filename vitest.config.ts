import { defineConfig } from 'vitest/config';

const slow = Boolean(process.env['TINTYPE_SLOW']);
const include = [`{src,scripts,native,shaders,testing}/**/*${slow ? '.slow' : ''}.test.{ts,tsx}`];
const exclude = slow ? [] : ['**/*.slow.*'];

/** These mock a module, or change one for good. */
const ISOLATED = [
  'src/engine/backends/metal/core-image.test.ts',
  'src/engine/codecs/core-image-decode.test.ts',
  'src/engine/resources/new-kind.test.ts',
  'src/engine/resources/stack.test.ts',
  'src/main/index.test.ts',
  'src/renderer/features/menus/registry.test.ts',
  'src/renderer/features/filter-browser/search-results.test.ts',
  'src/renderer/listed-files.test.ts',
  'src/renderer/random-use.test.ts',
  'src/renderer/random-use.slow.test.ts',
].filter((path) => path.includes('.slow.') === slow);

export default defineConfig({
  test: {
    projects: [
      // Loading the catalogue takes longer than most files' tests, so they share a worker's modules.
      {
        extends: true,
        test: { name: 'shared', include, exclude: [...exclude, ...ISOLATED], isolate: false },
      },
      { extends: true, test: { name: 'isolated', include: ISOLATED } },
    ],
    unstubEnvs: true,
    // One for each core: by default Vitest leaves one idle, which is half of a small machine.
    maxWorkers: '100%',
    // Tests render real photos on the CPU, and shared build machines are slow.
    testTimeout: slow ? 1_800_000 : 120_000,
    hookTimeout: slow ? 1_800_000 : 120_000,
  },
});
