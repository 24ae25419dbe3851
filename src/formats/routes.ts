import { parseXml, XmlElement } from '@rgrove/parse-xml';
import type { Waypoint } from '../geo/route-types.ts';
import { lengthMOf } from '../geo/route.ts';
import { radians } from '../math/special.ts';
import { reasonOf } from '../support/errors.ts';
import { KNOT_MPS } from '../units/units.ts';
import { quote } from './tables/cells.ts';
import { decodeText } from './text.ts';
import { timeMsIn } from './time-text.ts';

const MAX_MB = 16;
const MAX_ROUTES = 200;
const MAX_NAME = 80;

/** A route as a file gives it. What the file does not say is `null`. */
export interface RouteInFile {
  readonly name: string;
  readonly waypoints: readonly Waypoint[];
  readonly departureMs: number | null;
  readonly speedMps: number | null;
  readonly notes: readonly string[];
}

export const isRouteFile = (bytes: Uint8Array): boolean =>
  /^\s*(<\?[^>]*>\s*|<!--[^]*?-->\s*)*<(\w+:)?(route|gpx)[\s>]/i.test(decodeText(bytes.subarray(0, 16_384)));

/** Files in use have other namespaces than the standard's, so elements are known by their local names. */
const localName = ({ name }: XmlElement): string => name.replace(/.*:/, '').toLowerCase();

/** Only direct children count, since extensions may imitate any element. */
function under(parent: XmlElement | undefined, ...path: string[]): XmlElement[] {
  const children = (each: XmlElement): XmlElement[] =>
    each.children.filter((child) => child instanceof XmlElement);
  return path.reduce(
    (found, name) => found.flatMap(children).filter((child) => localName(child) === name),
    parent ? [parent] : [],
  );
}

const nameIn = (text = ''): string => text.replace(/\s+/g, ' ').trim().slice(0, MAX_NAME);
const textUnder = (parent: XmlElement, ...path: string[]): string =>
  nameIn(under(parent, ...path).at(0)?.text);
const timeIn = (text = ''): number | null => timeMsIn(text) || null;
const speedIn = (knots = ''): number | null => (Number(knots) > 0 ? Number(knots) * KNOT_MPS : null);

function waypointOf(
  place: XmlElement | undefined,
  index: number,
  name: string,
  leg: Waypoint['leg'] = 'rhumb',
): Waypoint {
  const degrees = (attribute: string, mostDeg: number): number => {
    const text = place?.attributes[attribute] ?? '';
    const deg = Number(text.trim().replace(',', '.') || NaN);
    if (Math.abs(deg) <= mostDeg) return deg;
    throw new RangeError(
      `Waypoint ${index + 1}: ${attribute} is ${text ? quote(text) : 'missing'}, but must be from -${mostDeg} to ${mostDeg} degrees.`,
    );
  };
  return { latitudeDeg: degrees('lat', 90), longitudeDeg: degrees('lon', 180), name, leg };
}

/** From the first schedule. One speed stands for all its legs and stays. */
function scheduleOf(
  root: XmlElement,
  waypoints: readonly Waypoint[],
): Pick<RouteInFile, 'departureMs' | 'speedMps' | 'notes'> {
  const [schedule] = under(root, 'schedules', 'schedule');
  // Version 1.0 of the standard misspells it.
  const steps = ['manual', 'calculated'].flatMap((part) =>
    ['scheduleelement', 'sheduleelement'].flatMap((name) => under(schedule, part, name)),
  );
  const ids = under(root, 'waypoints', 'waypoint').map(({ attributes }) => attributes.id);
  const timeAt = (id: string | undefined, attribute: string): number | null =>
    timeIn(
      steps.find(({ attributes }) => attributes.waypointId === id && attributes[attribute])?.attributes[
        attribute
      ],
    );
  const [departureMs, arrivalMs] = [timeAt(ids[0], 'etd'), timeAt(ids.at(-1), 'eta')];
  const speedsMps = [...new Set(steps.flatMap(({ attributes }) => speedIn(attributes.speed) ?? []))];
  const hasStay = steps.some(({ attributes }) => attributes.stay && attributes.waypointId !== ids.at(-1));
  if (speedsMps.length === 1 && !hasStay) return { departureMs, speedMps: speedsMps[0], notes: [] };
  const meanMps =
    departureMs && arrivalMs && arrivalMs > departureMs
      ? (1000 * lengthMOf({ waypoints })) / (arrivalMs - departureMs)
      : null;
  const speedMps = meanMps ?? speedsMps.at(0) ?? null;
  return {
    departureMs,
    speedMps,
    notes: speedMps
      ? [`Its schedule is sailed at one speed, the ${meanMps ? 'mean' : 'first leg’s'}, without stops`]
      : [],
  };
}

