// What a test reaches of the window. It is imported afresh for each load of the page.

export {
  switchCard,
  removeCard,
  resetCard,
} from '../../src/renderer/features/adjustments/card-edits.ts';
export { cardsOf } from '../../src/renderer/features/adjustments/cards.ts';
export { useCanvas } from '../../src/renderer/state/canvas/store.ts';
export { isEnabled, runCommand } from '../../src/renderer/state/commands/command.ts';
export { allCommands } from '../../src/renderer/features/menus/registry.ts';
export { endGesture, openGesture } from '../../src/renderer/base/controls/gesture.ts';
export { useToasts } from '../../src/renderer/base/controls/toast-store.ts';
export { installFeatures } from '../../src/renderer/state/commands/contributions.ts';
export { FEATURES } from '../../src/renderer/features.ts';
export { addLayers, addToGraph } from '../../src/renderer/features/graph/adding.ts';
export { addWire, cutWire } from '../../src/renderer/features/graph/editing.ts';
export { host } from '../../src/renderer/base/host/client.ts';
export { OWN_ENTRIES } from '../../src/renderer/state/filters/entries.ts';
export {
  chooseResult,
  searchResultsFor,
} from '../../src/renderer/features/filter-browser/search-results.ts';
export { slidersOf } from '../../src/renderer/features/filter-browser/sliders.ts';
export {
  commitEdit,
  previewEdit,
  selectNodes,
  travelHistory,
} from '../../src/renderer/state/photos/editing.ts';
export { photoOf } from '../../src/renderer/state/photos/photo.ts';
export {
  currentPhoto,
  listedFiles,
  showPhoto,
  usePhotos,
} from '../../src/renderer/state/photos/store.ts';
export { offerPreset, tryOffer } from '../../src/renderer/state/presets/applying.ts';
export { addPreset, usePresets } from '../../src/renderer/state/presets/store.ts';
export { whenAutosaved } from '../../src/renderer/features/saving/autosave.ts';
export { hasRestored } from '../../src/renderer/features/saving/restore-session.ts';
export { restoreSettings } from '../../src/renderer/base/storage/remembered.ts';
export { chooseBrush } from '../../src/renderer/features/tools/brush/commands.ts';
export { startStroke } from '../../src/renderer/features/tools/brush/commands.ts';
export {
  addMasked,
  changeMask,
  combineMask,
} from '../../src/renderer/features/tools/masks/mask-edits.ts';
export { setting } from '../../src/renderer/state/photos/set-params.ts';
export { useTools } from '../../src/renderer/state/tools.ts';
export { startWork, stopWork, useResources } from '../../src/renderer/state/resources.ts';
