import { Command as List } from 'cmdk';
import { Popover } from 'radix-ui';
import { useMemo, useState } from 'react';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import type { Point } from '../../../core/geometry.ts';
import { search } from '../../base/search/search.ts';
import { useEntries } from '../../state/filters/entries.ts';
import type { Entry } from '../../state/filters/entry.ts';
import styles from './picker.module.css';
import { graphElement } from './store.ts';

export interface Choice {
  readonly key: string;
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
  const [query, setQuery] = useState('');
  const [active, setActive] = useState('');
  const entries = useEntries();
  const found = useMemo(() => search(query, choicesFrom(entries)), [query, choicesFrom, entries]);
  const description = found.find(({ key }) => key === active)?.description;
  return (
    <List loop label={prompt} shouldFilter={false} value={active} onValueChange={setActive}>
      <List.Input
        className={styles.input}
        placeholder={prompt}
        value={query}
        onValueChange={setQuery}
      />
      <List.List className={styles.list} label={prompt}>
        {found.map(({ key, title, group, choose }) => (
          <List.Item
            key={key}
            value={key}
            className={styles.item}
            onSelect={() => {
              close();
              choose();
            }}
          >
            <span>{title}</span>
            <small>{group}</small>
          </List.Item>
        ))}
      </List.List>
      <p className={styles.note}>
        {found.length > 0 ? description : 'Nothing by that name fits here.'}
      </p>
    </List>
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
