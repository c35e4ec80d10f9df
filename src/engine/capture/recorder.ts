import type { BackendStatus } from '../../core/backend-status.ts';
import type { Capture, CapturedFrame, CapturedPass } from '../../core/capture/schema.ts';
import { metalSourceOf } from '../../core/codegen/metal-source.ts';
import type { TintypeDocument } from '../../core/document/schema.ts';
import { union } from '../../core/geometry.ts';
import { explainGraph, explainPass } from '../../core/plan/explain.ts';
import { readShader } from '../backends/shader-files.ts';
import type { FrameWatcher } from '../render/render-queue.ts';
import { CapturedPictures } from './captured-pictures.ts';
import { FrameLog } from './frame-log.ts';

type Description = Omit<CapturedFrame, 'start' | 'milliseconds'>;

/** Makes a capture of the frames that it is asked to watch. */
export class Recorder {
  readonly #created = new Date().toISOString();
  readonly #pictures = new CapturedPictures();
  readonly #frames = new Map<FrameLog, Description>();

  /** Watches one frame of `document`, which may come in bands. */
  watch(document: TintypeDocument): FrameWatcher {
    let log: FrameLog | undefined;
    return async (backend, passes, frame) => {
      log ??= new FrameLog(this.#pictures, frame);
      const milliseconds = await log.run(backend, passes, frame);
      const { request, plan } = frame;
      this.#frames.set(log, {
        label: request.bandOf ?? request.label,
        region: union(plan.region, this.#frames.get(log)?.region ?? plan.region),
        ...explainGraph(document, plan),
      });
      return milliseconds;
    };
  }

  /** The frames so far. */
  toCapture(name: string, { name: backend, device }: BackendStatus): Capture {
    const [first] = this.#frames.keys();
    const sources = new Map<string, number>();
    const passes: CapturedPass[] = [];

    const frames = [...this.#frames].map(([log, description], frame): CapturedFrame => {
      const all = log.passes.map(({ pass }) => pass);
      let elapsed = 0;
      for (const { pass, work, picture } of log.passes) {
        const { key: _, ...explained } = explainPass(pass, all);
        const text = metalSourceOf(pass, readShader);
        const source = sources.get(text) ?? sources.size;
        sources.set(text, source);
        passes.push({
          ...explained,
          frame,
          group: pass.group,
          region: picture?.area ?? explained.region,
          cache: work ? 'miss' : 'hit',
          start: elapsed,
          milliseconds: 0,
          ...work,
          source,
          picture: picture?.index,
        });
        elapsed += work?.milliseconds ?? 0;
      }
      return { ...description, start: log.began - (first ?? log).began, milliseconds: elapsed };
    });

    return {
      name,
      created: this.#created,
      backend: { name: backend, device },
      frames,
      passes,
      sources: [...sources.keys()],
      pictures: this.#pictures.pictures,
    };
  }
}
