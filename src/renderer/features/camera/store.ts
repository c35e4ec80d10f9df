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

export const useCameraSettings = remembered<z.infer<typeof settingsSchema>>(
  'camera',
  settingsSchema,
  { frames: 20, rate: 5, withEdits: true },
);

export const useCameraDialog = create(() => ({ open: false }));

export function closeCamera(): void {
  useCameraDialog.setState({ open: false });
}
