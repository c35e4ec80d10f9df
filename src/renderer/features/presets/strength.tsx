import type { ReactNode } from 'react';
import type { GraphNode } from '../../../core/document/schema.ts';
import { mix } from '../../../core/filters/combine/mix.ts';
import { valuesOf } from '../../../core/filters/values.ts';
import { Slider } from '../../base/controls/slider.tsx';
import { useCurrentPhoto } from '../../state/photos/store.ts';
import {
  lastMixOf,
  previewOffer,
  previewStrength,
  setStrength,
  trialOf,
  tryOffer,
  type Offer,
} from '../../state/presets/applying.ts';
import styles from './presets.module.css';

interface StrengthSliderProps {
  readonly name: string;
  readonly node: GraphNode | undefined;
  readonly onPreview: (strength: number) => void;
  readonly onCommit: (strength: number) => void;
}

function StrengthSlider({ name, node, onPreview, onCommit }: StrengthSliderProps): ReactNode {
  return (
    <Slider
      label="Strength"
      name={name}
      value={Math.round(Number(valuesOf(mix, node?.params)['opacity']) * 100)}
      travel={{ range: [0, 100], exponent: 1 }}
      step={1}
      resetTo={100}
      format={(percent) => `${percent}%`}
      onPreview={(percent) => onPreview(percent / 100)}
      onCommit={(percent) => onCommit(percent / 100)}
    />
  );
}

export function MixStrength({ node, name }: { node: GraphNode; name: string }): ReactNode {
  return (
    <StrengthSlider
      name={name}
      node={node}
      onPreview={(strength) => previewStrength(node, strength)}
      onCommit={(strength) => setStrength(node, strength)}
    />
  );
}

/** Of the last of these offers that the photo has, for as long as it has it. */
export function Strength({ offers }: { readonly offers: readonly Offer[] }): ReactNode {
  const kind = offers[0]?.kind;
  const trial = useCurrentPhoto((photo) => trialOf(photo, kind));
  // A preset at full strength has no mix, so while it is on trial it is applied afresh.
  const tried = offers.find(({ id }) => kind === 'Preset' && id === trial?.id);
  const node = useCurrentPhoto(({ document }) => lastMixOf(document, tried ? [tried] : offers));
  const name = `${kind} strength`;
  const slider = tried ? (
    <StrengthSlider
      name={name}
      node={node}
      onPreview={(strength) => previewOffer(tried, strength)}
      onCommit={(strength) => tryOffer(tried, strength)}
    />
  ) : (
    node && <MixStrength name={name} node={node} />
  );
  return slider && <div className={styles.strength}>{slider}</div>;
}
