// From what a Core Image filter says of itself to parameters and sockets. Any attribute may be missing.

import { z } from 'zod';
import { controlsOf, inputAttributesSchema } from './controls.ts';
import { IMAGE_SOCKETS, type CoreImageFilter } from './core-image-filter.ts';

const entrySchema = z.object({
  name: z.string(),
  description: z.string().catch(''),
  inputKeys: z.array(z.string()),
  attributes: z.looseObject({
    CIAttributeFilterDisplayName: z.string().optional().catch(undefined),
    CIAttributeFilterCategories: z.array(z.string()).catch([]),
  }),
});

/** Those that say what a filter does, rather than what it suits. The first that it has is its own. */
const CATEGORIES: readonly (readonly [key: string, title: string, repeatsEdges?: true])[] = [
  ['CICategoryBlur', 'Blur', true],
  ['CICategorySharpen', 'Sharpen', true],
  ['CICategoryColorAdjustment', 'Colour adjustment'],
  ['CICategoryColorEffect', 'Colour effect'],
  ['CICategoryStylize', 'Stylise', true],
  ['CICategoryHalftoneEffect', 'Halftone', true],
  ['CICategoryDistortionEffect', 'Distortion', true],
  ['CICategoryGeometryAdjustment', 'Geometry'],
  ['CICategoryTileEffect', 'Tile'],
  ['CICategoryCompositeOperation', 'Composite'],
  ['CICategoryTransition', 'Transition'],
  ['CICategoryGradient', 'Gradient'],
  ['CICategoryGenerator', 'Generator'],
  ['CICategoryReduction', 'Reduction'],
];

const MAIN_IMAGE = 'inputImage';

/** By category, then by title. A filter that could make no picture from our inputs is left out. */
export function describeCoreImageFilters(entries: readonly unknown[]): CoreImageFilter[] {
  const rank = ({ category }: CoreImageFilter): number => {
    const index = CATEGORIES.findIndex(([, title]) => title === category);
    return index < 0 ? CATEGORIES.length : index;
  };
  return entries
    .flatMap((entry) => describe(entry) ?? [])
    .sort((a, b) => rank(a) - rank(b) || a.title.localeCompare(b.title));
}

function describe(entry: unknown): CoreImageFilter | undefined {
  const { data } = entrySchema.safeParse(entry);
  if (!data) return undefined;
  const { name, description, inputKeys, attributes } = data;
  const all = inputKeys.map((key) => {
    const own = inputAttributesSchema.parse(attributes[key]);
    const label = own.CIAttributeDisplayName ?? key.replace(/^input/, '');
    return { key, own, label, controls: controlsOf(key, label, own) };
  });

  const images = all
    .filter(({ own }) => own.CIAttributeClass === 'CIImage')
    .sort((a, b) => Number(b.key === MAIN_IMAGE) - Number(a.key === MAIN_IMAGE));
  const wired = IMAGE_SOCKETS.flatMap((socket, index) => {
    const image = images[index];
    return image ? [{ socket, key: image.key, label: image.label }] : [];
  });
  const fixed = all.filter(({ key, controls }) => !controls && !wired.some((at) => at.key === key));
  // Such as a barcode, which is drawn from a message alone.
  const lacksSubject = fixed.some(({ own }) => own.CIAttributeDefault === undefined);
  if (images.length === 0 && lacksSubject) return undefined;

  const [, category = 'Other', repeatsEdges = false] =
    CATEGORIES.find(([key]) => attributes.CIAttributeFilterCategories.includes(key)) ?? [];
  return {
    name,
    title: attributes.CIAttributeFilterDisplayName ?? name,
    description,
    category,
    params: Object.fromEntries(all.flatMap(({ controls }) => controls?.params ?? [])),
    inputs: all.flatMap(({ key, controls }) =>
      controls ? [{ key, kind: controls.kind, params: controls.params.map(([id]) => id) }] : [],
    ),
    images: wired,
    fixed: fixed.map(({ label }) => label),
    repeatsEdges,
  };
}
