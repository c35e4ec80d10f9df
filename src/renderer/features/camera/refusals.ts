export interface Refusal {
  readonly title: string;
  readonly advice: string;
}

const NO_CAMERA: Refusal = {
  title: 'No camera was found',
  advice: 'Connect one, then try again.',
};

export const CAMERA_GONE: Refusal = {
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
export function refusalOf(name: string, host: keyof typeof WHERE_TO_ALLOW): Refusal {
  if (name === 'NotFoundError' || name === 'OverconstrainedError') return NO_CAMERA;
  if (name === 'NotReadableError' || name === 'AbortError') return BUSY;
  return { title: 'Tintype is not allowed to use the camera', advice: WHERE_TO_ALLOW[host] };
}
