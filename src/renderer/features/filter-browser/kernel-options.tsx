import { Ellipsis } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../../base/controls/button.tsx';
import { Menu, MenuItem } from '../../base/controls/menu.tsx';
import type { Entry } from '../../state/filters/entry.ts';
import { deleteKernel, isSaved } from '../../state/filters/saved-kernels.ts';
import styles from './section.module.css';

interface Props {
  readonly entry: Entry;
  /** The entry's tile. */
  readonly children: ReactNode;
}

/** Gives the tile of a saved kernel a menu, as a preset's has. Any other is left as it is. */
export function WithKernelOptions({ entry, children }: Props): ReactNode {
  if (!isSaved(entry)) return children;
  return (
    <div className={styles.preset}>
      {children}
      <div className={styles.more}>
        <Menu trigger={<IconButton icon={Ellipsis} label={`Options for ${entry.title}`} />}>
          <MenuItem label="Delete" onSelect={() => deleteKernel(entry.title)} />
        </Menu>
      </div>
    </div>
  );
}
