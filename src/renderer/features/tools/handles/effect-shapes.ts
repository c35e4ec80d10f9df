import { mapPoint } from '../../../../core/affine.ts';
import { eyeRadiusOf } from '../../../../core/filters/distort/big-eyes.ts';
import { namedCorners, quadOf, type Corners } from '../../../../core/filters/geometry/corners.ts';
import { mapOfPose, type Pose } from '../../../../core/filters/geometry/transform.ts';
import { vignetteRadiiOf } from '../../../../core/filters/stylise/vignette.ts';
import { inFractions, inPixels, type Point } from '../../../../core/geometry.ts';
import { apply } from '../../../../core/homography.ts';
import {
  cornersOf,
  distanceBetween,
  isConvex,
  mapQuad,
  ontoQuad,
  type Quad,
} from '../../../../core/perspective.ts';
import type { Eyes } from '../../../../core/vision.ts';
import { tidyFraction } from '../../../state/photos/set-params.ts';
import { describedShape } from './described-shape.ts';
import {
  joined,
  pointHandle,
  ring,
  type Guide,
  type Handle,
  type Setting,
  type Shape,
} from './shape.ts';

function outline(quad: Quad): Guide {
  return { points: [...quad, quad[0]] };
}

/** Four corners, and thirds in their perspective. A corner stops short of making a dent. */
export function corners(setting: Setting): Shape {
  const named = namedCorners(quadOf(setting.values as Corners<Point>));
  const quad = mapQuad(quadOf(named), (corner) => inPixels(corner, setting.size));
  const map = ontoQuad({ width: 3, height: 3 }, quad);
  const third = (...ends: Point[]): Guide => ({
    points: ends.map((end) => apply(map, end)),
    faint: true,
  });
  const thirds = isConvex(quad)
    ? [1, 2].flatMap((at) => [third([at, 0], [at, 3]), third([0, at], [3, at])])
    : [];
  const handles = Object.keys(named).map((name): Handle => {
    const handle = pointHandle(name, setting);
    function movedTo(point: Point): ReturnType<Handle['movedTo']> {
      const moved = handle.movedTo(point);
      return isConvex(quadOf({ ...named, ...moved })) || !isConvex(quad) ? moved : {};
    }
    return { ...handle, movedTo };
  });
  return { guides: [outline(quad), ...thirds], handles };
}

/** The picture's outline where it now lies, scaled by a corner. */
export function pose(setting: Setting): Shape {
  const { size } = setting;
  const values = setting.values as Pose;
  const map = mapOfPose(size, values);
  const quad = mapQuad(cornersOf([0, 0, size.width, size.height]), (corner) =>
    mapPoint(map, corner),
  );
  const center = inPixels(values.center, size);
  const scale: Handle = {
    label: 'Scale',
    role: 'size',
    at: quad[2],
    movedTo: (point) => ({
      scale: (values.scale * distanceBetween(center, point)) / distanceBetween(center, quad[2]),
    }),
  };
  return joined({ guides: [outline(quad)], handles: [scale] }, describedShape(setting));
}

/** The ellipse where the shade is half done, and the one where it starts. */
export function vignette(setting: Setting): Shape {
  const { size = 0, feather = 0, roundness = 0 } = setting.values as Record<string, number>;
  const center = pointHandle('center', setting);
  const [x, y] = center.at;
  const [across, down] = vignetteRadiiOf(setting.size, roundness);
  const start = Math.max(size - feather / 2, 0);
  const shareAt = (point: Point): number =>
    Math.hypot((point[0] - x) / across, (point[1] - y) / down);
  const onRing = (share: number, way: number): Point => [
    x + way * share * across * Math.SQRT1_2,
    y + share * down * Math.SQRT1_2,
  ];
  return {
    guides: [
      { points: ring(center.at, [size * across, size * down]) },
      { points: ring(center.at, [start * across, start * down]), faint: true },
    ],
    handles: [
      {
        label: 'Size',
        role: 'size',
        at: onRing(size, 1),
        movedTo: (point) => ({ size: shareAt(point) }),
      },
      {
        label: 'Feather',
        role: 'size',
        at: onRing(start, -1),
        movedTo: (point) => ({ feather: 2 * (size - shareAt(point)) }),
      },
      center,
    ],
  };
}

export function eyes({ values, size }: Setting): Shape {
  const pairs = (values['eyes'] ?? []) as readonly Eyes[];
  const shapes = pairs.flatMap((pair, face) =>
    pair.map((eye, side): Shape => {
      const [at, radius] = [inPixels(eye, size), eyeRadiusOf(pair, size)];
      const handle: Handle = {
        label: `${side === 0 ? 'Left' : 'Right'} eye${pairs.length > 1 ? ` ${face + 1}` : ''}`,
        role: 'spot',
        at,
        movedTo(point) {
          const moved = inFractions(point, size).map(tidyFraction);
          return {
            eyes: pairs.map((each) =>
              each === pair ? pair.map((old, index) => (index === side ? moved : old)) : each,
            ),
          };
        },
      };
      return { guides: [{ points: ring(at, [radius, radius]), faint: true }], handles: [handle] };
    }),
  );
  return joined(...shapes);
}
