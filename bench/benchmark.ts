import { join } from 'node:path';
import type { BackendName } from '../src/core/backend-status.ts';

export const COMMAND: string = join(import.meta.dirname, '../bin/tintype.js');

/** One line of the report. */
export interface Finding {
  readonly work: string;
  readonly measured: string;
  readonly target?: string;
  readonly met?: boolean;
}

export interface Workbench {
  /** A JPEG of about 20 megapixels. */
  readonly photo: string;
  /** A JPEG of about 24 megapixels. */
  readonly largePhoto: string;
  /** The CPU, and Metal where it works. */
  readonly backends: readonly BackendName[];
  /** A folder that is removed afterwards. */
  readonly scratch: string;
}

export type Benchmark = (workbench: Workbench) => Promise<Finding[]>;

export const ms = (milliseconds: number): string =>
  `${milliseconds.toFixed(milliseconds < 100 ? 1 : 0)} ms`;
export const times = (ratio: number): string => `${ratio.toFixed(2)}×`;
