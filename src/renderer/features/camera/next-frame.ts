/** How long a camera may stay silent, as it does for a hidden window, before its last frame serves. */
const PATIENCE_MILLISECONDS = 1000;

/** Resolves when the video shows a frame that it has not shown before. */
export function nextFrame(video: HTMLVideoElement): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(arrive, PATIENCE_MILLISECONDS);
    const callback = video.requestVideoFrameCallback(arrive);
    function arrive(): void {
      clearTimeout(timer);
      video.cancelVideoFrameCallback(callback);
      resolve();
    }
  });
}
