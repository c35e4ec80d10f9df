import { useEffect, useState } from 'react';
import type { Option } from '../../base/controls/option.ts';
import { host } from '../../base/host/client.ts';

export interface Refusal {
  readonly title: string;
  readonly advice: string;
}

const NO_CAMERA: Refusal = {
  title: 'No camera was found',
  advice: 'Connect one, then try again.',
};

const CAMERA_GONE: Refusal = {
  title: 'The camera has stopped',
  advice: 'Check that it is still connected, then try again.',
};

const BUSY: Refusal = {
  title: 'The camera could not be started',
  advice: 'Another app may be using it. Close that app, then try again.',
};

const WHERE_TO_ALLOW = {
  electron: 'Turn Tintype on in System Settings, under Privacy & Security, Camera.',
  web: 'Allow the camera for this page in your browser, then try again.',
};

/** In plain words, from the name of the error that `getUserMedia` gives. */
function refusalOf(name: string, host: keyof typeof WHERE_TO_ALLOW): Refusal {
  if (name === 'NotFoundError' || name === 'OverconstrainedError') return NO_CAMERA;
  if (name === 'NotReadableError' || name === 'AbortError') return BUSY;
  return { title: 'Tintype is not allowed to use the camera', advice: WHERE_TO_ALLOW[host] };
}

/** A camera gives the nearest size that it has, and is asked for its largest. */
const LARGEST = { width: { ideal: 4096 }, height: { ideal: 3072 }, resizeMode: 'none' };

export interface Camera {
  readonly stream?: MediaStream;
  readonly refusal?: Refusal;
  readonly devices: readonly Option<string>[];
  readonly deviceId?: string | undefined;
}

/** A new object starts the camera again. */
export interface CameraChoice {
  readonly deviceId?: string;
}

async function devicesAtHand(): Promise<Option<string>[]> {
  return (await navigator.mediaDevices.enumerateDevices())
    .filter(({ kind }) => kind === 'videoinput')
    .map(({ deviceId, label }, index) => ({
      value: deviceId,
      label: label || `Camera ${index + 1}`,
    }));
}

/** The camera is on for as long as the component is mounted. */
export function useCamera(choice: CameraChoice): Camera {
  const [camera, setCamera] = useState<Camera & { readonly choice?: CameraChoice }>({
    devices: [],
  });

  useEffect(() => {
    const using = new AbortController();
    const { signal } = using;
    const refuse = (refusal: Refusal): void =>
      void (signal.aborted || setCamera({ choice, refusal, devices: [] }));

    async function start(): Promise<void> {
      const video = {
        ...LARGEST,
        ...(choice.deviceId && { deviceId: { exact: choice.deviceId } }),
      };
      const stream = await navigator.mediaDevices.getUserMedia({ video });
      const [track] = stream.getVideoTracks();
      if (signal.aborted) return track?.stop();
      signal.addEventListener('abort', () => track?.stop());
      track?.addEventListener('ended', () => refuse(CAMERA_GONE));
      const devices = await devicesAtHand();
      if (signal.aborted) return;
      setCamera({ choice, stream, devices, deviceId: track?.getSettings().deviceId });
    }

    start().catch((error: unknown) =>
      refuse(refusalOf(error instanceof Error ? error.name : '', host.name)),
    );
    return () => using.abort();
  }, [choice]);

  return camera.choice === choice ? camera : { devices: camera.devices, ...choice };
}
