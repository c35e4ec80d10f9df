import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig(({ mode }) =>
  mode === 'preload'
    ? {
        // A sandboxed preload must be one CommonJS file.
        build: {
          outDir: 'dist/preload',
          minify: false,
          lib: { entry: 'src/preload/index.ts', formats: ['cjs'], fileName: 'index' },
          rolldownOptions: { external: ['electron'] },
        },
      }
    : {
        root: 'src/renderer',
        // Relative, because the web host serves the page under its launch token.
        base: './',
        plugins: [react()],
        build: {
          outDir: '../../dist/renderer',
          emptyOutDir: true,
          license: { fileName: 'licences.md' },
          // The bundle is read from the local disk, so its size costs no download.
          chunkSizeWarningLimit: 2000,
          reportCompressedSize: false,
          // React Flow ships directives for the React compiler, which we do not use.
          rolldownOptions: {
            onwarn: (warning, warn) => warning.code !== 'MODULE_LEVEL_DIRECTIVE' && warn(warning),
          },
        },
      },
);
