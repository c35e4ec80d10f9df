import { z } from 'zod';
import { describeIssue, describeSyntaxError } from '../document/parse.ts';
import { TintypeError } from '../errors.ts';
import { CAPTURE_FORMAT, CAPTURE_VERSION, captureSchema, pictureSchema } from './schema.ts';
import type { Capture } from './schema.ts';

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
  const refusal = (reason: string): TintypeError =>
    new TintypeError(`Cannot open "${fileName}": ${reason}.`);

  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw refusal(describeSyntaxError(text));
  }

  const version = envelopeSchema.safeParse(json).data?.version;
  if (version === undefined) throw refusal('it is not a Tintype capture');
  if (version > CAPTURE_VERSION) {
    throw refusal(`it is a version ${version} capture, which needs a newer Tintype`);
  }

  const result = storedSchema.safeParse(json, { reportInput: true });
  if (!result.success) throw refusal(result.error.issues.slice(0, 1).map(describeIssue).join());
  const flaw = flawIn(result.data);
  if (flaw) throw refusal(flaw);
  return result.data;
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
