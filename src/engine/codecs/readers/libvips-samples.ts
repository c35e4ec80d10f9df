import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { FailOnOptions, Sharp } from 'sharp';
import type { ProfileName } from '../../../core/color/spaces.ts';
import {
  bytesOf,
  type Channels,
  type Depth,
  type Pixels,
  type Samples,
} from '../../../core/pixels.ts';
import { checkFileMemory } from '../../files/file-error.ts';
import { writeProfile } from '../icc/write-profile.ts';
import { sharp } from '../libvips.ts';
import { readWhole } from '../../files/read-bytes.ts';
import { limitsOf, type Header } from './libvips-header.ts';
import { unreadableError } from './picture-file.ts';

export interface Reading {
  readonly pixels: Pixels;
  /** The decoder had to step over a fault. */
  readonly damaged: boolean;
}

const RAW_DEPTHS = { 8: 'uchar', 16: 'ushort', 32: 'float' } as const;
const END_OF_JPEG = Buffer.from([0xff, 0xd9]);

/** The file's own code values, upright. Lab has none that we can use, and comes as linear sRGB. */
export function readSamples(header: Header): Promise<Reading> {
  const { model, depth, metadata } = header;
  if (model === 'lab') return read(header, 32, (image) => image.toColourspace('scrgb'));
  // Raw `b-w` output loses its alpha.
  const space = metadata.space === 'b-w' && metadata.hasAlpha ? 'srgb' : metadata.space;
  return read(header, depth, (image) => image.toColourspace(space));
}

/** Has lcms convert from the embedded profile, or from a press profile for untagged CMYK. */
export async function readConverted(header: Header, profile: ProfileName): Promise<Reading> {
  // sharp takes a profile only as a file.
  const folder = await mkdtemp(join(tmpdir(), 'tintype-'));
  try {
    const profilePath = join(folder, 'wide.icc');
    await writeFile(profilePath, writeProfile(profile));
    // It converts CMYK at 8 bits only; any route to 16 passes through sRGB, and clips.
    const [space, depth] =
      header.model === 'cmyk' ? (['cmyk', 8] as const) : (['rgb16', 16] as const);
    return await read(header, depth, (image) =>
      image.pipelineColourspace(space).toColourspace(space).withIccProfile(profilePath),
    );
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** Photoshop keeps saved selections as channels after the colours and the alpha. */
export function hasExtraChannels({ model, metadata }: Header): boolean {
  return metadata.channels > { grey: 2, rgb: 4, lab: 4, cmyk: 5 }[model];
}

async function read(
  header: Header,
  depth: Depth,
  prepare: (image: Sharp) => Sharp,
): Promise<Reading> {
  const { path, input, format } = header;
  checkRoomToDecode(header, depth);
  const attempt = async (file: string | Buffer, failOn: FailOnOptions): Promise<Pixels> => {
    const image = prepare(
      sharp(file, { ...limitsOf(format), failOn, autoOrient: true, ignoreIcc: true }),
    );
    if (hasExtraChannels(header)) image.removeAlpha();
    const { data, info } = await image
      .raw({ depth: RAW_DEPTHS[depth] })
      .toBuffer({ resolveWithObject: true });
    const channels: Channels = info.channels;
    return { width: info.width, height: info.height, channels, depth, data: view(data, depth) };
  };

  try {
    // Other formats' warnings are about tags, but a JPEG's are about its pixels.
    if (format !== 'jpeg') return { pixels: await attempt(input, 'error'), damaged: false };
    const clean = await attempt(input, 'warning').catch(() => undefined);
    if (clean) return { pixels: clean, damaged: false };
    // A file that lacks only its end marker is whole; with more missing, the decoder still objects.
    const pixels = await attempt(input, 'error').catch(async () =>
      attempt(Buffer.concat([await readWhole(path), END_OF_JPEG]), 'warning'),
    );
    return { pixels, damaged: true };
  } catch (error) {
    throw unreadableError(path, format, error);
  }
}

/** libvips holds the decoded picture whole, and the stored one too where it has to turn it. */
export function checkRoomToDecode(header: Header, depth: Depth = header.depth): void {
  const { path, metadata } = header;
  const { width, height, channels, hasAlpha, orientation = 1 } = metadata;
  const decoded = (hasAlpha ? 4 : Math.min(channels, 3)) * depth;
  const stored = orientation > 1 ? channels * header.depth : 0;
  const bytes = (width * height * Math.max(decoded, stored)) / 8;
  checkFileMemory('open', path, bytes, metadata.autoOrient);
}

function view(bytes: Buffer, depth: Depth): Samples {
  if (depth === 8) return bytesOf(bytes);
  const View = depth === 16 ? Uint16Array : Float32Array;
  return new View(
    bytes.buffer as ArrayBuffer,
    bytes.byteOffset,
    bytes.length / View.BYTES_PER_ELEMENT,
  );
}
