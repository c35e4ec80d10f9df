import { Command as List } from 'cmdk';
import { useMemo, useState, type ReactNode } from 'react';
import styles from './search-list.module.css';

interface SearchListProps<Item> {
  readonly label: string;
  /** Of the list of results. */
  readonly listLabel?: string;
  readonly placeholder?: string;
  /** Said when there are no results. */
  readonly nothing: string;
  readonly find: (query: string) => readonly Item[];
  readonly rowOf: (item: Item) => ReactNode;
  /** What goes under the list, about the row that is highlighted. */
  readonly footerOf?: (item: Item | undefined) => ReactNode;
  readonly onChoose: (item: Item) => void;
}

/** A search field over its results, which the arrow keys and Return choose from. */
export function SearchList<Item>(props: SearchListProps<Item>): ReactNode {
  const {
    label,
    listLabel = label,
    placeholder = label,
    nothing,
    find,
    rowOf,
    footerOf,
    onChoose,
  } = props;
  const [query, setQuery] = useState('');
  const [active, setActive] = useState('');
  const found = useMemo(() => find(query), [find, query]);
  return (
    <List loop label={label} shouldFilter={false} value={active} onValueChange={setActive}>
      <List.Input
        className={styles.input}
        placeholder={placeholder}
        value={query}
        onValueChange={setQuery}
      />
      <List.List className={styles.list} label={listLabel}>
        <List.Empty className={styles.empty}>{nothing}</List.Empty>
        {found.map((item, index) => (
          <List.Item
            key={index}
            className={styles.item}
            value={String(index)}
            onSelect={() => onChoose(item)}
          >
            {rowOf(item)}
          </List.Item>
        ))}
      </List.List>
      {footerOf?.(found[Number(active)])}
    </List>
  );
}
