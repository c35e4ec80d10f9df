import { Plus } from 'lucide-react';
import { useCallback, type ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import type { GraphNode, TintypeDocument } from '../../../core/document/schema.ts';
import { addToChain } from '../../../core/editing/edit-framing.ts';
import { mainChain } from '../../../core/editing/edit-chain.ts';
import { lensProfilesOf } from '../../../core/editing/edit-lens.ts';
import { defringe } from '../../../core/filters/detail/defringe.ts';
import { removeFringes } from '../../../core/filters/detail/remove-fringes.ts';
import { valuesOf } from '../../../core/filters/values.ts';
import { freshId } from '../../../core/graph/edit-nodes.ts';
import { idlenessOf } from '../../../core/graph/needs.ts';
import type { FoundLens, LensChoice } from '../../../core/lens/found-lens.ts';
import { CORRECTIONS, type Correction } from '../../../core/lens/profile.ts';
import { Button } from '../../base/controls/button.tsx';
import { Field } from '../../base/controls/field.tsx';
import { NumberField } from '../../base/controls/number-field.tsx';
import { host } from '../../base/host/client.ts';
import { commitEdit } from '../../state/photos/editing.ts';
import { withValues } from '../../state/photos/set-params.ts';
import { useCurrentPhoto } from '../../state/photos/store.ts';
import { ParameterControl, type FilterPanelProps } from '../parameters/index.ts';
import { LensPicker } from './lens-picker.tsx';
import styles from './panels.module.css';
import { useInputAnalysis } from './use-input-analysis.ts';

const AS_SHOT: LensChoice = { lens: '', focalLength: 0, aperture: 0, cropFactor: 0 };

const SETTINGS = {
  focalLength: (value: number) => `${value} mm`,
  aperture: (value: number) => `f/${value}`,
  cropFactor: (value: number) => `${value}×`,
} as const;

/** Where a profile is split in two, both parts are told of the lens. */
function choose(node: GraphNode, step: string, values: Partial<LensChoice>): void {
  commitEdit(step, (document) => {
    const ids = lensProfilesOf(document).map(({ id }) => id);
    return withValues(ids.includes(node.id) ? ids : [node.id], values)(document);
  });
}

interface SettingsProps extends FilterPanelProps {
  readonly choice: LensChoice;
  readonly found: FoundLens;
}

/** Each shows the value in use, which is the photo's until another is typed. */
function Settings({ node, filter, choice, found }: SettingsProps): ReactNode {
  return (['focalLength', 'aperture', 'cropFactor'] as const).map((name) => {
    const parameter = filter.params[name];
    if (parameter?.type !== 'number') return null;
    const { label, range, step } = parameter;
    const shown = (value: number): string =>
      value > 0 ? SETTINGS[name](Number(value.toFixed(2))) : 'Unknown';
    return (
      <Field key={name} label={label}>
        <NumberField
          quiet
          label={label}
          value={choice[name] || (found[name] ?? 0)}
          range={range}
          step={step}
          format={shown}
          onCommit={(value) =>
            choose(node, `${label} ${value ? shown(value) : 'as shot'}`, { [name]: value })
          }
        />
      </Field>
    );
  });
}

/** The lens that was found, a search for another, and a slider for each thing that it can correct. */
export function LensProfilePanel(panel: FilterPanelProps): ReactNode {
  const { node, filter } = panel;
  const values = valuesOf(filter, node.params);
  const { lens, focalLength, aperture, cropFactor } = { ...AS_SHOT, ...values };
  const choice = { lens, focalLength, aperture, cropFactor };
  const find = useCallback(
    (document: TintypeDocument) =>
      host.call('lens.find', { document, choice: { lens, focalLength, aperture, cropFactor } }),
    [lens, focalLength, aperture, cropFactor],
  );
  const found = useInputAnalysis(node, find);
  const others =
    useCurrentPhoto(
      useShallow(({ document }) => mainChain(document).filter(({ id }) => id !== node.id)),
    ) ?? [];
  if (!found) return <p className={styles.note}>Looking for the lens…</p>;

  const atWork = others.filter((other) => !idlenessOf(other));
  const isMeasured = atWork.some(({ type }) => type === removeFringes.name);
  const isDoneElsewhere = (correction: Correction): boolean =>
    values[correction] === 0 &&
    others.some(({ type, params }) => type === node.type && params?.[correction] !== 0);
  const { profile } = found;
  const offered = {
    distortion: profile.distortion ?? profile.fisheye,
    fringes: !isMeasured && profile.fringes,
    vignetting: profile.vignetting,
  };
  const corrections = CORRECTIONS.filter((each) => offered[each] && !isDoneElsewhere(each));
  const switches = corrections.includes('distortion')
    ? ['fill', ...(profile.fisheye ? ['defish'] : [])]
    : [];
  const lacking = [removeFringes, defringe].filter(
    ({ name }) => !others.some(({ type }) => type === name),
  );

  return (
    <>
      <p className={styles.subject}>{found.name ?? 'No lens profile'}</p>
      <div className={styles.row}>
        <LensPicker
          camera={found.camera}
          onChoose={(name) => choose(node, `Lens ${name}`, { lens: name })}
        />
        {Object.values(choice).some(Boolean) && (
          <Button variant="quiet" onClick={() => choose(node, 'Lens as shot', AS_SHOT)}>
            As shot
          </Button>
        )}
      </div>
      {found.name && <Settings {...panel} choice={choice} found={found} />}
      {[...corrections, ...switches].map((name) => (
        <ParameterControl key={name} name={name} {...panel} />
      ))}
      {isMeasured && profile.fringes && (
        <p className={styles.note}>Colour fringes are measured from the photo instead.</p>
      )}
      {lacking.length > 0 && (
        <div className={styles.row}>
          {lacking.map(({ name: type, title }) => (
            <Button
              key={type}
              variant="quiet"
              onClick={() =>
                commitEdit(`Add ${title}`, (document) =>
                  addToChain(document, { id: freshId(document, type), type }),
                )
              }
            >
              <Plus />
              {type === removeFringes.name ? 'Measure fringes' : title}
            </Button>
          ))}
        </div>
      )}
      <p className={styles.note}>Profiles by Lensfun, CC BY-SA 3.0</p>
    </>
  );
}
