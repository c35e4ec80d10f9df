import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{src,scripts,native,shaders,testing}/**/*.test.{ts,tsx}'],
    // One for each core: by default Vitest leaves one idle, which is half of a small machine.
    maxWorkers: '100%',
    // Tests render real photos on the CPU, and shared build machines are slow.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
