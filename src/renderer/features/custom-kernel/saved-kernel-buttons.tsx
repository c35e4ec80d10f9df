import { ChevronDown } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { readsSecond } from '../../../core/custom-kernel/check.ts';
import type { GraphNode } from '../../../core/document/schema.ts';
import { draftOf, withoutDraft } from '../../../core/graph/custom-kernel-node.ts';
import { withLabel } from '../../../core/graph/edit-nodes.ts';
import { Button } from '../../base/controls/button.tsx';
import { Menu, MenuItem, MenuSection } from '../../base/controls/menu.tsx';
import { NameDialog } from '../../base/controls/name-dialog.tsx';
import { showToast } from '../../base/controls/toast-store.ts';
import { useReading } from '../../state/custom-kernel.ts';
import type { Entry } from '../../state/filters/entry.ts';
import {
  deleteKernel,
  EXAMPLE_ENTRIES,
  saveKernel,
  useSavedEntries,
} from '../../state/filters/saved-kernels.ts';
import { commitEdit } from '../../state/photos/editing.ts';
import { updating } from '../../state/photos/set-params.ts';
import { fitGraph } from '../node-editor/index.ts';

const SAVED = 'It will be in the library for every photo, with its sliders as they are now.';
const NOT_SAVED =
  'Its second picture is not saved with it, so you choose one each time. A preset keeps both.';

/** Takes a kernel from the filter browser in place of the node's own, or saves the node's there. */
export function SavedKernelButtons({ node }: { readonly node: GraphNode }): ReactNode {
  const saved = useSavedEntries();
  const [naming, setNaming] = useState(false);
  const reading = useReading(node);
  const isSound = !(reading instanceof Error) && draftOf(node) === undefined;
  const hasSecond = isSound && readsSecond(reading.checked.used) && node.inputs?.['second'];
  const namesake = saved.find(({ title }) => title === node.label)?.title;

  function load({ title, template }: Entry): void {
    commitEdit(
      `Use ${title}`,
      updating(node.id, (each) => ({ ...withoutDraft(each), ...template })),
    );
    fitGraph();
  }

  function askForName(): void {
    const message = 'The expression has a mistake. Mend it, and then save the kernel.';
    if (isSound) setNaming(true);
    else showToast({ kind: 'warning', message, isPassing: true }, 'kernel-unsound');
  }

  function save(name: string): void {
    setNaming(false);
    saveKernel(name, node);
    commitEdit(
      'Rename kernel',
      updating(node.id, (each) => withLabel(each, name)),
    );
  }

  const itemOf = (entry: Entry): ReactNode => (
    <MenuItem key={entry.key} label={entry.title} onSelect={() => load(entry)} />
  );
  return (
    <>
      <Menu
        trigger={
          <Button>
            Library <ChevronDown />
          </Button>
        }
      >
        <MenuSection title="Examples">{EXAMPLE_ENTRIES.map(itemOf)}</MenuSection>
        {saved.length > 0 && <MenuSection title="Your kernels">{saved.map(itemOf)}</MenuSection>}
        {namesake && (
          <MenuSection>
            <MenuItem label={`Delete “${namesake}”`} onSelect={() => deleteKernel(namesake)} />
          </MenuSection>
        )}
      </Menu>
      <Button onClick={askForName}>Save to library…</Button>
      {naming && (
        <NameDialog
          title="Save kernel"
          note={hasSecond ? `${SAVED} ${NOT_SAVED}` : SAVED}
          initial={node.label ?? ''}
          action="Save"
          onName={save}
          onClose={() => setNaming(false)}
        />
      )}
    </>
  );
}
