import { memo } from 'react';
import type { ComponentType, ReactNode } from 'react';
import type { GraphNode } from '../../core/document/schema.ts';
import { findFilter } from '../../core/filters/catalogue.ts';
import { BigEyesPanel } from './panels/big-eyes.tsx';
import { BrushPanel } from './panels/brush.tsx';
import { ColorMaskPanel } from './panels/color-mask.tsx';
import { ConvolvePanel } from './panels/convolve.tsx';
import { CoreImagePanel } from './panels/core-image.tsx';
import { CropSummaryPanel } from './panels/crop.tsx';
import { LensBlurPanel } from './panels/lens-blur.tsx';
import { ChannelMixerPanel } from './panels/channel-mixer.tsx';
import { ColorGradePanel } from './panels/color-grade.tsx';
import { CurvesPanel } from './panels/curves.tsx';
import { GradientMapPanel } from './panels/gradient-map.tsx';
import { HistogramMatchPanel } from './panels/histogram-match.tsx';
import { KernelPanel } from './panels/kernel.tsx';
import { LevelsPanel } from './panels/levels.tsx';
import { LutPanel } from './panels/lut.tsx';
import { PalettePanel } from './panels/palette.tsx';
import { PerspectiveCorrectPanel, PerspectiveTransformPanel } from './panels/perspective.tsx';
import { RadialMaskPanel } from './panels/radial-mask.tsx';
import { ResizePanel } from './panels/resize.tsx';
import { SelectiveHslPanel } from './panels/selective-hsl.tsx';
import { ShapedMaskPanel } from './panels/shaped-mask.tsx';
import { SourcePanel } from './panels/source.tsx';
import { VariableBlurPanel } from './panels/variable-blur.tsx';
import { WhiteBalancePanel } from './panels/white-balance.tsx';
import { ParameterList } from './parameter-control.tsx';
import type { FilterPanelProps } from './parameter-control.tsx';

/** Filters that need more than a list of their parameters. */
const PANELS: Readonly<Record<string, ComponentType<FilterPanelProps>>> = {
  source: SourcePanel,
  'core-image': CoreImagePanel,
  'channel-mixer': ChannelMixerPanel,
  'color-grade': ColorGradePanel,
  convolve: ConvolvePanel,
  curves: CurvesPanel,
  'gradient-map': GradientMapPanel,
  'histogram-match': HistogramMatchPanel,
  kernel: KernelPanel,
  levels: LevelsPanel,
  lut: LutPanel,
  palette: PalettePanel,
  'selective-hsl': SelectiveHslPanel,
  'white-balance': WhiteBalancePanel,
  'variable-blur': VariableBlurPanel,
  'lens-blur': LensBlurPanel,
  crop: CropSummaryPanel,
  resize: ResizePanel,
  'perspective-correct': PerspectiveCorrectPanel,
  'perspective-transform': PerspectiveTransformPanel,
  liquify: BrushPanel,
  'big-eyes': BigEyesPanel,
  'radial-mask': RadialMaskPanel,
  'linear-mask': ShapedMaskPanel,
  'band-mask': ShapedMaskPanel,
  'brush-mask': BrushPanel,
  'color-mask': ColorMaskPanel,
};

/** All the controls of one node. */
export const NodeControls = memo(({ node }: { readonly node: GraphNode }): ReactNode => {
  const filter = findFilter(node.type);
  if (!filter) return null;
  const Panel = PANELS[filter.name] ?? ParameterList;
  return <Panel node={node} filter={filter} />;
});
