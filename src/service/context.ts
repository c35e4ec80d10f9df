import type { CheckedArgs, MethodName, Result } from '../core/api/index.ts';
import type { Engine } from '../engine/index.ts';
import type { CanvasCapture } from './previews/canvas-capture.ts';
import type { Grants } from './grants.ts';
import type { Host } from './host.ts';
import type { Jobs } from './jobs.ts';
import type { Autosave } from './autosave/autosave.ts';
import type { DataStore } from './storage/data-store.ts';

/** What the handlers share. */
export interface Context {
  readonly engine: Engine;
  readonly host: Host;
  readonly grants: Grants;
  readonly jobs: Jobs;
  readonly store: DataStore;
  readonly edits: Autosave;
  readonly canvas: CanvasCapture;
}

/** The handlers of the methods named `Feature.something`; of every method by default. */
export type Handlers<Feature extends string = string> = {
  readonly [Name in Extract<MethodName, `${Feature}.${string}`>]: (
    args: CheckedArgs<Name>,
  ) => Result<Name> | Promise<Result<Name>>;
};
