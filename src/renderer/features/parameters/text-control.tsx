import { useId, useState, type ChangeEvent, type KeyboardEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { TextParameter } from '../../../core/filters/parameter.ts';
import { Field } from '../../base/controls/field.tsx';
import type { ControlProps } from './control.ts';
import styles from './parameters.module.css';

type Box = HTMLInputElement | HTMLTextAreaElement;

/** How much of the text names its undo step. */
const QUOTED_LETTERS = 24;

function quoted(text: string): string {
  const letters = [...text.replaceAll(/\s+/g, ' ')];
  const start = letters.slice(0, QUOTED_LETTERS).join('');
  return `“${start}${letters.length > QUOTED_LETTERS ? '…' : ''}”`;
}

/** The photo follows each key. Leaving the box makes it all one undo step, and Escape takes it back. */
export function TextControl(props: ControlProps<TextParameter>): ReactNode {
  const { parameter, name, value, onPreview, onCommit } = props;
  const [draft, setDraft] = useState<{ readonly before: string; readonly typed: string }>();
  const listId = useId();

  function finish(text: string | undefined): void {
    setDraft(undefined);
    if (text !== undefined) onCommit(text, quoted(text));
  }

  const box = {
    'aria-label': name,
    value: draft?.typed ?? value,
    maxLength: parameter.maxLength,
    spellCheck: false,
    onChange({ target }: ChangeEvent<Box>): void {
      setDraft({ before: draft?.before ?? value, typed: target.value });
      onPreview(target.value);
    },
    onBlur: () => finish(draft?.typed),
    onKeyDown({ key, nativeEvent, currentTarget }: KeyboardEvent<Box>): void {
      if (nativeEvent.isComposing) return;
      // At once, or losing the focus would commit what was typed.
      if (key === 'Escape') flushSync(() => finish(draft?.before));
      if (key === 'Escape' || (key === 'Enter' && !parameter.multiline)) currentTarget.blur();
    },
  };

  if (parameter.multiline) return <textarea {...box} className={styles.lines} dir="auto" />;
  return (
    <Field label={parameter.label}>
      <input {...box} className={styles.line} list={listId} />
      <datalist id={listId}>
        {parameter.suggestions?.map((suggestion) => (
          <option key={suggestion}>{suggestion}</option>
        ))}
      </datalist>
    </Field>
  );
}
