import type { Node, NodeProps } from '@xyflow/react';
import { memo, type ReactNode } from 'react';
import { NOUNS, widthOf, type CheckedNode } from '../../../../core/custom-kernel/check.ts';
import { MAX_NUMBER } from '../../../../core/custom-kernel/graph.ts';
import { nameOfLabel } from '../../../../core/custom-kernel/names.ts';
import type { Width } from '../../../../core/custom-kernel/operation.ts';
import type { SoundKernel } from '../../../../core/custom-kernel/stored.ts';
import {
  RESULT,
  withName,
  withSource,
  type Inlet,
} from '../../../../core/editing/edit-custom-kernel.ts';
import { OUTPUT, type Wire } from '../../../../core/editing/edit-wires.ts';
import type { SocketType } from '../../../../core/filters/descriptor.ts';
import { NumberField } from '../../../base/controls/number-field.tsx';
import { titleFrom } from '../../../base/controls/wording.ts';
import { MARKER, TITLE_HEIGHT } from '../../../base/node-layout/free-space.ts';
import {
  edgeOf,
  flowBoxOf,
  Input,
  NameField,
  nodeStyles,
  Output,
  setRenaming,
  toFlowId,
  useGraph,
  type FlowEdge,
} from '../../node-editor/index.ts';
import { editMaths, nameOfEnd } from './editing.ts';
import { dipsOf, layoutOf } from './layout.ts';
import styles from './maths.module.css';
import { middleOfRow, nodeIn, partsOf, ROW_HEIGHT, titleOf, wiresOf } from './shape.ts';

/** The output's marker has no `node`. */
export type MathsNode = Node<{ kernel: SoundKernel; wires: readonly Wire[]; node?: CheckedNode }>;

export function flowNodesOf(kernel: SoundKernel): MathsNode[] {
  const wires = wiresOf(kernel);
  return [...layoutOf(kernel)].map(([id, rect]) => ({
    ...flowBoxOf(id, rect),
    type: 'maths',
    data: { kernel, wires, node: nodeIn(kernel, id) },
  }));
}

export function flowEdgesOf(kernel: SoundKernel): FlowEdge[] {
  const wires = wiresOf(kernel);
  const dips = dipsOf(kernel, wires);
  return wires.map((wire, index) => {
    const { from, outlet, to } = wire;
    const isUsed = to === OUTPUT || kernel.checked.used.some(({ id }) => id === to);
    const className = isUsed ? `width-${outlet ? 1 : nodeIn(kernel, from)?.width}` : 'quiet-wire';
    return edgeOf(wire, { className, dip: dips[index], nameOf: (id) => nameOfEnd(kernel, id) });
  });
}

/** One number has a mask's diamond, and a vector an image's disc. */
const shapeOf = (width: Width): SocketType => (width === 1 ? 'mask' : 'image');

interface InletProps extends Inlet {
  readonly width: Width;
  readonly top: number;
  readonly wires: readonly Wire[];
}

function MathsInput({ to, socket, width, top, wires }: InletProps): ReactNode {
  const wire = wires.find((each) => each.to === to && each.socket === socket);
  return (
    <span data-width={width}>
      <Input
        to={to}
        socket={{ name: socket, type: shapeOf(width), top }}
        from={wire && { id: wire.from, socket: wire.outlet }}
      />
    </span>
  );
}

function Title({ node }: { readonly node: CheckedNode }): ReactNode {
  const { id, name, operation } = node;
  const renaming = useGraph((graph) => graph.renaming === id);
  function rename(label: string): void {
    if (label === titleOf(node)) return;
    editMaths('Rename node', (graph) => withName(graph, id, nameOfLabel(label)));
  }

  if (renaming) return <NameField name={titleOf(node)} onName={rename} />;
  return (
    <span title={operation.description} onDoubleClick={() => setRenaming(id)}>
      {titleOf(node)} {name !== undefined && <small>{operation.title}</small>}
    </span>
  );
}

function Card({ kernel, wires, node }: Required<MathsNode['data']>): ReactNode {
  const { id, operation, args, width } = node;
  const parts = partsOf(node, wires);
  const type = (socket: string, value: number): void =>
    void editMaths(`${titleOf(node)}: ${titleFrom(socket)} ${value}`, (graph) =>
      withSource(graph, { to: id, socket }, value),
    );
  return (
    <div
      id={toFlowId(id)}
      role="figure"
      aria-label={titleOf(node)}
      className={`${nodeStyles.card} ${styles.card}`}
      data-state={kernel.checked.used.includes(node) ? 'active' : 'neutral'}
    >
      <div className={nodeStyles.title} style={{ height: TITLE_HEIGHT }} data-width={width}>
        <Title node={node} />
        <Output type={shapeOf(width)} top={TITLE_HEIGHT / 2} title={titleFrom(NOUNS[width])} />
      </div>
      {parts.map(({ outlet, label }, row) => (
        <div key={outlet} className={styles.part} style={{ height: ROW_HEIGHT }}>
          {label}
          <Output type="mask" name={outlet} top={middleOfRow(row)} title={label} />
        </div>
      ))}
      {operation.inputs.map(({ name, fixed }, index) => {
        const { term = 0, width: needed = 1 } = args[index] ?? {};
        const top = middleOfRow(parts.length + index);
        return (
          <div key={name} className={styles.input} style={{ height: ROW_HEIGHT }}>
            {!fixed && <MathsInput to={id} socket={name} width={needed} top={top} wires={wires} />}
            {titleFrom(name)}
            {typeof term === 'number' && (
              <span className={`nodrag ${styles.value}`}>
                <NumberField
                  label={`${titleOf(node)} ${name}`}
                  value={term}
                  range={[-MAX_NUMBER, MAX_NUMBER]}
                  step={0.1}
                  format={String}
                  onCommit={(value) => type(name, value)}
                />
              </span>
            )}
          </div>
        );
      })}
    </div>
  );
}

function Contents({ data }: NodeProps<MathsNode>): ReactNode {
  const { kernel, wires, node } = data;
  if (node) return <Card {...data} node={node} />;
  const { output } = kernel.checked;
  const width = output === undefined ? 3 : widthOf(output);
  return (
    <div role="figure" aria-label="Output" className={nodeStyles.marker}>
      Output
      <MathsInput {...RESULT} width={width} top={MARKER.height / 2} wires={wires} />
    </div>
  );
}

export const MathsCard = memo(Contents, (before, after) => before.data === after.data);
