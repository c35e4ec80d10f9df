import type { ReactNode } from 'react';
import { useCurrentPhoto } from '../../state/photos/store.ts';

export function PhotoFacts(): ReactNode {
  const size = useCurrentPhoto((photo) => photo.size);
  const info = useCurrentPhoto((photo) => (photo.described ? photo.info : undefined));
  if (!size || !info) return null;
  return (
    <>
      <span>
        {size.width} × {size.height}
      </span>
      <span>
        {info.colorSpace}, {info.clip && info.depth > 8 ? 10 : info.depth}-bit
      </span>
    </>
  );
}
