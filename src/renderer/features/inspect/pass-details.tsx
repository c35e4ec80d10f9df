import { useState } from 'react';
import type { ReactNode } from 'react';
import { formatBytes } from '../../../core/byte-count.ts';
import type { CapturedPass } from '../../../core/capture/schema.ts';
import { SegmentedControl } from '../../base/controls/segmented-control.tsx';
import { FusedOffer } from './fused-offer.tsx';
import inspect from './inspect.module.css';
import { MetalSource } from './metal-source.tsx';
import styles from './pass-details.module.css';
import { PassPicture } from './pass-picture.tsx';
import { formatRegion, formatTime } from './quantities.ts';
import type { OpenCapture } from './store.ts';

const TABS = [
  { value: 'picture', label: 'Picture' },
  { value: 'source', label: 'Metal source' },
];

interface PassDetailsProps {
  readonly open: OpenCapture;
  readonly pass: CapturedPass;
}

export function PassDetails({ open, pass }: PassDetailsProps): ReactNode {
  const { capture } = open;
  const [tab, setTab] = useState('picture');
  const picture = pass.picture === undefined ? undefined : capture.pictures[pass.picture];
  const hit = pass.cache === 'hit';
  const facts = {
    Time: hit ? 'None' : formatTime(pass.milliseconds),
    Cache: hit ? 'Hit' : 'Miss',
    Region: formatRegion(pass.region),
    Memory: formatBytes(pass.bytes),
    ...(picture && picture.step > 1 && { Sampled: `1 pixel in ${picture.step} × ${picture.step}` }),
    Kernels: pass.kernels.join(' → '),
  };
  return (
    <section className={inspect.pane} aria-label="Pass">
      <div className={inspect.bar}>
        <h2 className={inspect.heading} title={pass.label}>
          {pass.label}
        </h2>
        <SegmentedControl label="Pass detail" value={tab} options={TABS} onChange={setTab} />
      </div>
      <dl className={styles.facts}>
        {Object.entries(facts).map(([name, value]) => (
          <div key={name}>
            <dt className={inspect.note}>{name}</dt>
            <dd className={inspect.line} title={value}>
              {value}
            </dd>
          </div>
        ))}
      </dl>
      <FusedOffer open={open} pass={pass} />
      {tab === 'source' ? (
        <MetalSource key={pass.source} source={capture.sources[pass.source] ?? ''} />
      ) : picture ? (
        <PassPicture pass={pass} picture={picture} />
      ) : (
        <p className={styles.absent}>
          No picture: a later result was cached, so the frame never read this one.
        </p>
      )}
    </section>
  );
}
