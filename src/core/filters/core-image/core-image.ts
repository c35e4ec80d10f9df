import { z } from 'zod';
import { TintypeError } from '../../errors.ts';
import { crossFade } from '../../operations/cross-fade.ts';
import { scaleOf, working } from '../../operations/picture.ts';
import { stretch } from '../../operations/resample.ts';
import { defineFilter, OPACITY } from '../define.ts';
import { structure } from '../parameter.ts';
import { applyCoreImageCall } from './apply.ts';
import { coreImageArgumentsOf } from './arguments.ts';
import { findCoreImageFilter } from './installed.ts';

export const coreImage = defineFilter({
  name: 'core-image',
  title: 'Core Image filter',
  category: 'system',
  description: 'Runs any of the filters that come with macOS, within the frame of its picture.',
  exemptions: { 'runs-on-a-picture': 'Its pixels are computed by macOS.' },
  inputs: {
    image: { type: 'image' },
    second: { type: 'image', optional: true },
    third: { type: 'image', optional: true },
    mask: { type: 'mask', optional: true },
  },
  output: 'image',
  params: {
    filter: structure(z.string().regex(/^\w{0,80}$/), {
      label: 'Filter',
      default: '',
      neutral: '',
      expectation: "a filter's name, such as CISepiaTone",
    }),
    values: structure(z.record(z.string(), z.unknown()), {
      label: 'Values',
      default: {},
      expectation: "the filter's own parameters, by name",
    }),
    opacity: OPACITY,
  },
  build(inputs, { filter: name, values, opacity }) {
    const { image, mask } = inputs;
    if (name === '') return image;
    const filter = findCoreImageFilter(name);
    if (!filter) throw new TintypeError(`The Core Image filter "${name}" is not on this system.`);

    const { size, value: main } = image;
    const wired = filter.images.flatMap(({ socket, key }) => {
      const picture = inputs[socket];
      return picture ? [{ key, value: working(stretch(picture, size, main.extent)) }] : [];
    });
    const call = {
      filter: name,
      imageKeys: wired.map(({ key }) => key),
      repeatsEdges: filter.repeatsEdges,
      args: coreImageArgumentsOf(filter, values, main.extent, scaleOf(image)),
      height: main.extent.height,
    };
    const images = wired.map(({ value }) => value);
    const value = applyCoreImageCall(call, images, main.extent);
    return crossFade(image, { size, form: 'working', value }, mask, opacity);
  },
});
