import { useCallback, type ReactNode } from 'react';
import type { TintypeDocument } from '../../../core/document/schema.ts';
import { valuesOf } from '../../../core/filters/values.ts';
import { showError, showToast } from '../../base/controls/toast-store.ts';
import { Tooltip } from '../../base/controls/tooltip.tsx';
import { host } from '../../base/host/client.ts';
import { ParameterList, type FilterPanelProps } from '../parameters/index.ts';
import styles from './palette.module.css';
import { useInputAnalysis } from './use-input-analysis.ts';

async function copy(color: string): Promise<void> {
  await navigator.clipboard.writeText(color);
  showToast({ kind: 'success', message: `Copied ${color}` });
}

export function PalettePanel({ node, filter }: FilterPanelProps): ReactNode {
  const count = Math.round(Number(valuesOf(filter, node.params)['colors']));
  const ask = useCallback(
    (document: TintypeDocument) => host.call('color.palette', { document, count }),
    [count],
  );
  const swatches = useInputAnalysis(node, ask) ?? [];

  return (
    <>
      <ParameterList node={node} filter={filter} />
      <div className={styles.swatches} role="group" aria-label="Dominant colours">
        {swatches.map(({ color, share }, rank) => (
          <Tooltip key={rank} label={`${color} · ${Math.round(100 * share)}%`}>
            <button
              type="button"
              style={{ background: color }}
              aria-label={`Copy ${color}`}
              onClick={() => copy(color).catch(showError)}
            />
          </Tooltip>
        ))}
      </div>
    </>
  );
}
