import type { z } from 'zod';
import { appMethods, type AppEvents } from './app.ts';
import { cameraMethods } from './camera.ts';
import { captureMethods } from './capture.ts';
import { clipboardMethods } from './clipboard.ts';
import { desktopMethods } from './desktop.ts';
import { documentMethods } from './documents.ts';
import { editsMethods, type EditsEvents } from './edits.ts';
import { colorMethods } from './color.ts';
import { exportMethods, type ExportEvents } from './export.ts';
import { fileMethods, type FileEvents } from './files.ts';
import { jobMethods, type JobEvents } from './jobs.ts';
import { lensMethods } from './lens.ts';
import { presetMethods } from './presets.ts';
import { previewMethods } from './preview.ts';
import { sessionMethods, type SessionEvents } from './session.ts';
import { settingsMethods } from './settings.ts';
import { stackMethods } from './stack.ts';
import { visionMethods } from './vision.ts';

/** Everything that the renderer can ask of its host. */
export const METHODS = {
  ...appMethods,
  ...cameraMethods,
  ...captureMethods,
  ...clipboardMethods,
  ...desktopMethods,
  ...documentMethods,
  ...editsMethods,
  ...colorMethods,
  ...exportMethods,
  ...fileMethods,
  ...jobMethods,
  ...lensMethods,
  ...presetMethods,
  ...previewMethods,
  ...sessionMethods,
  ...settingsMethods,
  ...stackMethods,
  ...visionMethods,
};

/** Everything that a host tells the renderer unasked. */
export type Events = AppEvents &
  EditsEvents &
  ExportEvents &
  FileEvents &
  JobEvents &
  SessionEvents;

type Methods = typeof METHODS;

export type MethodName = keyof Methods;
/** As the caller writes them. */
export type Args<Name extends MethodName> = z.input<Methods[Name]['args']>;
/** As the handler gets them: checked, with defaults filled in. */
export type CheckedArgs<Name extends MethodName> = z.output<Methods[Name]['args']>;
export type Result<Name extends MethodName> = ReturnType<NonNullable<Methods[Name]['result']>>;

export type JobName = {
  [Name in MethodName]: Args<Name> extends { job: string } ? Name : never;
}[Exclude<MethodName, 'job.cancel'>];

export type EventName = keyof Events;
export type ApiEvent = {
  [Name in EventName]: { readonly name: Name; readonly payload: Events[Name] };
}[EventName];
