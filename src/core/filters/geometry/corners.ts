import { TintypeError } from '../../errors.ts';
import type { Point } from '../../geometry.ts';
import { isConvex, type Quad } from '../../perspective.ts';
import type { BuildContext } from '../define.ts';
import { needOfInput, type Need } from '../needs.ts';
import { boolean, point, type PointParameter } from '../parameter.ts';
import { PAGES } from '../resource-kinds.ts';

export const CORNERS_GROUP = 'corner';

export type Corners<Each> = Readonly<
  Record<'topLeft' | 'topRight' | 'bottomRight' | 'bottomLeft', Each>
>;

export function namedCorners([topLeft, topRight, bottomRight, bottomLeft]: Quad): Corners<Point> {
  return { topLeft, topRight, bottomRight, bottomLeft };
}

export function quadOf({ topLeft, topRight, bottomRight, bottomLeft }: Corners<Point>): Quad {
  return [topLeft, topRight, bottomRight, bottomLeft];
}

export function cornerParameters(defaults: Quad, areNeutral: boolean): Corners<PointParameter> {
  const corner = (label: string, at: Point): PointParameter =>
    point({ label, default: at, group: CORNERS_GROUP, ...(areNeutral && { neutral: at }) });
  return {
    topLeft: corner('Top left', defaults[0]),
    topRight: corner('Top right', defaults[1]),
    bottomRight: corner('Bottom right', defaults[2]),
    bottomLeft: corner('Bottom left', defaults[3]),
  };
}

/** Takes the corners from the plainest page, sign or screen in the picture. */
export const FIND = boolean({ label: 'Find the corners', default: false, role: 'find-corners' });

function noPageIn(fileName?: string): string {
  const place = fileName === undefined ? 'the picture' : `"${fileName}"`;
  return `No page, sign or screen with straight edges was found in ${place}.`;
}

/** For the window, where the photo is on show. */
export const NO_PAGE: string = noPageIn();

export function pagesToFind({ find }: { readonly find: boolean }): {
  pages: Need<readonly Quad[]> | undefined;
} {
  return { pages: find ? needOfInput('image', PAGES) : undefined };
}

export function withFoundCorners<Values extends Corners<Point>>(
  values: Values,
  { resources: { pages }, fileNameAt }: BuildContext<{ pages: readonly Quad[] | undefined }>,
): Values {
  if (!pages) return values;
  const [page] = pages;
  if (!page) throw new TintypeError(noPageIn(fileNameAt('image')));
  return { ...values, ...namedCorners(page) };
}

export function requireConvex(quad: Quad, title: string): void {
  if (isConvex(quad)) return;
  throw new TintypeError(
    `${title} needs corners that go round a shape in order, with no dent and no three on a line.`,
  );
}
