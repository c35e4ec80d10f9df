// The Trace Event Format: https://docs.google.com/document/d/1CvAClvFfyA5R-PhYUmn5OOQtYMH4h6I0nSsKchNAySU

import { passesOf, type Capture, type CapturedPass } from './schema.ts';

export interface TraceEvent {
  readonly name: string;
  /** A complete slice, an instant, or the name of a track. */
  readonly ph: 'X' | 'i' | 'M';
  readonly pid: number;
  readonly tid: number;
  readonly cat?: 'frame' | 'node' | 'pass' | 'cache';
  /** In microseconds, as `dur` is. */
  readonly ts?: number;
  readonly dur?: number;
  readonly args?: object;
}

const TRACK = { pid: 1, tid: 1 };

/** Viewers nest slices by their times, and by their order where those are equal. */
export function traceEventsOf(capture: Capture): TraceEvent[] {
  const { name, backend, frames } = capture;
  const slices = frames.flatMap((frame, index) => {
    // Whole microseconds, so that rounding cannot push a slice out of its parent.
    const at = (offset: number): number => Math.round((frame.start + offset) * 1000);
    const slice = (from: number, to: number): Omit<TraceEvent, 'name'> => {
      return { ...TRACK, ph: 'X', ts: at(from), dur: at(to) - at(from) };
    };
    const passes = passesOf(capture, index);
    const hits = passes
      .filter(({ cache }) => cache === 'hit')
      .map((pass): TraceEvent => ({ ...TRACK, ...about(pass), cat: 'cache', ph: 'i', ts: at(0) }));
    const work = runsOf(passes.filter(({ cache }) => cache === 'miss')).flatMap(
      (run): TraceEvent[] => [
        { name: run[0].group, cat: 'node', ...slice(run[0].start, Math.max(...run.map(endOf))) },
        ...run.map((pass): TraceEvent => {
          return { ...about(pass), cat: 'pass', ...slice(pass.start, endOf(pass)) };
        }),
      ],
    );
    const { label, region, milliseconds } = frame;
    const whole = {
      name: label,
      cat: 'frame',
      ...slice(0, milliseconds),
      args: { region },
    } as const;
    return [whole, ...hits, ...work];
  });
  return [
    { ...TRACK, name: 'process_name', ph: 'M', args: { name } },
    { ...TRACK, name: 'thread_name', ph: 'M', args: { name: backend.device } },
    ...slices,
  ];
}

function endOf({ start, milliseconds }: CapturedPass): number {
  return start + milliseconds;
}

function about(pass: CapturedPass): Pick<TraceEvent, 'name' | 'args'> {
  const { label, nodes, kernels, region, bytes, cache } = pass;
  return { name: label, args: { nodes, kernels, region, bytes, cache } };
}

/** Neighbouring passes that work for the same nodes. */
function runsOf(passes: readonly CapturedPass[]): [CapturedPass, ...CapturedPass[]][] {
  const runs: [CapturedPass, ...CapturedPass[]][] = [];
  for (const pass of passes) {
    const run = runs.at(-1);
    if (run && run[0].nodes.join() === pass.nodes.join()) run.push(pass);
    else runs.push([pass]);
  }
  return runs;
}