function routeInRtz(root: XmlElement): RouteInFile {
  const geometryOf = (waypoint: XmlElement | undefined): string | undefined =>
    under(waypoint, 'leg').at(0)?.attributes.geometryType;
  const usual = geometryOf(under(root, 'waypoints', 'defaultwaypoint').at(0));
  const waypoints = under(root, 'waypoints', 'waypoint').map((each, i) =>
    waypointOf(
      under(each, 'position').at(0),
      i,
      nameIn(each.attributes.name),
      /^ortho/i.test(geometryOf(each) ?? usual ?? '') ? 'greatCircle' : 'rhumb',
    ),
  );
  return {
    name: nameIn(under(root, 'routeinfo').at(0)?.attributes.routeName),
    waypoints,
    ...scheduleOf(root, waypoints),
  };
}

/** A point's own time is when it was drawn or passed, and is no plan. */
function routesInGpx(root: XmlElement): RouteInFile[] {
  const routeOf = (parent: XmlElement, points: XmlElement[], notes: string[]): RouteInFile => ({
    name: textUnder(parent, 'name'),
    waypoints: points.map((point, i) => waypointOf(point, i, textUnder(point, 'name'))),
    departureMs: timeIn(textUnder(parent, 'extensions', 'planned_departure')),
    speedMps: speedIn(textUnder(parent, 'extensions', 'planned_speed')),
    notes,
  });
  return [
    ...under(root, 'rte').map((route) => routeOf(route, under(route, 'rtept'), [])),
    ...under(root, 'trk').map((track) =>
      routeOf(track, under(track, 'trkseg', 'trkpt'), ['It is a recorded track, sailed as a route']),
    ),
  ];
}

/** Keeps the points that lie furthest off the line between their neighbours. */
function thinned(points: readonly Waypoint[], most: number): readonly Waypoint[] {
  if (points.length <= most) return points;
  const offLine = ({ latitudeDeg, longitudeDeg }: Waypoint, i: number): number => {
    if (i === 0 || i === points.length - 1) return Infinity;
    const [a, b] = [points[i - 1], points[i + 1]].map((each) => [
      (((each.longitudeDeg - longitudeDeg + 540) % 360) - 180) * Math.cos(radians(latitudeDeg)),
      each.latitudeDeg - latitudeDeg,
    ]);
    // The second term keeps the point at which a track turns back on itself.
    return Math.abs(a[0] * b[1] - a[1] * b[0]) + Math.max(0, a[0] * b[0] + a[1] * b[1]);
  };
  // No two neighbours go at once, or a corner could go with them.
  const odd = points
    .map((point, i) => ({ i, size: offLine(point, i) }))
    .filter(({ i, size }) => i % 2 === 1 && size < Infinity);
  const dropped = new Set(
    odd
      .sort((a, b) => a.size - b.size)
      .slice(0, Math.min(points.length - most, odd.length >> 1))
      .map(({ i }) => i),
  );
  return thinned(
    points.filter((_, i) => !dropped.has(i)),
    most,
  );
}

function rootOf(text: string): XmlElement {
  try {
    return parseXml(text.trim(), { ignoreUndefinedEntities: true }).root!;
  } catch (cause) {
    throw new RangeError(`It is damaged or cut short: ${reasonOf(cause).split('\n')[0].slice(0, 120)}.`, {
      cause,
    });
  }
}

/** The route of an RTZ file, or the routes and tracks of a GPX file. Throws with the cause. */
export function readRoutes(bytes: Uint8Array, maxWaypoints: number): RouteInFile[] {
  if (bytes.length > MAX_MB * 2 ** 20)
    throw new RangeError(`It is larger than the ${MAX_MB} MB that a route file may be.`);
  const root = rootOf(decodeText(bytes));
  const routes = (localName(root) === 'gpx' ? routesInGpx(root) : [routeInRtz(root)]).filter(
    ({ waypoints }) => waypoints.length > 1,
  );
  if (routes.length === 0)
    throw new RangeError('It holds no route of two waypoints or more. Loose marks are not a route.');
  if (routes.length > MAX_ROUTES)
    throw new RangeError(`It holds more than the ${MAX_ROUTES} routes that are read. Export only yours.`);
  return routes.map((route) =>
    route.waypoints.length <= maxWaypoints
      ? route
      : {
          ...route,
          waypoints: thinned(route.waypoints, maxWaypoints),
          notes: [...route.notes, `Its ${route.waypoints.length} points are thinned to ${maxWaypoints}`],
        },
  );
}
