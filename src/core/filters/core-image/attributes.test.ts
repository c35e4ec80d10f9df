import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { unmetExpectation } from '../values.ts';
import { coreImageArgumentsOf } from './arguments.ts';
import { describeCoreImageFilters } from './attributes.ts';

/** From `{ Class: 'NSNumber' }` to `{ CIAttributeClass: 'NSNumber' }`. */
function input({ Type, ...rest }) {
  const all = { ...rest, Type: Type && `CIAttributeType${Type}` };
  return Object.fromEntries(
    Object.entries(all).map(([key, value]) => [`CIAttribute${key}`, value]),
  );
}

function entry(inputs, category = 'CICategoryBlur', name = 'CITest') {
  const attributes = Object.entries(inputs).map(([key, own]) => [key, input(own)]);
  const CIAttributeFilterCategories = ['CICategoryVideo', category];
  return {
    name,
    inputKeys: Object.keys(inputs),
    attributes: { ...Object.fromEntries(attributes), CIAttributeFilterCategories },
  };
}

const IMAGE = { Class: 'CIImage' };
const filterOf = (inputs) => describeCoreImageFilters([entry({ inputImage: IMAGE, ...inputs })])[0];
const argumentsOf = (filter, values, scale = 1) =>
  coreImageArgumentsOf(filter, values, { width: 200, height: 100 }, scale);

describe('an input', () => {
  it('that is a distance becomes a length, which previews scale within its limits', () => {
    const radius = { Class: 'NSNumber', Type: 'Distance', DisplayName: 'Size', Default: 8 };
    const filter = filterOf({ inputScale: { ...radius, Min: 1, SliderMin: 1, SliderMax: 100 } });
    expect(filter.params).toEqual({
      scale: {
        type: 'number',
        label: 'Size',
        default: 8,
        range: [1, 1e6],
        slider: [1, 100],
        step: 0.1,
        unit: 'px',
      },
    });
    expect(argumentsOf(filter, {}, 0.5)).toEqual([{ key: 'inputScale', number: 4 }]);
    expect(argumentsOf(filter, {}, 0.01)).toEqual([{ key: 'inputScale', number: 1 }]);
  });

  it('that is an angle is in degrees, clockwise', () => {
    const angle = { Class: 'NSNumber', Type: 'Angle', Default: Math.PI / 2, Identity: 0 };
    const filter = filterOf({ inputAngle: { ...angle, SliderMin: 0, SliderMax: Math.PI } });
    expect(filter.params.angle).toMatchObject({ default: -90, neutral: 0, slider: [-180, 0] });
    expect(argumentsOf(filter, { angle: 45 })[0].number).toBeCloseTo(-Math.PI / 4);
  });

  it('that is a position is a fraction from the top left', () => {
    const position = { Class: 'CIVector', Type: 'Position', Default: [150, 150] };
    const filter = filterOf({ inputCenter: position, inputTopRight: position });
    expect(filter.params.center.default).toEqual([0.5, 0.5]);
    expect(argumentsOf(filter, { center: [0.25, 0.25] })).toEqual([
      { key: 'inputCenter', vector: [50, 75] },
      { key: 'inputTopRight', vector: [200, 100] },
    ]);
  });

  it('that is a light is a point and a height, and a rectangle two corners', () => {
    const filter = filterOf({
      inputLight: { Class: 'CIVector', Type: 'Position3', Default: [0, 0, 150] },
      inputExtent: { Class: 'CIVector', Type: 'Rectangle', Default: [0, 0, 640, 80] },
    });
    expect(argumentsOf(filter, { extentFrom: [0.5, 0], extentTo: [0.25, 0.25] }, 0.5)).toEqual([
      { key: 'inputLight', vector: [0, 0, 75] },
      { key: 'inputExtent', vector: [50, 75, 50, 25] },
    ]);
  });

  it('that is any other vector is a number for each part, never scaled', () => {
    const filter = filterOf({
      inputNeutral: { Class: 'CIVector', Type: 'Offset', Default: [6500, 0] },
    });
    expect(argumentsOf(filter, { neutral_2: 7 }, 0.5)).toEqual([
      { key: 'inputNeutral', vector: [6500, 7] },
    ]);
  });

  it('may be a colour, a switch or a count', () => {
    const filter = filterOf({
      inputColor0: { Class: 'CIColor', Default: [1, 0.2, 0, 0.4] },
      inputUseGCR: { Class: 'NSNumber', Type: 'Boolean', Default: 1 },
      inputEV: { Class: 'NSNumber', Type: 'Count', Default: 6, Min: 1, Max: 64 },
    });
    expect(filter.params).toMatchObject({
      color0: { type: 'color', default: '#ff330066' },
      useGCR: { type: 'boolean', default: true },
      ev: { step: 1, slider: [1, 64], range: [1, 64] },
    });
    expect(argumentsOf(filter, { useGCR: false }).slice(0, 2)).toEqual([
      { key: 'inputColor0', color: [1, 0.2, 0, 0.4] },
      { key: 'inputUseGCR', number: 0 },
    ]);
  });

  it('that no control can hold keeps its default, and is named', () => {
    const filter = filterOf({ inputCubeData: { Class: 'NSData', DisplayName: 'Cube Data' } });
    expect(filter).toMatchObject({ params: {}, inputs: [], fixed: ['Cube Data'] });
  });

  it('gives a usable slider whichever attributes are missing or at odds', () => {
    const value = fc.constantFrom(0, 1, -1, 0.01, Math.PI, 300, -2e7, Infinity, NaN, 'x');
    const names = ['Default', 'Identity', 'Min', 'Max', 'SliderMin', 'SliderMax'];
    const attributes = fc.record(
      {
        ...Object.fromEntries(names.map((name) => [name, value])),
        Type: fc.constantFrom('Scalar', 'Angle', 'Distance', 'Count', 'Time'),
      },
      { requiredKeys: [] },
    );
    const usable = fc.property(attributes, (own) => {
      const { a } = filterOf({ inputA: { ...own, Class: 'NSNumber' } }).params;
      for (const each of [a.default, ...a.slider])
        expect(unmetExpectation(a, each)).toBeUndefined();
      expect(a.slider[1]).toBeGreaterThan(a.slider[0]);
      expect(a.step).toBeGreaterThan(0);
    });
    fc.assert(usable, { seed: 1, numRuns: 500 });
  });
});

