import { Plus, ScanFace } from 'lucide-react';
import type { ReactNode } from 'react';
import { valuesOf } from '../../../core/filters/values.ts';
import { MAX_FACES, type Eyes } from '../../../core/vision.ts';
import { Button } from '../../base/controls/button.tsx';
import { commitEdit } from '../../state/photos/editing.ts';
import { setting } from '../../state/photos/set-params.ts';
import { ParameterList, type FilterPanelProps } from '../parameters/index.ts';
import { findEyes } from '../tools/index.ts';
import styles from './panels.module.css';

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
      <div className={styles.row}>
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
        <p className={styles.note}>No face was found. Add a pair, and drag it onto the eyes.</p>
      )}
      <ParameterList node={node} filter={filter} />
    </>
  );
}
