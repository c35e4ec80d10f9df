import { mkdirSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { useScratchFolder } from '../../../testing/scratch-folder.ts';
import type { LensChoice } from '../../core/lens/found-lens.ts';
import { polynomialAt } from '../../core/lens/profile.ts';
import { matcherOf } from '../../core/lens/search.ts';
import type { Shot } from '../metadata/shot.ts';
import { readBundled, readLensIndex } from './database.ts';
import { lensNamed } from './identify.ts';
import { findCamera, indexLenses, lensesFor } from './lens-index.ts';
import { parseLensDatabase } from './lensfun-xml.ts';
import { lookUpLens } from './look-up.ts';

const scratch = useScratchFolder();
const index = indexLenses(parseLensDatabase(await readBundled()));

const CAMERAS = {
  '6D': ['Canon', 'Canon EOS 6D'],
  '80D': ['Canon', 'Canon EOS 80D'],
  D7000: ['NIKON CORPORATION', 'NIKON D7000'],
  Z6: ['NIKON CORPORATION', 'NIKON Z 6'],
  A7: ['SONY', 'ILCE-7M3'],
  XT3: ['FUJIFILM', 'X-T3'],
  EM5: ['OLYMPUS IMAGING CORP.', 'E-M5'],
  G9: ['Panasonic', 'DC-G9'],
  K3: ['RICOH IMAGING COMPANY, LTD.', 'PENTAX K-3'],
  M10: ['Leica Camera AG', 'LEICA M10'],
  RX100: ['SONY', 'DSC-RX100M3'],
  G2: ['Canon', 'Canon PowerShot G2'],
  XS: ['Apple', 'iPhone XS'],
  unheard: ['Canon', 'Canon EOS R99'],
} as const;
type CameraName = keyof typeof CAMERAS;

const AS_SHOT: LensChoice = { lens: '', focalLength: 0, aperture: 0, cropFactor: 0 };
const ZOOM = 'EF24-105mm f/4L IS USM';
const WIDE = { focalLength: 24, aperture: 4 };

function lookUp(
  camera: CameraName,
  lens: string,
  more: Partial<Shot> = {},
  choice = {},
  size = { width: 600, height: 400 },
) {
  const [make, model] = CAMERAS[camera];
  const shot = { make, model, lensNames: lens ? [lens] : [], ...more };
  return lookUpLens(index, { name: 'a.jpg', size, shot }, { ...AS_SHOT, ...choice });
}

describe('names as cameras write them', () => {
  test.each<[CameraName, string, RegExp]>([
    ['6D', ZOOM, /^Canon EF 24-105mm f\/4L IS USM$/],
    ['6D', 'EF24-105mm f/4L IS II USM', /24-105mm f\/4L IS II USM$/],
    ['6D', 'EF70-200mm f/2.8L IS II USM +2x III', /IS II USM \+ EF 2×/],
    ['6D', '35mm F1.4 DG HSM | Art 012', /^Sigma 35mm f\/1.4 DG HSM/],
    ['6D', 'TAMRON SP 24-70mm F/2.8 Di VC USD A007', /^Tamron SP 24-70mm f\/2.8 Di VC USD$/],
    ['80D', 'EF-S18-55mm f/3.5-5.6', /^Canon EF-S 18-55mm f\/3.5-5.6$/],
    ['80D', 'EF-S18-55mm f/3.5-5.6 IS STM', /18-55mm f\/3.5-5.6 IS STM$/],
    ['D7000', '18.0-105.0 mm f/3.5-5.6', /Nikkor AF-S 18-105mm/],
    ['Z6', 'NIKKOR Z 24-70mm f/4 S', /Nikkor Z 24-70mm f\/4 S$/],
    ['Z6', 'VR 70-200mm f/2.8E', /70-200mm f\/2.8E FL ED VR$/],
    ['A7', 'FE 24-70mm F2.8 GM', /^Sony FE 24-70mm f\/2.8 GM$/],
    ['A7', 'E 28-75mm F2.8 A063', /^Tamron 28-75mm.*G2/],
    ['A7', 'ZEISS Batis 2/25', /Batis 25mm f\/2$/],
    ['A7', ZOOM, /^Canon EF 24-105mm f\/4L IS USM$/],
    ['XT3', 'XF18-55mmF2.8-4 R LM OIS', /^Fujifilm XF 18-55mm/],
    ['EM5', 'OLYMPUS M.12-40mm F2.8', /M.Zuiko Digital ED 12-40mm/],
    ['G9', 'LUMIX G 20/F1.7 II', /Lumix G 20mm f\/1.7 II/],
    ['G9', 'LEICA DG 12-60/F2.8-4.0', /Vario-Elmarit 12-60mm/],
    ['K3', 'smc PENTAX-DA 18-135mm F3.5-5.6 ED AL [IF] DC WR', /Pentax-DA 18-135mm/],
    ['M10', 'Summicron-M 1:2/28 ASPH.', /Summicron-M 1:2\/28/],
    ['RX100', '24-70mm F1.8-2.8', /RX100 III/],
    ['G2', '', /^Canon PowerShot G2 & compatibles$/],
  ])('on the %s, "%s"', (camera, written, name) => {
    expect(lookUp(camera, written).name).toMatch(name);
  });

  test.each<[string, CameraName, string]>([
    ['a later generation', '6D', 'EF70-200mm f/2.8L IS III USM'],
    ['the lens without its stabiliser', '6D', 'EF300mm f/4L USM'],
    ['another aperture', '6D', 'EF24-105mm f/2.8L IS USM'],
    ['another maker’s', '6D', 'TOKINA 24-105mm f/4'],
    ['another line of the same maker’s', 'A7', 'SAMYANG AF 50mm F1.4'],
    ['a converter that was not measured', '6D', `${ZOOM} +1.4x`],
    ['a focal length alone', '6D', '50mm'],
  ])('%s is not mistaken for a known lens, and is named', (_, camera, written) => {
    const { name, profile, notices } = lookUp(camera, written);
    expect([name, profile]).toEqual([undefined, {}]);
    expect(notices).toEqual([`There is no profile for the lens of a.jpg, "${written}".`]);
  });

  test('a phone’s other camera does not get the profile of its main one', () => {
    expect(lookUp('XS', '', { focalLength: 4.25 }).name).toMatch(/4.25mm/);
    expect(lookUp('XS', '', { focalLength: 6 }).name).toBeUndefined();
  });

  test('bare numbers are told apart by Nikon’s note, and a guess is owned up to', () => {
    const named = (lensTraits?: Shot['lensTraits']) =>
      lookUp('D7000', '18.0-55.0 mm f/3.5-5.6', { lensTraits });
    expect(named({ vr: false }).name).not.toMatch(/VR/);
    expect(named({ vr: true, afp: true }).name).toMatch(/AF-P.*VR/);
    expect(named().notices[0]).toMatch(/is taken to be the Nikon.*could also be/);
  });

  test('bare numbers that fit several makers’ lenses are not guessed at', () => {
    const { name, notices } = lookUp('80D', '17-50mm');
    expect(name).toBeUndefined();
    expect(notices[0]).toMatch(/^"17-50mm" could be the .*Choose the lens/);
  });
});

describe('choosing by hand', () => {
  test('every lens is found again by its own name', () => {
    const some = index.lenses.filter((_, at) => at % 20 === 0);
    expect(some.length).toBeGreaterThan(60);
    for (const lens of some) expect(lensNamed(index, lens.name, undefined).lens).toBe(lens);
  });

  test('the choice comes before what the photo says', () => {
    const choice = { lens: 'canon 24-105mm f/4 L IS USM', ...WIDE };
    const chosen = lookUp('6D', 'EF50mm f/1.8 II', { focalLength: 50, aperture: 8 }, choice);
    expect(chosen.profile).toEqual(lookUp('6D', ZOOM, WIDE).profile);
    expect(chosen.profile.vignetting).toBeDefined();
  });

  test('what is still missing is asked for, and a prime lens needs no focal length', () => {
    expect(lookUp('6D', ZOOM).notices[0]).toMatch(/Give the focal length/);
    expect(lookUp('6D', ZOOM, { focalLength: 24 }).notices[0]).toMatch(/its aperture/);
    expect(lookUp('6D', '', {}, { lens: 'EF50mm f/1.8 STM' }).focalLength).toBe(50);
    expect(lookUp('6D', ZOOM, WIDE, { lens: 'Nonesuch' }).notices[0]).toMatch(/"Nonesuch"/);
  });

  test('a search takes parts in any order, and lists what fits the camera first', () => {
    const camera = findCamera(index, { make: 'FUJIFILM', model: 'X-T3' }, 1.5);
    const all = lensesFor(index, camera).map(({ name }) => name);
    const names = all.filter(matcherOf('1.4 35'));
    expect(names[0]).toMatch(/^Fujifilm XF 35mm f\/1.4/);
    expect(names.some((name) => name.startsWith('Sigma 35mm'))).toBe(true);
    expect(names.filter((name) => /\b135mm/.test(name))).toEqual([]);
    expect(all.filter(matcherOf('(.*'))).toHaveLength(index.lenses.length);
  });
});

describe('sensors', () => {
  const lightAt = (radius: number, { profile }: ReturnType<typeof lookUp>): number =>
    polynomialAt(profile.vignetting ?? [NaN], radius);
  const PRIME = 'FE 55mm F1.8 ZA';
  const open = { focalLength: 55, aperture: 1.8 };
  const whole = lookUp('A7', PRIME, open);

  test('a camera in crop mode sees the middle of the lens’s field', () => {
    const cropMode = lookUp('A7', PRIME, { ...open, cropFactor: 1.2 });
    expect(lightAt(1, cropMode)).toBeCloseTo(lightAt(1 / 1.2, whole), 6);
  });

  test('a square or 16:9 photo is the middle of the frame, and an upright one all of it', () => {
    const shaped = (width: number, height: number) =>
      lightAt(1, lookUp('A7', PRIME, open, {}, { width, height }));
    const corner = Math.hypot(36, 24);
    expect(shaped(400, 600)).toBe(lightAt(1, whole));
    expect(shaped(400, 400)).toBeCloseTo(lightAt(Math.hypot(24, 24) / corner, whole), 6);
    expect(shaped(640, 360)).toBeCloseTo(lightAt(Math.hypot(36, 20.25) / corner, whole), 6);
  });

  test('an unknown camera’s size comes from its EXIF', () => {
    expect(lookUp('unheard', ZOOM, { ...WIDE, sensorCropFactor: 1.6 }).cropFactor).toBe(1.6);
  });

  test('a profile is not stretched beyond the sensor that it was measured on', () => {
    const { profile, notices } = lookUp('A7', 'E 55-210mm F4.5-6.3 OSS', { focalLength: 55 });
    expect(profile).toEqual({});
    expect(notices[0]).toMatch(/only been measured on a smaller sensor/);
  });
});

test('what a file has had corrected is not corrected again', () => {
  const { profile, notices } = lookUp('6D', ZOOM, {
    ...WIDE,
    corrected: ['distortion', 'vignetting'],
  });
  expect(Object.keys(profile)).toEqual(['fringes']);
  expect(notices).toEqual([expect.stringMatching(/own correction of distortion and vignetting/)]);
});

test('the user’s own profiles join the database, and one that is malformed does no harm', async () => {
  mkdirSync(scratch('own'));
  writeFileSync(scratch('own', 'a-broken.xml'), '<lensdatabase><lens><model>Half');
  writeFileSync(
    scratch('own', 'mine.xml'),
    `<lensdatabase version="1"><lens><maker>Home</maker><model>Home &amp; made 40mm f/8</model>
      <mount>M42</mount><cropfactor>1</cropfactor><calibration>
      <!-- <distortion model="poly3" focal="40" k1="0.5"/> -->
      <distortion model='poly3' focal='40' k1='-0.02'/><tca model="linear" focal="40" kr="oops"/>
      </calibration></lens></lensdatabase>`,
  );
  const joined = await readLensIndex(scratch('own'));
  const photo = { name: 'a.jpg', size: { width: 3, height: 2 }, shot: { lensNames: [] } };
  const { name, profile, unmeasured } = lookUpLens(joined, photo, {
    ...AS_SHOT,
    lens: 'home made',
  });
  expect([name, unmeasured]).toEqual(['Home & made 40mm f/8', ['fringes', 'vignetting']]);
  expect(profile.distortion?.[0]).toBe(1.02);
  expect(joined.lenses).toHaveLength(index.lenses.length + 1);
});
