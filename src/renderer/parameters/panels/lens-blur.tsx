import { Focus, Image } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../controls/button.tsx';
import { setMask } from '../../tools/masks/mask-edits.ts';
import { PickerButton } from '../../tools/pickers/picker-button.tsx';
import { takePicker } from '../../tools/store.ts';
import tools from '../../tools/tools.module.css';
import { ParameterList } from '../parameter-control.tsx';
import type { FilterPanelProps } from '../parameter-control.tsx';

async function chooseDepth(id: string): Promise<void> {
  const chosen = await setMask('Choose a depth picture', { ids: [id], socket: 'depth' }, 'source');
  if (chosen) takePicker('focus', id);
}

export function LensBlurPanel({ node, filter }: FilterPanelProps): ReactNode {
  const hasDepth = node.inputs?.['depth'] !== undefined;
  const idle = [
    ...(hasDepth ? [] : ['focus', 'depthRange']),
    ...(node.params?.['aperture'] === 'bladed' ? [] : ['blades', 'angle']),
  ].map((name) => filter.params[name]);
  return (
    <>
      {hasDepth ? (
        <div className={tools.row}>
          <PickerButton kind="focus" node={node.id} icon={Focus} label="Click to focus" />
          <Button variant="quiet" onClick={() => chooseDepth(node.id)}>
            Change depth…
          </Button>
        </div>
      ) : (
        <>
          <Button onClick={() => chooseDepth(node.id)}>
            <Image />
            Choose a depth picture…
          </Button>
          <p className={tools.note}>White is near. Without one, everything is out of focus.</p>
        </>
      )}
      <ParameterList node={node} filter={filter} only={(parameter) => !idle.includes(parameter)} />
    </>
  );
}
