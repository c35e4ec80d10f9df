import { createRequire } from 'node:module';
import type createSharp from 'sharp';

// To import it, Node would first scan its CommonJS dependencies for exports, which doubles the time.
export const sharp = createRequire(import.meta.url)('sharp') as typeof createSharp;

// The cache holds files open, and would answer with old pixels after a file has changed.
sharp.cache(false);
