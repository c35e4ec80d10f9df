import type { DisplayProfile } from './frame-request.ts';
import type { Stage } from '../../state/photos/viewport.ts';

export interface Screen {
  readonly stage: Stage;
  readonly profile: DisplayProfile;
}

/** Reports the element's size and its screen's density and gamut, now and when they change. */
export function watchScreen(element: HTMLElement, listener: (screen: Screen) => void): () => void {
  const wideGamut = matchMedia('(color-gamut: p3)');
  let density: MediaQueryList | undefined;

  function report(): void {
    const pixelRatio = window.devicePixelRatio;
    density?.removeEventListener('change', report);
    density = matchMedia(`(resolution: ${pixelRatio}dppx)`);
    density.addEventListener('change', report);
    const box = element.getBoundingClientRect();
    const width = Math.round(box.width * pixelRatio);
    const height = Math.round(box.height * pixelRatio);
    if (width === 0 || height === 0) return;
    listener({
      stage: { width, height, pixelRatio },
      profile: wideGamut.matches ? 'display-p3' : 'srgb',
    });
  }

  const observer = new ResizeObserver(report);
  observer.observe(element);
  wideGamut.addEventListener('change', report);
  return () => {
    observer.disconnect();
    wideGamut.removeEventListener('change', report);
    density?.removeEventListener('change', report);
  };
}
