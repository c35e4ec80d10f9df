import { create } from 'zustand';
import type { GraphNode } from '../../core/document/schema.ts';
import type { HslBand } from '../../core/filters/color/selective-hsl.ts';
import { selectNodes } from './photos/editing.ts';
import { currentPhoto } from './photos/store.ts';
import type { Brush, BrushType } from './brush-kinds.ts';

/** Tools that set a node's values from spots on the photo. */
export type PickerKind = 'target' | 'neutral' | 'focus' | 'color' | 'corners';

export type Tool =
  { readonly kind: 'crop' } | { readonly kind: PickerKind | 'brush'; readonly node: string };

export type HslAmount = 'Hue' | 'Saturation' | 'Luminance';

interface ToolsState {
  /** Handles are not tools in this sense: they follow the selection. */
  readonly tool?: Tool;
  readonly showsMask: boolean;
  readonly brushes: Readonly<Partial<Record<BrushType, Brush>>>;
  /** What the target tool changes. */
  readonly amount: HslAmount;
  /** The band that each Selective HSL node has open, by id. */
  readonly bands: Readonly<Record<string, HslBand>>;
  /** The Selective HSL node whose open band is the only colour shown. */
  readonly isolated?: string;
}

export const useTools = create<ToolsState>(() => ({
  showsMask: true,
  brushes: {},
  amount: 'Saturation',
  bands: {},
}));

export function putToolDown(): void {
  useTools.setState({ tool: undefined });
}

export function holdsPicker(kind: PickerKind, node: string, tool: Tool | undefined): boolean {
  return tool?.kind === kind && tool.node === node;
}

export function takePicker(kind: PickerKind, node: string): void {
  if (!currentPhoto()?.selection.includes(node)) selectNodes([node]);
  useTools.setState({ tool: { kind, node } });
}

/** Its corners lie on the picture as it was before, so they are a tool's, and not plain handles. */
export function choosesCorners({ type }: GraphNode): boolean {
  return type === 'perspective-correct';
}

export function bandOf(node: string, { bands }: ToolsState = useTools.getState()): HslBand {
  return bands[node] ?? 'red';
}

export function openBand(node: string, band: HslBand): void {
  useTools.setState(({ bands }) => ({ bands: { ...bands, [node]: band } }));
}

export function showEveryBand(node: string): void {
  if (useTools.getState().isolated === node) useTools.setState({ isolated: undefined });
}
