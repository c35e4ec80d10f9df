import type { Context, Handlers } from '../context.ts';
import { appHandlers } from './app.ts';
import { cameraHandlers } from './camera.ts';
import { captureHandlers } from './capture.ts';
import { clipboardHandlers } from './clipboard.ts';
import { desktopHandlers } from './desktop.ts';
import { documentHandlers } from './documents.ts';
import { editsHandlers } from './edits.ts';
import { colorHandlers } from './color.ts';
import { exportHandlers } from './export.ts';
import { fileHandlers } from './files.ts';
import { lensHandlers } from './lens.ts';
import { presetHandlers } from './presets.ts';
import { previewHandlers } from './preview.ts';
import { recentHandlers } from './recent.ts';
import { sessionHandlers } from './session.ts';
import { settingsHandlers } from './settings.ts';
import { stackHandlers } from './stack.ts';
import { visionHandlers } from './vision.ts';

export function createHandlers(context: Context): Handlers {
  return {
    ...appHandlers(context),
    ...cameraHandlers(context),
    ...captureHandlers(context),
    ...clipboardHandlers(context),
    ...desktopHandlers(context),
    ...documentHandlers(context),
    ...editsHandlers(context),
    ...colorHandlers(context),
    ...exportHandlers(context),
    ...fileHandlers(context),
    ...lensHandlers(context),
    ...presetHandlers(context),
    ...previewHandlers(context),
    ...recentHandlers(context),
    ...sessionHandlers(context),
    ...settingsHandlers(context),
    ...stackHandlers(context),
    ...visionHandlers(context),
  };
}
