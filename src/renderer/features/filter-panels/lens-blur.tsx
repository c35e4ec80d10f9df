import { Focus, Image, Layers2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { addMask } from '../../../core/editing/edit-masks.ts';
import { updateNodes, withParams } from '../../../core/graph/edit-nodes.ts';
import { Button } from '../../base/controls/button.tsx';
import { commitEdit } from '../../state/photos/editing.ts';
import { useCurrentPhoto } from '../../state/photos/store.ts';
import { takePicker } from '../../state/tools.ts';
import { ParameterList, type FilterPanelProps } from '../parameters/index.ts';
import { PickerButton, setMask } from '../tools/index.ts';
import styles from './panels.module.css';

async function chooseDepth(id: string): Promise<void> {
  const chosen = await setMask('Choose a depth picture', { ids: [id], socket: 'depth' }, 'source');
  if (chosen) takePicker('focus', id);
}

function wireOwnDepth(id: string, focus: number): void {
  commitEdit('Use the depth map', (document) => {
    const wired = addMask(document, { ids: [id], socket: 'depth' }, { type: 'depth-mask' });
    return updateNodes(wired, [id], (node) => withParams(node, { focus }));
  });
}

export function LensBlurPanel({ node, filter }: FilterPanelProps): ReactNode {
  const subjectDepth = useCurrentPhoto(({ info }) => info.subjectDepth);
  const hasDepth = node.inputs?.['depth'] !== undefined;
  const idle = [
    ...(hasDepth ? [] : ['focus', 'depthRange']),
    ...(node.params?.['aperture'] === 'bladed' ? [] : ['blades', 'angle']),
  ].map((name) => filter.params[name]);
  return (
    <>
      {hasDepth ? (
        <div className={styles.row}>
          <PickerButton kind="focus" node={node.id} icon={Focus} label="Click to focus" />
          <Button variant="quiet" onClick={() => chooseDepth(node.id)}>
            Change depth…
          </Button>
        </div>
      ) : (
        <>
          {subjectDepth !== undefined && (
            <Button variant="primary" onClick={() => wireOwnDepth(node.id, subjectDepth)}>
              <Layers2 />
              Use the photo’s depth map
            </Button>
          )}
          <Button onClick={() => chooseDepth(node.id)}>
            <Image />
            Choose a depth picture…
          </Button>
          <p className={styles.note}>White is near. Without one, everything is out of focus.</p>
        </>
      )}
      <ParameterList node={node} filter={filter} only={(parameter) => !idle.includes(parameter)} />
    </>
  );
}
