// Lensfun's database format. It is flat, and 5 MB long: a DOM takes over a second to build, where
// picking out the names takes a small part of that. A lens's calibrations are read when it is used.

import type { FisheyeProjection } from '../../core/lens/profile.ts';

export interface Camera {
  readonly maker: string;
  readonly model: string;
  readonly mount: string;
  readonly cropFactor: number;
  /** What sets it apart from others of the same name, such as "16:9". */
  readonly variant: string | undefined;
}

/** A lens as it was measured on one sensor. The same lens may have an entry for each of several. */
export interface LensEntry {
  readonly maker: string;
  /** As cameras write it, and then as people do, where that differs. */
  readonly models: readonly string[];
  readonly mounts: readonly string[];
  readonly fisheye: FisheyeProjection | undefined;
  /** Of the sensor that it was measured on. */
  readonly cropFactor: number;
  /** Of that sensor too: the long side over the short. */
  readonly aspect: number;
  calibrations(): Calibrations;
}

/** `terms` are those of a polynomial in the radius, from the constant upwards. */
export interface Calibration {
  readonly focalLength: number;
  readonly terms: readonly number[];
}

export interface DistortionCalibration extends Calibration {
  /** In millimetres at the centre, where it was measured. */
  readonly realFocalLength: number | undefined;
}

export interface VignettingCalibration extends Calibration {
  readonly aperture: number;
  /** In metres. */
  readonly distance: number;
}

/** The radius is 1 at the middle of the sensor's long edge, but for vignetting in its corner. */
export interface Calibrations {
  readonly distortion: readonly DistortionCalibration[];
  readonly red: readonly Calibration[];
  readonly blue: readonly Calibration[];
  readonly vignetting: readonly VignettingCalibration[];
}

export interface LensDatabase {
  readonly cameras: readonly Camera[];
  readonly lenses: readonly LensEntry[];
  /** For a camera's mount, the other mounts whose lenses fit it. */
  readonly adaptable: ReadonlyMap<string, readonly string[]>;
}

const PROJECTIONS: ReadonlyMap<string, FisheyeProjection> = new Map([
  ['fisheye', 'equidistant'],
  ['equisolid', 'equisolid'],
  ['fisheye_thoby', 'equisolid'],
  ['stereographic', 'stereographic'],
  ['orthographic', 'orthographic'],
]);

/** `xml` is one file, or several end to end. What is incomplete, or of an unknown model, is left out. */
export function parseLensDatabase(xml: string): LensDatabase {
  const text = xml.replace(/<!--.*?-->/gs, '');
  // A lens or a camera names its mounts with the same tag.
  const mounts = elementsOf(text, 'mount').filter((mount) => mount.includes('<name>'));
  return {
    cameras: elementsOf(text, 'camera').flatMap(cameraOf),
    lenses: elementsOf(text, 'lens').flatMap(lensOf),
    adaptable: new Map(
      mounts.map((mount) => [textsOf(mount, 'name')[0] ?? '', textsOf(mount, 'compat')]),
    ),
  };
}

function cameraOf(xml: string): Camera[] {
  const [maker, model, mount, crop, variant] = [
    'maker',
    'model',
    'mount',
    'cropfactor',
    'variant',
  ].map((name) => textsOf(xml, name)[0]);
  const cropFactor = Number(crop);
  return maker && model && mount && cropFactor > 0
    ? [{ maker, model, mount, cropFactor, variant }]
    : [];
}

