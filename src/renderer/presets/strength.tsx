import type { ReactNode } from 'react';
import { Slider } from '../controls/slider.tsx';
import { previewStrength, tryOffer, useTrial } from './applying.ts';
import type { Offer } from './applying.ts';
import styles from './presets.module.css';

/** Shown while the last edit is an offer of this kind. */
export function Strength({ kind }: Pick<Offer, 'kind'>): ReactNode {
  const trial = useTrial(kind);
  if (!trial) return null;
  return (
    <div className={styles.strength}>
      <Slider
        label="Strength"
        name={`${kind} strength`}
        value={Math.round(trial.strength * 100)}
        travel={{ range: [0, 100], exponent: 1 }}
        step={1}
        resetTo={100}
        format={(percent) => `${percent}%`}
        onPreview={(percent) => previewStrength(trial, percent / 100)}
        onCommit={(percent) => tryOffer(trial.offer, percent / 100)}
      />
    </div>
  );
}
