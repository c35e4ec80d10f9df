import type { Feature } from '../../state/commands/contributions.ts';
import { Picker } from './picker.tsx';

export {
  fit,
  graphCommand,
  pointBeside,
  VIEWPORT_COMMANDS,
  type GraphCommand,
  type GraphCommandName,
} from './commands.ts';
export {
  edgeIdOf,
  edgeOf,
  flowBoxOf,
  fromFlowId,
  placesOf,
  toFlowId,
  type FlowEdge,
} from './flow-elements.ts';
export { type GraphModel } from './model.ts';
export { NodeEditor } from './node-editor.tsx';
export { Input, NameField, nodeStyles, Output } from './node-parts.tsx';
export { cutChoices, openPicker, type Choice } from './picker.tsx';
export { aimAtWire, fitGraph, graphElement, selectWire, setRenaming, useGraph } from './store.ts';

/** What the photo's graph and a custom kernel's share. */
export const nodeEditor: Feature = { dialogs: [Picker] };
