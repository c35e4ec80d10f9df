import { ChevronDown } from 'lucide-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { withLabel } from '../../core/document/edit-nodes.ts';
import type { GraphNode } from '../../core/document/schema.ts';
import { Button } from '../controls/button.tsx';
import { Menu, MenuItem, MenuSection } from '../controls/menu.tsx';
import { fitGraph } from '../graph/store.ts';
import type { Entry } from '../library/entries.ts';
import { commitEdit } from '../photos/editing.ts';
import { NameDialog } from '../saving/name-dialog.tsx';
import { deleteKernel, EXAMPLE_ENTRIES, saveKernel, useSavedEntries } from './library.ts';
import { updating } from './store.ts';

/** Takes a kernel from the library in place of the node's own, or saves the node's there. */
export function LibraryButtons({ node }: { readonly node: GraphNode }): ReactNode {
  const saved = useSavedEntries();
  const [naming, setNaming] = useState(false);
  const namesake = saved.find(({ title }) => title === node.label)?.title;

  function load({ title, template }: Entry): void {
    commitEdit(
      `Use ${title}`,
      updating(node.id, (each) => ({ ...each, ...template })),
    );
    fitGraph();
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
      <Button onClick={() => setNaming(true)}>Save to library…</Button>
      {naming && (
        <NameDialog
          title="Save kernel"
          note="It will be in the library for every photo, with its sliders as they are now."
          initial={node.label ?? ''}
          action="Save"
          onName={save}
          onClose={() => setNaming(false)}
        />
      )}
    </>
  );
}
