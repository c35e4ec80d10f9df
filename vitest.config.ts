import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{src,scripts,native,shaders,testing}/**/*.test.{ts,tsx}'],
    // Tests render real photos on the CPU, and shared build machines are slow.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
