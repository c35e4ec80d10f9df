import { ancestryOf, pathOf } from '../core/graph/graph.ts';
import { filePathsOf } from '../core/graph/paths.ts';
import { originSourceOf } from '../core/graph/photo.ts';
import type { GraphNode, TintypeDocument } from '../core/document/schema.ts';
import { TintypeError } from '../core/errors.ts';
import { findFilter } from '../core/filters/catalogue.ts';
import type { Files } from '../core/filters/files.ts';
import type { FileParameter } from '../core/filters/parameter.ts';
import { heldFrameOf } from '../core/filters/input/source.ts';
import type { Lut } from '../core/lut/lut.ts';
import { decodePicture } from './codecs/decode.ts';
import type { DecodedPicture } from './codecs/decode.ts';
import { readLut } from './codecs/read-lut.ts';
import { FileCache } from './files/file-cache.ts';
import { Typesetter } from './text/typesetter.ts';
import type { JobControls, PictureInfo, RenderOptions } from './types.ts';
import { isClip } from './codecs/clips.ts';
import type { Clips, DescribedSource } from './codecs/clips.ts';

const PICTURE_BUDGET = 768 * 2 ** 20;
const LUT_BUDGET = 128 * 2 ** 20;

/** The files that one output of a document is made from, ready for the planner. */
export interface LoadedAssets {
  readonly files: Files;
  /** The photo, whose depth and gamut an export follows. */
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
  readonly #clips: Clips;

  constructor(clips: Clips) {
    this.#clips = clips;
  }

  async describe(path: string): Promise<PictureInfo> {
    return (await isClip(path))
      ? this.#clips.describe(path)
      : (await this.#pictures.get(path)).content.info;
  }

  async load(
    document: TintypeDocument,
    output: string,
    { standIns, signal }: Pick<RenderOptions & JobControls, 'standIns' | 'signal'> = {},
  ): Promise<LoadedAssets> {
    const needed = ancestryOf(document, output);
    const standsIn = ({ params }: GraphNode): boolean =>
      standIns?.has(String(params?.['path'])) ?? false;
    const nodes = document.nodes.filter((node) => needed.has(node.id) && !standsIn(node));
    const [pictures, luts, letterings] = await Promise.all([
      this.#loadPictures(nodes, document.time, signal),
      this.#loadLuts(nodes),
      this.#typesetter.letteringsOf(nodes),
    ]);
    const origin = originSourceOf(document, output);
    return {
      paths: filePathsOf({ ...document, nodes }),
      main: pictures.get(slotOf(pathOf(origin), heldFrameOf(origin)))?.info,
      warnings: [...new Set([...pictures.values()].flatMap(({ info }) => info.warnings))],
      files: {
        luts,
        letterings,
        source(path, frame) {
          const standIn = standIns?.get(path);
          if (standIn) return standIn;
          const file = pictures.get(slotOf(path, frame));
          if (!file) throw new TintypeError('The document is a preset: apply it to a photo.');
          return { key: file.key, pixels: file.pixels };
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

  async #loadPictures(
    nodes: readonly GraphNode[],
    time?: number,
    signal?: AbortSignal,
  ): Promise<Map<string, DescribedSource>> {
    const load = async (path: string, frame: number): Promise<DescribedSource> => {
      if (await isClip(path)) return this.#clips.frameAt(path, { frame, time }, signal);
      const { key, content } = await this.#pictures.get(path);
      return { key, ...content };
    };
    const loading = nodes.flatMap((node) =>
      pathsOf(node, 'picture').map(async (path) => {
        const frame = heldFrameOf(node);
        return [slotOf(path, frame), await load(path, frame)] as const;
      }),
    );
    return new Map(await Promise.all(loading));
  }

  async #loadLuts(nodes: readonly GraphNode[]): Promise<Map<string, Lut>> {
    const load = async (path: string) => [path, (await this.#luts.get(path)).content] as const;
    return new Map(await Promise.all(nodes.flatMap((node) => pathsOf(node, 'lut')).map(load)));
  }
}

function slotOf(path = '', frame = 0): string {
  return `${frame} ${path}`;
}

/** The files of one kind that a node names. */
function pathsOf({ type, params }: GraphNode, kind: FileParameter['holds']): string[] {
  return Object.entries(findFilter(type)?.params ?? {}).flatMap(([name, parameter]) => {
    const path = parameter.type === 'file' && parameter.holds === kind && params?.[name];
    return typeof path === 'string' && path !== '' ? [path] : [];
  });
}
