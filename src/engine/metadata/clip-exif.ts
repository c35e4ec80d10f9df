import { field, type Field } from '../containers/tiff-directory.ts';
import { exifOfDirectories, type Exif } from './exif.ts';

type Entry = [tag: number, field: Field];

// prettier-ignore
const TAGS = {
  make: 271, model: 272, version: 36864, taken: 36867, digitized: 36868, takenZone: 36881,
  digitizedZone: 36882, gpsVersion: 0, northOrSouth: 1, latitude: 2, eastOrWest: 3, longitude: 4,
};

/** ISO 8601. Phones write the time on the wall and its zone; containers have only UTC. */
const DATE = /^(\d{4})-(\d\d)-(\d\d)[T ](\d\d:\d\d:\d\d)(?:\.\d+)?(?:(Z)|([+-]\d\d):?(\d\d))?/;
/** ISO 6709, in degrees. */
const POSITION = /^([+-]\d\d(?:\.\d+)?)([+-]\d{3}(?:\.\d+)?)(?![\d.])/;

/** When, where and with what a clip was shot, from its tags as FFmpeg names them. */
export function exifOfClip(tags: Readonly<Record<string, string>>): Exif | undefined {
  // Matroska has them in capitals.
  const lowered = new Map(Object.entries(tags).map(([name, value]) => [name.toLowerCase(), value]));
  const said = (apple: string, usual: string): string =>
    lowered.get(`com.apple.quicktime.${apple}`) ?? lowered.get(usual) ?? '';
  const camera = (['make', 'model'] as const).flatMap((name): Entry[] =>
    said(name, name) ? [[TAGS[name], text(said(name, name))]] : [],
  );
  return exifOfDirectories({
    order: 'II',
    image: new Map(camera),
    photo: new Map(dateFields(said('creationdate', 'creation_time'))),
    gps: new Map(positionFields(said('location.iso6709', 'location'))),
  });
}

function text(value: string): Field {
  return field('text', Buffer.from(`${value}\0`));
}

function dateFields(written: string): Entry[] {
  const [, year, month, day, time, utc, hours, minutes] = DATE.exec(written) ?? [];
  if (!year) return [];
  const date = text(`${year}:${month}:${day} ${time}`);
  const zone = utc ? '+00:00' : hours && `${hours}:${minutes}`;
  return [
    [TAGS.version, field('bytes', Buffer.from('0232'))],
    ...[TAGS.taken, TAGS.digitized].map((tag): Entry => [tag, date]),
    ...(zone ? [TAGS.takenZone, TAGS.digitizedZone].map((tag): Entry => [tag, text(zone)]) : []),
  ];
}

function positionFields(written: string): Entry[] {
  const [, latitude, longitude] = (POSITION.exec(written) ?? []).map(Number);
  if (latitude === undefined || longitude === undefined) return [];
  // Degrees, with no minutes or seconds.
  const angle = (degrees: number): Field =>
    field('rational', [Math.round(1e6 * Math.abs(degrees)), 1e6, 0, 1, 0, 1]);
  return [
    [TAGS.gpsVersion, field('byte', [2, 3, 0, 0])],
    [TAGS.northOrSouth, text(latitude < 0 ? 'S' : 'N')],
    [TAGS.latitude, angle(latitude)],
    [TAGS.eastOrWest, text(longitude < 0 ? 'W' : 'E')],
    [TAGS.longitude, angle(longitude)],
  ];
}
