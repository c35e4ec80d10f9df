import type { Parameter } from '../../../core/filters/parameter.ts';

/** What the control for one type of parameter is given. It knows nothing of nodes or history. */
export interface ControlProps<Kind extends Parameter> {
  readonly parameter: Kind;
  /** The accessible name, such as "Red hue", where the label is only "Hue". */
  readonly name: string;
  readonly value: Kind['default'];
  /** Search has led here, so it takes the focus. */
  readonly wantsFocus?: boolean;
  readonly onPreview: (value: Kind['default']) => void;
  /** Ends a gesture. `text` is the value as the undo step should name it. */
  readonly onCommit: (value: Kind['default'], text: string) => void;
}
