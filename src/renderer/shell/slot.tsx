import type { ComponentType, ReactNode } from 'react';

/** Renders what features contribute to one place. The list never changes, so indices are keys. */
export function Slot({ components }: { readonly components: readonly ComponentType[] }): ReactNode {
  return components.map((Component, index) => <Component key={index} />);
}
