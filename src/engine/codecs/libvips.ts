import sharp from 'sharp';

// The cache holds files open, and would answer with old pixels after a file has changed.
sharp.cache(false);

export { sharp };
