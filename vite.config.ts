import { relative } from 'node:path';
import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin, type UserConfig } from 'vite';

/** Workers, addons and shaders are found from where a module lies among those that tsc compiles. */
const keepModuleUrls: Plugin = {
  name: 'keep-module-urls',
  transform(code, id) {
    const compiled = relative('src/command', id).replace(/\.ts$/, '.js');
    const url = `new URL(${JSON.stringify(compiled)}, import.meta.url).href`;
    return id.endsWith('.ts') ? code.replaceAll('import.meta.url', url) : undefined;
  },
};

// Node takes longer to load the command's hundreds of modules than to render a photo.
const command: UserConfig = {
  plugins: [keepModuleUrls],
  ssr: { noExternal: ['zod', '@noble/hashes'] },
  build: {
    ssr: 'src/cli/index.ts',
    outDir: 'dist/command',
    target: 'node20',
    rolldownOptions: { output: { chunkFileNames: '[name]-[hash].js' } },
  },
};

const preload: UserConfig = {
  // A sandboxed preload must be one CommonJS file.
  build: {
    outDir: 'dist/preload',
    minify: false,
    lib: { entry: 'src/preload/index.ts', formats: ['cjs'], fileName: 'index' },
    rolldownOptions: { external: ['electron'] },
  },
};

const renderer: UserConfig = {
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
};

const BUNDLES: Record<string, UserConfig> = { command, preload, renderer };

export default defineConfig(({ mode }) => BUNDLES[mode] ?? renderer);
