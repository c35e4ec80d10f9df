import { useState, type ReactNode } from 'react';
import { formatBytes } from '../../../core/byte-count.ts';
import type { CapturedPass } from '../../../core/capture/schema.ts';
import { Button } from '../../base/controls/button.tsx';
import { copySource, MetalSource } from '../../base/controls/code.tsx';
import { SegmentedControl } from '../../base/controls/segmented-control.tsx';
import shared from '../../base/theme/shared.module.css';
import { usePhotos } from '../../state/photos/store.ts';
import { captureApart } from './capturing.ts';
import inspect from './inspect.module.css';
import styles from './pass-details.module.css';
import { PassPicture } from './pass-picture.tsx';
import { formatRegion, formatTime } from './quantities.ts';
import type { OpenCapture } from './store.ts';

interface FusedOfferProps {
  readonly open: OpenCapture;
  readonly pass: CapturedPass;
}

/** Says that a pass's time and picture are not those of one node, and offers a way to get them. */
function FusedOffer({ open, pass }: FusedOfferProps): ReactNode {
  const isOnCanvas = usePhotos(
    ({ currentId }) => currentId !== undefined && currentId === open.photoId,
  );
  if (pass.nodes.length < 2) return null;
  return (
    <div className={styles.fused}>
      <p>
        These {pass.nodes.length} nodes ran as one pass, so they share a time and a picture.
        {!isOnCanvas && ' To part them, capture their photo again with “Nodes apart”.'}
      </p>
      {isOnCanvas && (
        <Button
          title="Captures the canvas as it is now, with every node in passes of its own"
          onClick={() => void captureApart(open)}
        >
          Capture apart
        </Button>
      )}
    </div>
  );
}

function PassSource({ source }: { readonly source: string }): ReactNode {
  return (
    <>
      <MetalSource source={source} />
      <div className={styles.footer}>
        <p className={inspect.note}>{source.trimEnd().split('\n').length} lines</p>
        <Button onClick={() => copySource(source)}>Copy</Button>
      </div>
    </>
  );
}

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
    <section className={shared.pane} aria-label="Pass">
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
            <dd className={shared.truncated} title={value}>
              {value}
            </dd>
          </div>
        ))}
      </dl>
      <FusedOffer open={open} pass={pass} />
      {tab === 'source' ? (
        <PassSource source={capture.sources[pass.source] ?? ''} />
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
