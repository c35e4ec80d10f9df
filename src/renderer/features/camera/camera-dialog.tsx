import { useEffect, useState, type ReactNode } from 'react';
import type { TintypeDocument } from '../../../core/document/schema.ts';
import { changesPhoto, presetOf } from '../../../core/editing/preset.ts';
import { Button } from '../../base/controls/button.tsx';
import { Dialog } from '../../base/controls/dialog.tsx';
import { NumberField } from '../../base/controls/number-field.tsx';
import { Select } from '../../base/controls/select.tsx';
import { Switch } from '../../base/controls/switch.tsx';
import { showError } from '../../base/controls/toast-store.ts';
import { currentPhoto } from '../../state/photos/store.ts';
import styles from './camera.module.css';
import { takeBurst, takePhoto } from './shooting.ts';
import {
  changeCameraSettings,
  closeCamera,
  FRAME_COUNTS,
  FRAME_RATES,
  useCameraDialog,
  useCameraSettings,
} from './store.ts';
import { useCamera, type CameraChoice } from './use-camera.ts';
import { EditedView, PlainView, ProgressRing, Refused } from './viewfinder.tsx';
import shared from '../../base/theme/shared.module.css';

/** Nothing for a photo with no edits, since the camera's own picture is then the right one. */
function currentEdits(): { name: string; preset: TintypeDocument } | undefined {
  const photo = currentPhoto();
  if (!photo || photo.missing.length > 0) return undefined;
  const preset = presetOf(photo.document, photo.info);
  return changesPhoto(preset) ? { name: photo.name, preset } : undefined;
}

function BurstSettings({ disabled }: { readonly disabled: boolean }): ReactNode {
  const { frames, rate } = useCameraSettings();
  return (
    <fieldset className={styles.settings} disabled={disabled} aria-label="Burst">
      <NumberField
        label="Frames in a burst"
        value={frames}
        range={FRAME_COUNTS}
        step={1}
        onCommit={(count) => changeCameraSettings({ frames: Math.round(count) })}
      />
      frames at
      <NumberField
        label="Frames a second"
        value={rate}
        range={FRAME_RATES}
        step={0.1}
        format={String}
        onCommit={(chosen) => changeCameraSettings({ rate: chosen })}
      />
      a second
    </fieldset>
  );
}

function Camera(): ReactNode {
  const [edits] = useState(currentEdits);
  const [choice, setChoice] = useState<CameraChoice>({});
  const [video, setVideo] = useState<HTMLVideoElement>();
  const [burst, setBurst] = useState<AbortController>();
  const [taken, setTaken] = useState(0);
  const [busy, setBusy] = useState(false);
  const { stream, refusal, devices, deviceId = '' } = useCamera(choice);
  const { frames, withEdits } = useCameraSettings();
  const preset = withEdits ? edits?.preset : undefined;

  // Closing the dialog, or losing the camera, ends a burst with the frames that it has.
  useEffect(() => () => burst?.abort(), [burst, video]);

  async function shoot(work: (camera: HTMLVideoElement) => Promise<void>): Promise<void> {
    setBusy(true);
    if (video) await work(video).catch(showError);
    setBusy(false);
    setBurst(undefined);
  }

  function startBurst(camera: HTMLVideoElement): Promise<void> {
    const stopping = new AbortController();
    setBurst(stopping);
    setTaken(0);
    return takeBurst(camera, { preset, signal: stopping.signal, onTaken: setTaken });
  }

  return (
    <Dialog title="Camera" wide onClose={closeCamera}>
      <div className={styles.viewfinder}>
        {stream && <PlainView stream={stream} onReady={setVideo} />}
        {/* A burst has the machine to itself, so that it keeps time. */}
        {video && preset && !burst && <EditedView video={video} preset={preset} />}
        {burst && <ProgressRing done={taken} total={frames} />}
        {refusal && <Refused {...refusal} onRetry={() => setChoice({})} />}
        {!refusal && !video && <p role="status">Starting the camera…</p>}
      </div>
      {(edits || devices.length > 1) && (
        <fieldset className={styles.row} disabled={busy} aria-label="View">
          {edits && (
            <label className={styles.edits}>
              <Switch
                label={`With the edits of “${edits.name}”`}
                checked={withEdits}
                onChange={(on) => changeCameraSettings({ withEdits: on })}
              />
              <span className={shared.truncated}>With the edits of “{edits.name}”</span>
            </label>
          )}
          {devices.length > 1 && (
            <Select
              label="Camera"
              value={deviceId}
              options={devices}
              onChange={(id) => setChoice({ deviceId: id })}
            />
          )}
        </fieldset>
      )}
      <div className={styles.row}>
        <BurstSettings disabled={busy} />
        <Button onClick={closeCamera}>Close</Button>
        <Button
          disabled={!video || busy}
          onClick={() => shoot((camera) => takePhoto(camera, preset))}
        >
          Take a photo
        </Button>
        <Button
          variant="primary"
          disabled={!video || (busy && !burst)}
          onClick={() => (burst ? burst.abort() : shoot(startBurst))}
        >
          {burst ? 'Stop and stack' : 'Capture a burst'}
        </Button>
      </div>
    </Dialog>
  );
}

export function CameraDialog(): ReactNode {
  return useCameraDialog(({ open }) => open) && <Camera />;
}
