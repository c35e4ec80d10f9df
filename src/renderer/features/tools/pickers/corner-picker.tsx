import type { ReactNode } from 'react';
import { Button } from '../../../base/controls/button.tsx';
import { findCorners } from '../detection/actions.ts';
import { Hint } from '../overlay/hint.tsx';
import { putToolDown } from '../../../state/tools.ts';

/** Meanwhile the picture is shown as it enters the node, with the node's handles on it. */
export function CornerPicker({ node }: { readonly node: string }): ReactNode {
  return (
    <Hint>
      <span role="status">Drag the corners onto a page, a sign or a wall</span>
      <Button onClick={() => findCorners(node)}>Find</Button>
      <Button variant="primary" onClick={putToolDown}>
        Done
      </Button>
    </Hint>
  );
}
