import { Layers } from 'lucide-react';
import type { ReactNode } from 'react';
import { GOAL_NAMES, GOALS } from '../../../core/stack/goals.ts';
import { Button } from '../../base/controls/button.tsx';
import surfaces from '../../base/controls/surfaces.module.css';
import { showError } from '../../base/controls/toast-store.ts';
import { CommandButton } from '../../state/commands/command-button.tsx';
import { openPictures, selectedPictures, startStack } from '../../state/opening/new-stack.ts';
import { clipOf } from '../../state/photos/playhead.ts';
import { usePhotos } from '../../state/photos/store.ts';
import { openCamera } from '../camera/index.ts';
import { stackChosen, stackClip, stackSelected } from './commands.ts';
import { GOAL_ICONS } from './goal-panel.tsx';
import styles from './stack.module.css';
import { setStartingAnother, useStack } from './store.ts';
import shared from '../../base/theme/shared.module.css';

export function Invitation(): ReactNode {
  const selected = usePhotos((state) => selectedPictures(state).length);
  const open = usePhotos((state) => openPictures(state).length);
  const isClip = usePhotos(() => clipOf() !== undefined);
  const startingAnother = useStack((state) => state.startingAnother);
  return (
    <div className={shared.welcome}>
      <div className={surfaces.target}>
        <Layers />
        <h2>Drop a series of photos here</h2>
        <p>
          {open > 1 ? 'Or select them in the filmstrip.' : 'Or a folder, or a clip.'} Hand-held is
          fine: Tintype lines them up and makes one better photo.
        </p>
        <div className={styles.starts}>
          {selected > 1 && <CommandButton command={stackSelected} variant="primary" />}
          {selected < 2 && isClip && <CommandButton command={stackClip} variant="primary" />}
          {selected < 2 && !isClip && open > 1 && (
            <Button variant="primary" onClick={() => startStack(openPictures()).catch(showError)}>
              Stack all {open} open photos
            </Button>
          )}
          <CommandButton command={stackChosen} variant={open > 1 || isClip ? undefined : 'primary'}>
            Choose photos…
          </CommandButton>
          <CommandButton command={openCamera} />
          {startingAnother && (
            <Button variant="quiet" onClick={() => setStartingAnother(false)}>
              Cancel
            </Button>
          )}
        </div>
      </div>
      <ul className={styles.uses} aria-label="What a stack can do">
        {GOAL_NAMES.map((name) => {
          const Icon = GOAL_ICONS[name];
          return (
            <li key={name}>
              <Icon />
              <strong>{GOALS[name].title}</strong>
              {GOALS[name].description}
            </li>
          );
        })}
      </ul>
    </div>
  );
}