describe('the listing', () => {
  it('gives the main image the first socket, and the others those that follow', () => {
    const [filter] = describeCoreImageFilters([
      entry({
        inputBackgroundImage: IMAGE,
        inputImage: IMAGE,
        inputMaskImage: IMAGE,
        inputShade: IMAGE,
      }),
    ]);
    expect(filter.images.map(({ socket, key }) => [socket, key])).toEqual([
      ['image', 'inputImage'],
      ['second', 'inputBackgroundImage'],
      ['third', 'inputMaskImage'],
    ]);
    expect(filter.fixed).toEqual(['Shade']);
  });

  it('is in order of category, without what is malformed or could draw nothing', () => {
    const listed = describeCoreImageFilters([
      entry({}, 'CICategoryNew', 'CIOdd'),
      entry({ inputImage: IMAGE }, 'CICategoryGeometryAdjustment', 'CIScale'),
      entry({ inputMessage: { Class: 'NSData' } }, 'CICategoryGenerator', 'CIBarcode'),
      entry({ inputImage: IMAGE }, 'CICategoryBlur', 'CIZoom'),
      { name: 'CIBroken' },
    ]);
    expect(
      listed.map(({ name, category, repeatsEdges }) => [name, category, repeatsEdges]),
    ).toEqual([
      ['CIZoom', 'Blur', true],
      ['CIScale', 'Geometry', false],
      ['CIOdd', 'Other', false],
    ]);
  });
});
