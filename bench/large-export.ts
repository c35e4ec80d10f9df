import { join } from 'node:path';
import sharp from 'sharp';
import { ms, times, type Finding, type Workbench } from './benchmark.ts';
import { exportCosts, peakOf } from './export.ts';

const PART = { width: 5000, height: 4000 };

/** The export of `export.ts`, of a 20 MP picture and of ten copies of it, so that detail is alike. */
export async function largeExport({ photo, scratch }: Workbench): Promise<Finding[]> {
  const [small, large] = [join(scratch, '20.jpg'), join(scratch, '200.jpg')];
  const part = await sharp(photo).resize(PART).raw().toBuffer({ resolveWithObject: true });
  const image = sharp(part.data, { raw: part.info }).jpeg({ quality: 90, optimiseCoding: false });
  await image.clone().toFile(small);
  await image
    .extend({ right: 4 * PART.width, bottom: PART.height, extendWith: 'repeat' })
    .toFile(large);

  const { few, many } = await exportCosts(
    { few: ['tintype', small], many: ['tintype', large] },
    3,
    scratch,
  );
  const ratio = many.milliseconds / few.milliseconds;
  return [
    {
      work: 'Four colour filters and sharpen, 200 MP JPEG to JPEG',
      measured: `${ms(many.milliseconds)}, ${times(ratio)} the ${ms(few.milliseconds)} of 20 MP`,
      target: 'at most 12×',
      met: ratio <= 12,
    },
    peakOf(many, 2000),
  ];
}
