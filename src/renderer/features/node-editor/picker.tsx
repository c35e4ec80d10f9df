import { Popover } from 'radix-ui';
import { useCallback, type ReactNode } from 'react';
import { create } from 'zustand';
import type { Wire } from '../../../core/editing/edit-wires.ts';
import type { Point } from '../../../core/geometry.ts';
import { SearchList } from '../../base/controls/search-list.tsx';
import { titleFrom } from '../../base/controls/wording.ts';
import { search } from '../../base/search/search.ts';
import shared from '../../base/theme/shared.module.css';
import { useEntries } from '../../state/filters/entries.ts';
import type { Entry } from '../../state/filters/entry.ts';
import styles from './picker.module.css';
import { graphElement } from './store.ts';

export interface Choice {
  readonly title: string;
  /** Shown quietly beside the title. */
  readonly group: string;
  readonly description?: string;
  readonly choose: () => void;
}

interface PickerRequest {
  readonly prompt: string;
  /** Given what the filter browser offers, which only a component can ask for. */
  readonly choicesFrom: (entries: readonly Entry[]) => readonly Choice[];
  /** In the window. */
  readonly at: Point;
}

const usePicker = create<{ readonly request?: PickerRequest }>(() => ({}));
const close = (): void => usePicker.setState({ request: undefined });

export function openPicker(request: PickerRequest): void {
  usePicker.setState({ request });
}

function Choices({ prompt, choicesFrom }: PickerRequest): ReactNode {
  const entries = useEntries();
  return (
    <SearchList
      label={prompt}
      nothing="Nothing by that name fits here."
      find={useCallback(
        (query: string) => search(query, choicesFrom(entries)),
        [choicesFrom, entries],
      )}
      rowOf={({ title, group }) => (
        <>
          <span className={shared.truncated}>{title}</span>
          <small>{group}</small>
        </>
      )}
      footerOf={(choice) => <p className={styles.note}>{choice?.description}</p>}
      onChoose={({ choose }) => {
        close();
        choose();
      }}
    />
  );
}

/** A searchable list that opens at a point. */
export function Picker(): ReactNode {
  const request = usePicker((picker) => picker.request);
  if (!request) return null;
  const [left, top] = request.at;
  return (
    <Popover.Root open onOpenChange={close}>
      <Popover.Anchor style={{ position: 'fixed', left, top }} />
      <Popover.Portal>
        <Popover.Content
          className={styles.picker}
          aria-label={request.prompt}
          side="right"
          align="start"
          sideOffset={4}
          collisionPadding={8}
          onFocusOutside={(event) => event.preventDefault()}
          onCloseAutoFocus={() =>
            document.activeElement === document.body && graphElement()?.focus()
          }
        >
          <Choices {...request} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

/** A choice for each wire at a node, that cuts it. */
export function cutChoices(
  id: string,
  wires: readonly Wire[],
  nameOf: (id: string) => string,
  cut: (wire: Wire) => void,
): Choice[] {
  return wires
    .filter(({ from, to }) => from === id || to === id)
    .map((wire) => ({
      title: wire.to === id ? `Cut from ${nameOf(wire.from)}` : `Cut to ${nameOf(wire.to)}`,
      group: titleFrom(wire.socket),
      description: 'Removes this wire, and keeps both nodes.',
      choose: () => cut(wire),
    }));
}
