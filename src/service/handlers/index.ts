import type { Context, Handlers } from '../context.ts';
import { appHandlers } from './app.ts';
import { captureHandlers } from './capture.ts';
import { exportHandlers } from './export.ts';
import { fileHandlers } from './files.ts';
import { jobHandlers } from './jobs.ts';
import { previewHandlers } from './preview.ts';
import { systemHandlers } from './system.ts';

export function createHandlers(context: Context): Handlers {
  return {
    ...appHandlers(context),
    ...captureHandlers(context),
    ...exportHandlers(context),
    ...fileHandlers(context),
    ...jobHandlers(context),
    ...previewHandlers(context),
    ...systemHandlers(),
  };
}
