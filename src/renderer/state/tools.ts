import { create } from 'zustand';
import type { GraphNode } from '../../core/document/schema.ts';
import type { HslBand } from '../../core/filters/color/selective-hsl.ts';
import { BRUSH_KINDS, type Brush, type BrushType } from './brush-kinds.ts';
import { selectNodes } from './photos/editing.ts';
import { currentPhoto } from './photos/store.ts';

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

export function takeTool(tool: Tool): void {
  useTools.setState({ tool });
}

export function putToolDown(): void {
  useTools.setState({ tool: undefined });
}

export function holdsPicker(kind: PickerKind, node: string, tool: Tool | undefined): boolean {
  return tool?.kind === kind && tool.node === node;
}

export function takePicker(kind: PickerKind, node: string): void {
  if (!currentPhoto()?.selection.includes(node)) selectNodes([node]);
  takeTool({ kind, node });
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

export function isolateBand(node: string): void {
  useTools.setState({ isolated: node });
}

export function showEveryBand(node: string): void {
  if (useTools.getState().isolated === node) useTools.setState({ isolated: undefined });
}

/** For another photo, whose nodes are not these. */
export function resetTools(): void {
  useTools.setState({ tool: undefined, isolated: undefined, bands: {} });
}

export function tintMask(showsMask: boolean): void {
  useTools.setState({ showsMask });
}

export function setTargetAmount(amount: HslAmount): void {
  useTools.setState({ amount });
}

export function brushOf(type: BrushType, { brushes } = useTools.getState()): Brush {
  return brushes[type] ?? BRUSH_KINDS[type].first;
}

export function setBrush(type: BrushType, change: Partial<Brush>): void {
  useTools.setState(({ brushes }) => ({
    brushes: { ...brushes, [type]: { ...brushOf(type), ...change } },
  }));
}
