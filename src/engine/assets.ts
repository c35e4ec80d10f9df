import { ancestryOf, mainSourcePathOf } from '../core/document/graph.ts';
import { filePathsOf } from '../core/document/paths.ts';
import type { TintypeDocument } from '../core/document/schema.ts';
import { TintypeError } from '../core/errors.ts';
import type { Files } from '../core/filters/files.ts';
import { decodePicture } from './codecs/decode.ts';
import type { DecodedPicture } from './codecs/decode.ts';
import { FileCache } from './files/file-cache.ts';
import type { PictureInfo } from './types.ts';

const PICTURE_BUDGET = 768 * 2 ** 20;

/** The files that one output of a document is made from, ready for the planner. */
export interface LoadedAssets {
  readonly files: Files;
  /** The photo at the head of the main chain, whose depth and gamut an export follows. */
  readonly main: PictureInfo | undefined;
  readonly paths: readonly string[];
}

/** Reads the files that documents name, and keeps them decoded between frames. */
export class Assets {
  readonly #pictures = new FileCache<DecodedPicture>(
    decodePicture,
    ({ pixels }) => pixels.data.byteLength,
    PICTURE_BUDGET,
  );

  async describe(path: string): Promise<PictureInfo> {
    return (await this.#pictures.get(path)).content.info;
  }

  async load(document: TintypeDocument, output: string): Promise<LoadedAssets> {
    const needed = ancestryOf(document, output);
    const paths = filePathsOf({
      ...document,
      nodes: document.nodes.filter(({ id }) => needed.has(id)),
    });
    const pictures = new Map(
      await Promise.all(paths.map(async (path) => [path, await this.#pictures.get(path)] as const)),
    );
    return {
      paths,
      main: pictures.get(mainSourcePathOf(document, output) ?? '')?.content.info,
      files: {
        source(path) {
          const file = pictures.get(path);
          if (!file) throw new TintypeError('The document is a preset: apply it to a photo.');
          return { key: file.key, pixels: file.content.pixels };
        },
      },
    };
  }

  clear(): void {
    this.#pictures.clear();
  }
}
