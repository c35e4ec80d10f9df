import { Component, type ComponentType, type ReactNode } from 'react';
import { messageOf } from '../../../core/errors.ts';
import { showError } from './toast-store.ts';

/** Without it, a fault in one panel would blank the window and put the edits out of reach. */
class FaultBoundary extends Component<{ readonly children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override componentDidCatch(error: unknown): void {
    showError(
      `Part of the window has stopped working, but your edits are intact: ${messageOf(error)}`,
    );
  }

  override render(): ReactNode {
    return this.state.failed ? null : this.props.children;
  }
}

/** Renders what features contribute to one place. The list never changes, so indices are keys. */
export function Slot({ components }: { readonly components: readonly ComponentType[] }): ReactNode {
  return components.map((Part, index) => (
    <FaultBoundary key={index}>
      <Part />
    </FaultBoundary>
  ));
}
