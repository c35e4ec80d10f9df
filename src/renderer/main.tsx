import './without-eval.ts';
import './base/theme/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { restoreSettings } from './base/storage/remembered.ts';
import { FEATURES } from './features.ts';
import { Shell } from './features/shell/index.ts';
import { installFeatures } from './state/commands/contributions.ts';

await restoreSettings();
installFeatures(FEATURES);

createRoot(document.querySelector('#root')!).render(
  <StrictMode>
    <Shell />
  </StrictMode>,
);
