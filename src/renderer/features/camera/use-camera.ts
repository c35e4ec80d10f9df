import { useEffect, useState } from 'react';
import type { Option } from '../../base/controls/option.ts';
import { host } from '../../base/host/client.ts';
import { CAMERA_GONE, refusalOf } from './refusals.ts';
import type { Refusal } from './refusals.ts';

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
