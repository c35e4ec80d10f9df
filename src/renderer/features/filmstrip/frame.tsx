import { Play, SlidersHorizontal, TriangleAlert, X } from 'lucide-react';
import { memo, type MouseEvent, type NamedExoticComponent, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { sameDocument } from '../../../core/document/same-document.ts';
import { isDocumentName } from '../../../core/file-names.ts';
import { followsTime } from '../../../core/graph/clock.ts';
import {
  closeFiles,
  findFile,
  findPhoto,
  showPhoto,
  usePhotos,
  type PhotosState,
} from '../../state/photos/store.ts';
import { Thumbnail } from '../../state/thumbnails/thumbnail.tsx';
import { UneditedThumbnail } from '../../state/thumbnails/unedited-thumbnail.tsx';
import styles from './filmstrip.module.css';
import { selectUpTo, toggleSelected } from './selecting.ts';

const PICTURE = { width: 78, height: 52 };

/** From one frame to the next, in CSS pixels. */
export const FRAME_PITCH = 90;

export function frameIdOf(photoId: string): string {
  return `frame-${photoId}`;
}

/** Nothing in it changes during a drag or a pan. */
function factsAt(state: PhotosState, index: number) {
  const { ids, currentId, alsoSelected } = state;
  const file = findFile(ids[index] ?? '', state);
  if (!file) return undefined;
  const { id, name, path, saved, missing, info } = file;
  return {
    id,
    name,
    path,
    saved,
    document: findPhoto(id, state)?.history.present.document ?? file.document,
    isClip: info.format === 'clip' && followsTime(saved),
    isWhole: missing.length === 0,
    isCurrent: id === currentId,
    isSelected: id === currentId || Boolean(alsoSelected?.has(id)),
    count: ids.length,
  };
}

function PhotoFrame({ index }: { readonly index: number }): ReactNode {
  const facts = usePhotos(useShallow((state) => factsAt(state, index)));
  if (!facts) return null;
  const { id, name, path, saved, document, isClip, isWhole, isCurrent, isSelected, count } = facts;
  const hasEdits = isDocumentName(name) || !sameDocument(document, saved);

  function onClick({ shiftKey, metaKey, ctrlKey }: MouseEvent): void {
    if (shiftKey) selectUpTo(id);
    else if (metaKey || ctrlKey) toggleSelected(id);
    else showPhoto(id);
  }

  function close(event: MouseEvent): void {
    event.stopPropagation();
    closeFiles([id]);
  }

  return (
    <div
      id={frameIdOf(id)}
      className={styles.frame}
      style={{ left: index * FRAME_PITCH }}
      role="option"
      aria-label={name}
      aria-description={isWhole ? (hasEdits ? 'Edited' : undefined) : 'A file is missing'}
      aria-selected={isSelected}
      aria-current={isCurrent}
      aria-posinset={index + 1}
      aria-setsize={count}
      title={name}
      onClick={onClick}
    >
      {hasEdits ? (
        <Thumbnail document={document} size={PICTURE} fit="contain" />
      ) : (
        <UneditedThumbnail id={id} path={path} size={PICTURE} />
      )}
      {isClip && (
        <span className={styles.badge} data-clip>
          <Play />
        </span>
      )}
      {(hasEdits || !isWhole) && (
        <span className={styles.badge} data-warning={!isWhole}>
          {isWhole ? <SlidersHorizontal /> : <TriangleAlert />}
        </span>
      )}
      {/* An option can hold no control, so the keyboard has Delete instead. */}
      <span className={styles.close} title="Close" aria-hidden onClick={close}>
        <X />
      </span>
    </div>
  );
}

export const Frame: NamedExoticComponent<{ readonly index: number }> = memo(PhotoFrame);
