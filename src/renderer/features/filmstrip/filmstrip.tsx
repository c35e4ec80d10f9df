import { Ellipsis } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode, type WheelEvent } from 'react';
import { clamp } from '../../../core/geometry.ts';
import { IconButton } from '../../base/controls/button.tsx';
import { Menu, MenuSection } from '../../base/controls/menu.tsx';
import { CommandMenuItem } from '../../state/commands/command-button.tsx';
import { selectedFiles, usePhotos } from '../../state/photos/store.ts';
import { exportSeveral } from '../export/index.tsx';
import { copyEdits, pasteEdits } from '../history/index.ts';
import { closeAll, closePhoto } from '../photos/index.tsx';
import { revertToOriginal } from '../saving/index.ts';
import styles from './filmstrip.module.css';
import { Frame, FRAME_PITCH, frameIdOf } from './frame.tsx';
import { pressKey } from './selecting.ts';

/** A mouse's wheel turns only one way. */
function scrollSideways({ currentTarget, deltaX, deltaY }: WheelEvent): void {
  if (deltaX === 0) currentTarget.scrollLeft += deltaY;
}

/** Only the frames in sight exist, so hundreds of photos cost no more than a dozen. */
function Frames({
  ids,
  current,
}: {
  readonly ids: readonly string[];
  readonly current: number;
}): ReactNode {
  const list = useRef<HTMLDivElement>(null);
  const [first, setFirst] = useState(0);
  const [fitting, setFitting] = useState(0);

  useEffect(() => {
    const observer = new ResizeObserver(([entry]) =>
      setFitting(Math.ceil((entry?.contentRect.width ?? 0) / FRAME_PITCH) + 1),
    );
    if (list.current) observer.observe(list.current);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    if (!list.current) return;
    const { scrollLeft, clientWidth } = list.current;
    const [least, most] = [
      (current + 1.5) * FRAME_PITCH - clientWidth,
      (current - 0.5) * FRAME_PITCH,
    ];
    list.current.scrollLeft = clamp(scrollLeft, least, most);
  }, [current]);

  const exists = (index: number): boolean =>
    index === current || (index >= first && index < first + fitting);
  return (
    <div
      ref={list}
      className={styles.list}
      role="listbox"
      aria-label="Open photos"
      aria-orientation="horizontal"
      aria-multiselectable
      aria-activedescendant={frameIdOf(ids[current] ?? '')}
      tabIndex={0}
      onKeyDown={(event) => pressKey(event) && event.preventDefault()}
      onScroll={({ currentTarget }) => setFirst(Math.floor(currentTarget.scrollLeft / FRAME_PITCH))}
      onWheel={scrollSideways}
    >
      <div className={styles.track} style={{ width: ids.length * FRAME_PITCH }}>
        {ids.map((id, index) => exists(index) && <Frame key={id} index={index} />)}
      </div>
    </div>
  );
}

export function Filmstrip(): ReactNode {
  const ids = usePhotos((state) => state.ids);
  const current = usePhotos(({ currentId }) => ids.indexOf(currentId ?? ''));
  const selected = usePhotos((state) => selectedFiles(state).length);
  if (ids.length < 2) return null;
  return (
    <section className={styles.strip} aria-label="Filmstrip">
      <Frames ids={ids} current={current} />
      <span className={styles.count}>
        {selected > 1 ? `${selected} selected` : `${current + 1} of ${ids.length}`}
      </span>
      <Menu trigger={<IconButton icon={Ellipsis} label="Photo actions" />}>
        <MenuSection>
          <CommandMenuItem command={copyEdits} />
          <CommandMenuItem command={pasteEdits} />
          <CommandMenuItem command={revertToOriginal} />
        </MenuSection>
        <MenuSection>
          <CommandMenuItem command={exportSeveral} />
        </MenuSection>
        <MenuSection>
          <CommandMenuItem command={closePhoto} />
          <CommandMenuItem command={closeAll} />
        </MenuSection>
      </Menu>
    </section>
  );
}
