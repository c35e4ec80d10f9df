import { join } from 'node:path';
import sharp from 'sharp';
import { photoDocument } from '../../../src/core/graph/recipe.ts';
import { lensIndex } from '../../../src/engine/lenses/database.ts';
import { lookUpLens } from '../../../src/engine/lenses/look-up.ts';
import { distortionCurve, polynomialAt } from '../../../src/core/lens/profile.ts';
import { softStep, withFringes } from '../../../testing/lens-scenes.ts';
import { encode, raster, type Raster } from '../../../testing/raster.ts';
import { chain, figure, type Pictures, type Studio } from '../figure.ts';
import { screenshot } from '../screenshot.ts';

const CHOICE = {
  lens: 'Canon EF 24-105mm f/4L IS USM',
  focalLength: 24,
  aperture: 4,
  cropFactor: 1,
};

async function photoOf({ folder }: Studio, { width, height, data }: Raster) {
  const path = join(folder, 'scene.png');
  const codes = Uint8ClampedArray.from(data, (light) => 255 * encode(light));
  await sharp(codes, { raw: { width, height, channels: 4 } }).toFile(path);
  return photoDocument(path);
}

/** How far a place is from the nearest of lines that are `period` apart. */
const fromLines = (at: number, period: number): number =>
  Math.abs((((at % period) + period) % period) - period / 2);

export const pictures: Pictures = {
  async 'lens-profile'(studio) {
    const size = { width: 900, height: 600 };
    const { profile } = lookUpLens(
      await lensIndex(),
      { name: '', size, shot: { lensNames: [] } },
      CHOICE,
    );
    const corner = Math.hypot(450, 300);
    const tiles = raster(size.width, size.height, (x, y) => {
      const radius = Math.hypot(x - 449.5, y - 299.5) / corner;
      let factor = 1;
      for (let round = 0; round < 6; round++) factor = distortionCurve(profile)(radius / factor);
      const joint = Math.min(...[x - 449.5, y - 299.5].map((at) => fromLines(at / factor, 78)));
      const light =
        polynomialAt(profile.vignetting ?? [1], radius) * (0.15 + 0.85 * softStep(joint - 2));
      return [0.55 * light, 0.62 * light, 0.68 * light];
    });
    const photo = await photoOf(studio, tiles);
    const corrected = chain(photo, { type: 'lens-profile', params: { ...CHOICE, fringes: 0 } });
    return figure(
      studio.engine,
      { 'A tiled wall at 24 mm and f/4': photo, 'With the lens’s profile': corrected },
      436,
    );
  },

  async 'remove-fringes'(studio) {
    const panes = (x: number, y: number): number[] => {
      const bar = Math.min(fromLines(x + 0.2 * y, 44), fromLines(y - 0.2 * x, 44));
      return Array<number>(3).fill(0.02 + 0.75 * softStep(bar - 5));
    };
    const shifts = { red: (r: number) => 1.6 * r, blue: (r: number) => -1.2 * r };
    const photo = await photoOf(studio, withFringes(panes, { width: 900, height: 600, ...shifts }));
    const corner = { type: 'crop', params: { x: 0.02, y: 0.02, width: 0.12, height: 0.12 } };
    return figure(
      studio.engine,
      {
        'A corner, at 400%': chain(photo, corner),
        'Remove colour fringes': chain(photo, { type: 'remove-fringes' }, corner),
      },
      436,
    );
  },

  async defringe(studio) {
    const scene = raster(218, 145, (x, y) => {
      const [dx, dy] = [x - 160, y - 72];
      const fromBranch = Math.min(
        Math.abs(x - 30 - 0.25 * y) - 9,
        Math.abs(y + 0.9 * x - 105) * 0.74 - 5 + Math.max(45 - x, 0),
      );
      const petals = softStep(30 + 10 * Math.cos(5 * Math.atan2(dy, dx)) - Math.hypot(dx, dy));
      // Red and blue are out of focus, so the sky's light spills further in them.
      const [sharpSky, softSky] = [softStep(fromBranch), 4 * softStep(fromBranch / 2.2 - 0.3)];
      return [0.35, 0.07, 0.55].map((petal, channel) => {
        const sky = Math.min(
          0.02 + (channel === 1 ? sharpSky : softSky * (channel ? 1 : 0.6)),
          0.95,
        );
        return sky + petals * (petal - sky);
      });
    });
    const photo = await photoOf(studio, scene);
    return figure(
      studio.engine,
      {
        'A branch and a flower, at 200%': photo,
        'Defringe, with a widest fringe of 14 px': chain(photo, {
          type: 'defringe',
          params: { width: 14 },
        }),
      },
      436,
    );
  },

  'lens-panel': (studio) =>
    screenshot(studio, async (page) => {
      await page.getByRole('button', { name: 'Add adjustment' }).click();
      await page.getByRole('menuitem', { name: 'Lens profile' }).click();
      await page.getByRole('button', { name: 'Choose lens…' }).click();
      await page.getByRole('combobox', { name: 'Search lenses' }).fill('canon 24-105');
      await page.getByRole('option', { name: 'Canon EF 24-105mm f/4L IS USM' }).click();
      for (const [name, value] of Object.entries({ 'Focal length': '35', Aperture: '5.6' })) {
        await page.getByRole('textbox', { name }).fill(value);
        await page.keyboard.press('Enter');
      }
      await page.getByRole('slider', { name: 'Vignetting' }).waitFor();
    }),
};
