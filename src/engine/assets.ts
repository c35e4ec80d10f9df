import { ancestryOf, mainSourcePathOf } from '../core/document/graph.ts';
import { filePathsOf } from '../core/document/paths.ts';
import type { GraphNode, TintypeDocument } from '../core/document/schema.ts';
import { TintypeError } from '../core/errors.ts';
import { findFilter } from '../core/filters/catalogue.ts';
import type { Files } from '../core/filters/files.ts';
import type { FileParameter } from '../core/filters/parameter.ts';
import type { Lut } from '../core/lut/lut.ts';
import { decodePicture } from './codecs/decode.ts';
import type { DecodedPicture } from './codecs/decode.ts';
import { readLut } from './codecs/read-lut.ts';
import { FileCache } from './files/file-cache.ts';
import { Typesetter } from './text/typesetter.ts';
import type { PictureInfo, RenderOptions } from './types.ts';

const PICTURE_BUDGET = 768 * 2 ** 20;
const LUT_BUDGET = 128 * 2 ** 20;

/** The files that one output of a document is made from, ready for the planner. */
export interface LoadedAssets {
  readonly files: Files;
  /** The photo at the head of the main chain, whose depth and gamut an export follows. */
  readonly main: PictureInfo | undefined;
  /** Sentences about pictures that opened, but not perfectly. */
  readonly warnings: readonly string[];
  readonly paths: readonly string[];
}

/** Reads the files that documents name, and keeps them decoded between frames. */
export class Assets {
  readonly #pictures = new FileCache<DecodedPicture>(
    decodePicture,
    ({ pixels }) => pixels.data.byteLength,
    PICTURE_BUDGET,
  );

  readonly #luts = new FileCache<Lut>(
    readLut,
    ({ curves, cube }) => (curves?.entries.byteLength ?? 0) + (cube?.entries.byteLength ?? 0),
    LUT_BUDGET,
  );

  readonly #typesetter = new Typesetter();

  async describe(path: string): Promise<PictureInfo> {
    return (await this.#pictures.get(path)).content.info;
  }

  async load(
    document: TintypeDocument,
    output: string,
    standIns?: RenderOptions['standIns'],
  ): Promise<LoadedAssets> {
    const needed = ancestryOf(document, output);
    const standsIn = ({ params }: GraphNode): boolean =>
      standIns?.has(String(params?.['path'])) ?? false;
    const nodes = document.nodes.filter((node) => needed.has(node.id) && !standsIn(node));
    const [pictures, luts, letterings] = await Promise.all([
      loadFiles(nodes, 'picture', (path) => this.#pictures.get(path)),
      loadFiles(nodes, 'lut', async (path) => (await this.#luts.get(path)).content),
      this.#typesetter.letteringsOf(nodes),
    ]);
    return {
      paths: filePathsOf({ ...document, nodes }),
      main: pictures.get(mainSourcePathOf(document, output) ?? '')?.content.info,
      warnings: [...pictures.values()].flatMap(({ content }) => content.info.warnings),
      files: {
        luts,
        letterings,
        source(path) {
          const standIn = standIns?.get(path);
          if (standIn) return standIn;
          const file = pictures.get(path);
          if (!file) throw new TintypeError('The document is a preset: apply it to a photo.');
          return { key: file.key, pixels: file.content.pixels };
        },
      },
    };
  }

  forget(path: string): void {
    this.#pictures.forget(path);
  }

  clear(): void {
    this.#pictures.clear();
    this.#luts.clear();
    this.#typesetter.clear();
  }
}

/** Every file of one kind that the nodes name, by path. */
async function loadFiles<Content>(
  nodes: readonly GraphNode[],
  kind: FileParameter['holds'],
  load: (path: string) => Promise<Content>,
): Promise<Map<string, Content>> {
  const paths = nodes.flatMap(({ type, params }) =>
    Object.entries(findFilter(type)?.params ?? {}).flatMap(([name, parameter]) => {
      const path = parameter.type === 'file' && parameter.holds === kind && params?.[name];
      return typeof path === 'string' && path !== '' ? [path] : [];
    }),
  );
  return new Map(await Promise.all(paths.map(async (path) => [path, await load(path)] as const)));
}
