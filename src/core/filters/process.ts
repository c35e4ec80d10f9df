import type { Parameter, StructureParameter } from './parameter.ts';

/**
 * Which generation of a filter's formula a node uses. When a release changes how a filter looks,
 * the old formula stays under its old number, so that old edits keep their look. A process is
 * numbered after the document version that brought it, and the newest is the default.
 *
 * It is no amount, so it has no slider and nothing scales or interpolates it.
 */
export interface ProcessParameter extends StructureParameter<number> {
  /** The processes that the filter has, oldest first. */
  readonly processes: readonly number[];
}

/** The `process` parameter of a filter whose look changed in each of these document versions. */
export function changedIn(...versions: readonly [number, ...number[]]): ProcessParameter {
  const processes = [1, ...versions];
  return {
    type: 'structure',
    label: 'Process',
    default: Math.max(...versions),
    processes,
    expectation: `process ${processes.join(' or ')}`,
    accepts: (value) => processes.some((process) => process === value),
  };
}

/** For a filter whose look changed in document version 2, and has not since. */
export const PROCESS = changedIn(2);

export function isProcess(parameter: Parameter | undefined): parameter is ProcessParameter {
  return parameter !== undefined && 'processes' in parameter;
}
