export interface InputFormat {
  readonly title: string;
  /** For file pickers and folders. It is a file's content that decides its format. */
  readonly extensions: readonly string[];
}

// prettier-ignore
export const INPUT_FORMATS = {
  jpeg: { title: 'JPEG', extensions: ['.jpg', '.jpeg', '.jpe', '.jfif'] },
  heic: { title: 'HEIC', extensions: ['.heic', '.heif', '.hif'] },
  png: { title: 'PNG', extensions: ['.png'] },
  tiff: { title: 'TIFF', extensions: ['.tif', '.tiff'] },
  webp: { title: 'WebP', extensions: ['.webp'] },
  avif: { title: 'AVIF', extensions: ['.avif'] },
  jxl: { title: 'JPEG XL', extensions: ['.jxl'] },
  gif: { title: 'GIF', extensions: ['.gif'] },
  bmp: { title: 'BMP', extensions: ['.bmp'] },
  raw: {
    title: 'camera RAW',
    extensions: [
      '.dng', '.3fr', '.arw', '.cr2', '.cr3', '.crw', '.dcr', '.erf', '.iiq', '.kdc', '.mef', '.mos',
      '.mrw', '.nef', '.nrw', '.orf', '.pef', '.raf', '.raw', '.rw2', '.rwl', '.sr2', '.srf', '.srw',
    ],
  },
} as const satisfies Record<string, InputFormat>;

export type InputFormatName = keyof typeof INPUT_FORMATS;

export const PICTURE_EXTENSIONS: readonly string[] = Object.values(INPUT_FORMATS).flatMap(
  ({ extensions }) => extensions,
);

// prettier-ignore
export const CLIP_EXTENSIONS: readonly string[] = [
  '.mov', '.mp4', '.m4v', '.3gp', '.mkv', '.webm', '.avi', '.mpg', '.mpeg', '.mts', '.m2ts',
];

export function isRawName(name: string): boolean {
  return INPUT_FORMATS.raw.extensions.some((extension) => name.toLowerCase().endsWith(extension));
}

export function isClipName(name: string): boolean {
  return CLIP_EXTENSIONS.some((extension) => name.toLowerCase().endsWith(extension));
}
