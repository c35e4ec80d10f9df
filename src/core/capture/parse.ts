import { z } from 'zod';
import { parseStored } from '../stored-json.ts';
import {
  CAPTURE_FORMAT,
  CAPTURE_VERSION,
  captureSchema,
  pictureSchema,
  type Capture,
} from './schema.ts';

// Node and browsers both have it, but core is checked without the types of either.
declare function atob(base64: string): string;

const envelopeSchema = z.object({ format: z.literal(CAPTURE_FORMAT), version: z.int().min(1) });

const base64 = z.string().transform((text, context) => {
  try {
    const binary = atob(text);
    const bytes = new Uint8Array(binary.length);
    for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
    return bytes;
  } catch {
    context.addIssue({ code: 'custom', input: text });
    return z.NEVER;
  }
});

const storedSchema = captureSchema.extend({
  pictures: z.array(pictureSchema.extend({ samples: base64 })),
});

/** The one way in for stored captures. Their trace events are for other programs, and are not read. */
export function parseCapture(text: string, fileName: string): Capture {
  return parseStored<Capture>(text, fileName, {
    noun: 'capture',
    newestVersion: CAPTURE_VERSION,
    versionOf: (json) => envelopeSchema.safeParse(json).data?.version,
    schema: storedSchema,
    flawIn,
  });
}

function flawIn({ frames, passes, sources, pictures }: Capture): string | undefined {
  for (const [index, { frame, source, picture }] of passes.entries()) {
    const lacks = (what: string): string => `passes[${index}] names a ${what} that is not there`;
    if (frame >= frames.length) return lacks('frame');
    if (source >= sources.length) return lacks('source');
    if (picture !== undefined && picture >= pictures.length) return lacks('picture');
  }
  const misfit = pictures.findIndex(
    ({ width, height, channels, depth, samples }) =>
      samples.length * 8 !== width * height * channels * depth,
  );
  return misfit < 0 ? undefined : `pictures[${misfit}] has the wrong number of samples`;
}
