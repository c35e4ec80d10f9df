import { Plus, ScanFace } from 'lucide-react';
import type { ReactNode } from 'react';
import { valuesOf } from '../../../core/filters/values.ts';
import { MAX_FACES } from '../../../core/vision.ts';
import type { Eyes } from '../../../core/vision.ts';
import { Button } from '../../base/controls/button.tsx';
import { commitEdit } from '../../state/photos/editing.ts';
import { findEyes } from '../tools/finding/actions.ts';
import { setting } from '../../state/photos/set-params.ts';
import tools from '../tools/tools.module.css';
import { ParameterList } from '../parameters/parameter-control.tsx';
import type { FilterPanelProps } from '../parameters/parameter-control.tsx';

const NEW_PAIR: Eyes = [
  [0.45, 0.45],
  [0.55, 0.45],
];

export function BigEyesPanel({ node, filter }: FilterPanelProps): ReactNode {
  const eyes = valuesOf(filter, node.params)['eyes'] as readonly Eyes[] | null;
  const addPair = (): void =>
    commitEdit('Add a pair of eyes', setting(node.id, { eyes: [...(eyes ?? []), NEW_PAIR] }));
  return (
    <>
      <div className={tools.row}>
        <Button variant="quiet" onClick={() => findEyes(node.id)}>
          <ScanFace />
          Find eyes
        </Button>
        <Button variant="quiet" disabled={!eyes || eyes.length >= MAX_FACES} onClick={addPair}>
          <Plus />
          Add a pair
        </Button>
      </div>
      {eyes?.length === 0 && (
        <p className={tools.note}>No face was found. Add a pair, and drag it onto the eyes.</p>
      )}
      <ParameterList node={node} filter={filter} />
    </>
  );
}
