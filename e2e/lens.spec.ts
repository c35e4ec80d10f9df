import sharp from 'sharp';
import { seriousViolations } from './support/accessibility.ts';
import { addAdjustment, sliderOf } from './support/adjustments.ts';
import { boxOf, expectColor, pictureOf, screenAt } from './support/canvas.ts';
import { dropFile } from './support/files.ts';
import { expect, test } from './support/launch.ts';

const GREY = [100, 100, 100] as const;
const CORNER = [0.03, 0.04] as const;

function greyPhotoBy(lens: string): Promise<Buffer> {
  return sharp({ create: { width: 600, height: 400, channels: 3, background: '#646464' } })
    .withExif({
      IFD0: { Make: 'Canon', Model: 'Canon EOS 6D' },
      IFD2: { LensModel: lens, FocalLength: '24/1', FNumber: '4/1' },
    })
    .jpeg()
    .toBuffer();
}

test('an unknown lens is named, another is searched for, and undo takes it back', async ({
  page,
}) => {
  await dropFile(page, 'wall.jpg', await greyPhotoBy('Nonesuch 24-105mm f/4'));
  await addAdjustment(page, 'Lens profile');
  const notice = page.getByText('no profile for the lens of wall.jpg, "Nonesuch 24-105mm f/4"');
  await expect(notice.first()).toBeVisible();
  await expectColor(page, CORNER, GREY);

  await page.getByRole('button', { name: 'Choose lens…' }).click();
  await page.keyboard.type('24-105 canon ef l usm');
  await expect(page.getByRole('option', { name: /^Canon EF 24-105mm/ })).toHaveCount(2);
  expect(await seriousViolations(page)).toEqual([]);
  await page.getByRole('option', { name: 'Canon EF 24-105mm f/4L IS USM' }).click();

  await expect(page.getByRole('textbox', { name: 'Focal length' })).toHaveValue('24 mm');
  await expect(sliderOf(page, 'Vignetting')).toBeVisible();
  await expect(notice).toHaveCount(0);
  const { x, y, width, height } = await boxOf(pictureOf(page));
  const corner = () => screenAt(page, x + CORNER[0] * width, y + CORNER[1] * height);
  await expect.poll(async () => (await corner()).data[1]).toBeGreaterThan(140);

  await page.keyboard.press('ControlOrMeta+z');
  await expect(page.getByText('No lens profile')).toBeVisible();
  await expectColor(page, CORNER, GREY);
});