function lensOf(xml: string): LensEntry[] {
  const end = xml.indexOf('<calibration');
  const head = xml.slice(0, end) + xml.slice(xml.lastIndexOf('</calibration>'));
  const models = textsOf(head, 'model');
  const cropFactor = Number(textsOf(head, 'cropfactor')[0]);
  const [long = 0, short = 1] = (textsOf(head, 'aspect-ratio')[0] ?? '3:2').split(':').map(Number);
  const aspect = Math.max(long / short, short / long);
  if (end < 0 || models.length === 0 || !(cropFactor > 0) || !Number.isFinite(aspect)) return [];
  return [
    {
      maker: textsOf(head, 'maker').at(-1) ?? '',
      models,
      mounts: textsOf(head, 'mount'),
      fisheye: PROJECTIONS.get(textsOf(head, 'type')[0] ?? ''),
      cropFactor,
      aspect,
      calibrations: () => calibrationsOf(xml),
    },
  ];
}

type Attributes = Readonly<Partial<Record<string, number>>>;
type Models = Readonly<Partial<Record<string, (attributes: Attributes) => number[]>>>;

const DISTORTION: Models = {
  poly3: ({ k1 = 0 }) => [1 - k1, 0, k1, 0, 0],
  poly5: ({ k1 = 0, k2 = 0 }) => [1, 0, k1, 0, k2],
  ptlens: ({ a = 0, b = 0, c = 0 }) => [1 - a - b - c, c, b, a, 0],
};
const RED: Models = {
  linear: ({ kr = 1 }) => [kr, 0, 0],
  poly3: ({ vr = 1, cr = 0, br = 0 }) => [vr, cr, br],
};
const BLUE: Models = {
  linear: ({ kb = 1 }) => [kb, 0, 0],
  poly3: ({ vb = 1, cb = 0, bb = 0 }) => [vb, cb, bb],
};
const VIGNETTING: Models = {
  pa: ({ k1 = 0, k2 = 0, k3 = 0 }) => [1, 0, k1, 0, k2, 0, k3],
};

function calibrationsOf(xml: string): Calibrations {
  const read = (name: string, models: Models): (Calibration & { attributes: Attributes })[] =>
    [...xml.matchAll(new RegExp(`<${name}\\s[^>]*>`, 'g'))].flatMap(([tag]) => {
      const pairs = [...tag.matchAll(/([\w-]+)\s*=\s*["']([^"']*)/g)];
      const model = pairs.find(([, key]) => key === 'model')?.[2] ?? '';
      const attributes: Attributes = Object.fromEntries(
        pairs.map(([, key, value]) => [key, Number(value)]),
      );
      const terms = Object.hasOwn(models, model) ? models[model]?.(attributes) : undefined;
      const { focal: focalLength = 0 } = attributes;
      return focalLength > 0 && terms?.every(Number.isFinite)
        ? [{ focalLength, terms, attributes }]
        : [];
    });
  return {
    distortion: read('distortion', DISTORTION).map(({ attributes, ...calibration }) => ({
      ...calibration,
      realFocalLength: attributes['real-focal'] || undefined,
    })),
    red: read('tca', RED),
    blue: read('tca', BLUE),
    vignetting: read('vignetting', VIGNETTING).flatMap(({ attributes, ...calibration }) => {
      const { aperture = 0, distance = 0 } = attributes;
      return aperture > 0 && distance > 0 ? [{ ...calibration, aperture, distance }] : [];
    }),
  };
}

/** What lies within each element of that name. One that is never closed is left out. */
function elementsOf(xml: string, name: string): string[] {
  return xml
    .split(`<${name}>`)
    .slice(1)
    .map((after) => after.slice(0, Math.max(after.indexOf(`</${name}>`), 0)));
}

const ENTITIES: Readonly<Record<string, string>> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
};

/** The text of each element of that name: those in no language first, and then the English ones. */
function textsOf(xml: string, name: string): string[] {
  return [`<${name}>`, `<${name} lang="en">`].flatMap((tag) =>
    xml
      .split(tag)
      .slice(1)
      .map((after) => after.slice(0, after.indexOf('<')).trim())
      .map((text) =>
        text.replace(/&(amp|lt|gt|quot|apos);/g, (_, entity) => ENTITIES[entity] ?? ''),
      ),
  );
}
