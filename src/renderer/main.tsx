import './without-eval.ts';
import './base/theme/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { installFeatures } from './state/commands/contributions.ts';
import { FEATURES } from './features.ts';
import { restoreSettings } from './base/storage/remembered.ts';
import { Shell } from './features/shell/shell.tsx';

await restoreSettings();
installFeatures(FEATURES);

createRoot(document.querySelector('#root')!).render(
  <StrictMode>
    <Shell />
  </StrictMode>,
);
