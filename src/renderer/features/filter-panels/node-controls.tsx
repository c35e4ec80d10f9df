import { memo, type ComponentType, type ReactNode } from 'react';
import type { GraphNode } from '../../../core/document/schema.ts';
import { findFilter } from '../../../core/filters/catalogue.ts';
import { ParameterList, type FilterPanelProps } from '../parameters/index.ts';
import { NodeNotices, NodeProgress } from '../resources/index.ts';
import { BigEyesPanel } from './big-eyes.tsx';
import { BrushPanel } from './brush.tsx';
import { ChannelMixerPanel } from './channel-mixer.tsx';
import { ColorGradePanel } from './color-grade.tsx';
import { ColorMaskPanel } from './color-mask.tsx';
import { ConvolvePanel } from './convolve.tsx';
import { CoreImagePanel } from './core-image.tsx';
import { CropSummaryPanel } from './crop.tsx';
import { CurvesPanel } from './curves.tsx';
import { CustomKernelPanel } from './custom-kernel.tsx';
import { DetailPanel } from './detail.tsx';
import { GradientMapPanel } from './gradient-map.tsx';
import { HistogramMatchPanel } from './histogram-match.tsx';
import { LensBlurPanel } from './lens-blur.tsx';
import { LensProfilePanel } from './lens-profile.tsx';
import { LevelsPanel } from './levels.tsx';
import { LutPanel } from './lut.tsx';
import { PalettePanel } from './palette.tsx';
import { PerspectiveCorrectPanel, PerspectiveTransformPanel } from './perspective.tsx';
import { RawCurvePanel } from './raw-curve.tsx';
import { ResizePanel } from './resize.tsx';
import { SelectiveHslPanel } from './selective-hsl.tsx';
import { RadialMaskPanel, ShapedMaskPanel } from './shaped-masks.tsx';
import { SourcePanel } from './source.tsx';
import { VariableBlurPanel } from './variable-blur.tsx';
import { WhiteBalancePanel } from './white-balance.tsx';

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
  kernel: CustomKernelPanel,
  levels: LevelsPanel,
  lut: LutPanel,
  palette: PalettePanel,
  'selective-hsl': SelectiveHslPanel,
  'raw-curve': RawCurvePanel,
  'white-balance': WhiteBalancePanel,
  denoise: DetailPanel,
  'capture-sharpen': DetailPanel,
  'variable-blur': VariableBlurPanel,
  'lens-blur': LensBlurPanel,
  'lens-profile': LensProfilePanel,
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
  return (
    <>
      <NodeProgress node={node} />
      <NodeNotices node={node} />
      <Panel node={node} filter={filter} />
    </>
  );
});
