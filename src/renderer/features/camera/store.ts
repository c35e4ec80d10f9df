import type { Command } from '../../state/commands/command.ts';
import { z } from 'zod';
import { create } from 'zustand';
import { MAX_BURST_FRAMES } from '../../../core/api/camera.ts';
import { remembered } from '../../base/storage/remembered.ts';

export const FRAME_COUNTS = [2, MAX_BURST_FRAMES] as const;
/** In frames a second. */
export const FRAME_RATES = [0.1, 30] as const;

const settingsSchema = z.object({
  frames: z.int().min(FRAME_COUNTS[0]).max(FRAME_COUNTS[1]),
  rate: z.number().min(FRAME_RATES[0]).max(FRAME_RATES[1]),
  /** Whether the camera is seen, and its shots opened, with the current photo's edits. */
  withEdits: z.boolean(),
});

type CameraSettings = z.infer<typeof settingsSchema>;

export const useCameraSettings = remembered<CameraSettings>('camera', settingsSchema, {
  frames: 20,
  rate: 5,
  withEdits: true,
});

export function changeCameraSettings(change: Partial<CameraSettings>): void {
  useCameraSettings.setState(change);
}

export const useCameraDialog = create(() => ({ open: false }));

export function closeCamera(): void {
  useCameraDialog.setState({ open: false });
}

export const openCamera: Command = {
  id: 'open-camera',
  title: 'Use the camera…',
  menu: 'File',
  run: () => useCameraDialog.setState({ open: true }),
};
