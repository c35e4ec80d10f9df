import { CAPTURE_FORMAT, CAPTURE_VERSION, type Capture } from '../../core/capture/schema.ts';
import { traceEventsOf } from '../../core/capture/trace-events.ts';
import { writeAtomically, type WriteOptions } from '../files/atomic-write.ts';

/** A Trace Event file with keys of our own, which `parseCapture` reads. Returns its size in bytes. */
export function writeCapture(
  capture: Capture,
  path: string,
  options: WriteOptions = {},
): Promise<number> {
  const stored = {
    // First, so that a viewer can tell the format from the start of the file.
    traceEvents: traceEventsOf(capture),
    displayTimeUnit: 'ms',
    format: CAPTURE_FORMAT,
    version: CAPTURE_VERSION,
    ...capture,
    pictures: capture.pictures.map(({ samples, ...picture }) => ({
      ...picture,
      samples: Buffer.from(samples).toString('base64'),
    })),
  };
  return writeAtomically(path, `${JSON.stringify(stored)}\n`, options);
}
