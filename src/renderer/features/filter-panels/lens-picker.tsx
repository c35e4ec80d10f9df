import { Search } from 'lucide-react';
import { Popover } from 'radix-ui';
import { useCallback, useState, type ReactNode } from 'react';
import type { FoundLens } from '../../../core/lens/found-lens.ts';
import { matcherOf } from '../../../core/lens/search.ts';
import { Button } from '../../base/controls/button.tsx';
import { SearchList } from '../../base/controls/search-list.tsx';
import { showError } from '../../base/controls/toast-store.ts';
import { host } from '../../base/host/client.ts';
import shared from '../../base/theme/shared.module.css';
import styles from './lens-picker.module.css';

/** Few enough to draw as one types. */
const MOST_LISTED = 250;

interface LensPickerProps {
  /** Its lenses are listed first. */
  readonly camera: FoundLens['camera'];
  readonly onChoose: (name: string) => void;
}

/** A button that opens a search of the lenses that have profiles. */
export function LensPicker({ camera, onChoose }: LensPickerProps): ReactNode {
  const [open, setOpen] = useState(false);
  const [names, setNames] = useState<readonly string[]>();
  const find = useCallback(
    (query: string) => names?.filter(matcherOf(query)).slice(0, MOST_LISTED) ?? [],
    [names],
  );

  function onOpenChange(opening: boolean): void {
    setOpen(opening);
    if (opening) host.call('lens.list', { camera }).then(setNames, showError);
  }

  return (
    <Popover.Root open={open} onOpenChange={onOpenChange}>
      <Popover.Trigger asChild>
        <Button variant="quiet">
          <Search />
          Choose lens…
        </Button>
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className={styles.picker}
          aria-label="Choose a lens"
          align="start"
          sideOffset={4}
          collisionPadding={8}
        >
          <SearchList
            label="Search lenses"
            listLabel="Lenses"
            placeholder="Search lenses, as in “canon 24-105”"
            nothing={names ? 'No lens by that name has a profile.' : 'Reading the profiles…'}
            find={find}
            rowOf={(name) => (
              <span className={shared.truncated} title={name}>
                {name}
              </span>
            )}
            onChoose={(name) => {
              setOpen(false);
              onChoose(name);
            }}
          />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
