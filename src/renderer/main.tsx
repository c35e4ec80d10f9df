import './without-eval.ts';
import './theme/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { installFeatures } from './feature.ts';
import { FEATURES } from './features.ts';
import { restoreSettings } from './settings/remembered.ts';
import { Shell } from './shell/shell.tsx';

await restoreSettings();
installFeatures(FEATURES);

createRoot(document.querySelector('#root')!).render(
  <StrictMode>
    <Shell />
  </StrictMode>,
);
