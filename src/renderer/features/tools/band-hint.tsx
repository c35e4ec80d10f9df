import type { ReactNode } from 'react';
import { Button } from '../../base/controls/button.tsx';
import { Hint } from './overlay/hint.tsx';
import { bandOf, showEveryBand, useTools } from '../../state/tools.ts';

/** Says that the greyed photo is a view of it, and no edit. A tool's own hint takes its place. */
export function BandHint(): ReactNode {
  const state = useTools();
  const { isolated, tool } = state;
  if (isolated === undefined || tool) return null;
  return (
    <Hint>
      <span role="status">Showing only the {bandOf(isolated, state)} band</span>
      <Button onClick={() => showEveryBand(isolated)}>Show all</Button>
    </Hint>
  );
}
