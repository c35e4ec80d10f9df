import { defineConfig } from 'vitest/config';

const slow = Boolean(process.env['TINTYPE_SLOW']);

export default defineConfig({
  test: {
    include: [`{src,scripts,native,shaders,testing}/**/*${slow ? '.slow' : ''}.test.{ts,tsx}`],
    exclude: slow ? [] : ['**/*.slow.*'],
    // One for each core: by default Vitest leaves one idle, which is half of a small machine.
    maxWorkers: '100%',
    // Tests render real photos on the CPU, and shared build machines are slow.
    testTimeout: slow ? 1_800_000 : 120_000,
    hookTimeout: slow ? 1_800_000 : 120_000,
  },
});
