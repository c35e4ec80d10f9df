import type { ChannelShift, MeasuredFringes } from '../../lens/measured-fringes.ts';
import { axisIn } from '../../lens/optics.ts';
import { polynomialAt, weakened } from '../../lens/profile.ts';
import { alignChannels, type Radial } from '../../operations/radial.ts';
import { defineAdjustment } from '../define.ts';
import { needOfSource, type ResourceKind } from '../needs.ts';
import { FRACTION, number } from '../parameter.ts';
import { OPTICS } from '../resource-kinds.ts';

export const FRINGES: ResourceKind<MeasuredFringes, undefined> = { name: 'fringes' };

export const removeFringes = defineAdjustment({
  name: 'remove-fringes',
  title: 'Remove colour fringes',
  category: 'blur',
  stage: 'fringes',
  description:
    'Measures how far the lens drew red and blue from green, and moves them back. It needs no profile.',
  params: {
    amount: number({ ...FRACTION, label: 'Amount', default: 1, neutral: 0, range: [0, 2] }),
  },
  exemptions: { 'greys-stay-grey': 'Moving red and blue apart colours a grey edge.' },
  needs: () => ({ fringes: needOfSource('image', FRINGES), optics: needOfSource('image', OPTICS) }),
  adjust(image, { amount }, { resources: { fringes, optics } }) {
    const shiftOf = (shift: ChannelShift | undefined): Radial | undefined =>
      shift && {
        ...axisIn(image.size, optics, shift.axis),
        curve: weakened((radius) => polynomialAt(shift.magnification, radius), amount),
      };
    const shifts = { red: shiftOf(fringes.red), blue: shiftOf(fringes.blue) };
    return optics.toWorking ? alignChannels(image, shifts, optics.toWorking) : image;
  },
});
