import { cancellation } from '../../core/api/reply.ts';
import type { Frame, RenderOptions } from '../../engine/index.ts';
import type { JobControls } from '../../engine/job.ts';

type CaptureOptions = Pick<RenderOptions, 'recorder' | 'fromScratch' | 'fusion'>;

interface Listener {
  readonly options: CaptureOptions;
  count(): void;
  end(reason: unknown): void;
}

/** Where a capture waits for the frames of the canvas, and for no others. */
export class CanvasCapture {
  #listener: Listener | undefined;

  /** Every frame of the canvas goes through here. */
  async pass(render: (options: CaptureOptions) => Promise<Frame>): Promise<Frame> {
    const listener = this.#listener;
    try {
      const frame = await render(listener?.options ?? {});
      listener?.count();
      return frame;
    } catch (error) {
      listener?.end(error);
      throw error;
    }
  }

  /**
   * Has the next frames rendered with `options`. A cancellation, a failed frame or a newer capture
   * ends it early, which is a failure only if it has no frames yet.
   */
  next(
    frames: number,
    options: CaptureOptions,
    { signal, onProgress }: Required<JobControls>,
  ): Promise<void> {
    this.#listener?.end(cancellation());
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      let counted = 0;
      const listener: Listener = {
        options,
        count: () => {
          onProgress(++counted / frames);
          if (counted === frames) listener.end(undefined);
        },
        end: (reason) => {
          if (this.#listener === listener) this.#listener = undefined;
          if (counted > 0) resolve();
          else reject(reason);
        },
      };
      signal.addEventListener('abort', () => listener.end(cancellation()));
      this.#listener = listener;
      onProgress(0);
    });
  }
}
