import type { ReactNode } from 'react';
import { Button } from '../../base/controls/button.tsx';
import { removeFrame } from './editing.ts';
import { currentFrames } from './viewing.ts';

/** The other way out when a file cannot be found, if it is a frame of the photo's stack. */
export function RemoveLostFrame({ path }: { readonly path: string }): ReactNode {
  const [frame, another] = currentFrames().filter((each) => each.path === path);
  // The frames of a clip all go missing together.
  if (!frame || another) return null;
  return <Button onClick={() => removeFrame(frame)}>Remove from the stack</Button>;
}
