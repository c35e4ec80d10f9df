import { IDENTITY as SAME_CHANNELS } from '../../core/color/matrix.ts';
import { mainChain } from '../../core/editing/edit-chain.ts';
import { fractionMapOf } from '../../core/editing/placement.ts';
import { fileNameOf } from '../../core/file-names.ts';
import { FRINGES, removeFringes } from '../../core/filters/detail/remove-fringes.ts';
import { LENS } from '../../core/filters/geometry/lens-profile.ts';
import { OPTICS } from '../../core/filters/resource-kinds.ts';
import { mainInputOf } from '../../core/graph/graph.ts';
import { idlenessOf } from '../../core/graph/needs.ts';
import { IDENTITY } from '../../core/homography.ts';
import { CORRECTIONS } from '../../core/lens/profile.ts';
import { standardEncoding, withEncoding } from '../codecs/source-color.ts';
import { lensIndex } from '../lenses/database.ts';
import { lookUpLens } from '../lenses/look-up.ts';
import { measureFringes } from '../lenses/measure-fringes.ts';
import { readShot } from '../lenses/read-shot.ts';
import { defineProvider } from './provider.ts';

export const lens = defineProvider({
  kind: LENS,
  async make({ picture: { file, size, decoded }, args }) {
    const [index, shot] = await Promise.all([lensIndex(), readShot(file?.path)]);
    const name = file ? fileNameOf(file.path) : 'The picture';
    const builtIn = decoded?.pixels.scene?.corrected;
    const corrected = CORRECTIONS.filter(
      (each) => builtIn?.[each] || shot.corrected?.includes(each),
    );
    return lookUpLens(index, { name, size, shot: { ...shot, corrected } }, args);
  },
});

export const fringes = defineProvider({
  kind: FRINGES,
  longEdge: Infinity,
  make: async ({ picture }) =>
    measureFringes(
      picture.decoded?.pixels ?? withEncoding(await picture.pixels(), standardEncoding('srgb')),
    ),
  // A clip keeps its lens.
  follow: (before, now) => ({ red: before.red ?? now.red, blue: before.blue ?? now.blue }),
});

export const optics = defineProvider({
  kind: OPTICS,
  // It follows from the document, and takes no time.
  keyOf: async () => undefined,
  async make({ document, node, picture: { size, decoded } }) {
    const input = mainInputOf(node) ?? node.id;
    const [photo] = mainChain({ ...document, output: input });
    const map = photo && fractionMapOf(document, photo.id, input, () => size);
    const { channels = 3, color } = decoded?.pixels ?? {};
    return {
      photoSize: size,
      placement: map?.forward ?? IDENTITY,
      toWorking: channels < 3 ? undefined : (color?.toWorking ?? SAME_CHANNELS),
      areFringesMeasured: mainChain(document).some(
        (each) => each.type === removeFringes.name && !idlenessOf(each),
      ),
    };
  },
});
