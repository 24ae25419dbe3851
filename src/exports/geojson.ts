import type { Feature, FeatureCollection, MultiPolygon, Point } from 'geojson';
import { assumptionsOf, contextOf, titleOf } from '../briefing/summary.ts';
import { inputsOf } from '../briefing/inputs.ts';
import type { Snapshot } from '../briefing/snapshot.ts';
import { criterionOf } from '../engine/answers/criterion.ts';
import { describeCover } from '../engine/answers/remarks.ts';
import { describeSubject } from '../engine/answers/sentence.ts';
import { resultOf } from '../engine/assessment.ts';
import { strainsOf } from '../engine/paths/results.ts';
import { gravestFirst, isNote, textsOf } from '../support/findings.ts';
import { formatBearing } from '../units/units.ts';
import { polygonsOf, ringsOf } from './rings.ts';
import { outlinedAreaOf, SECTOR_NOTE, sectorsOf, type Sector } from './sectors.ts';

/** Flat, since a GIS shows no nested values. */
export type Properties = { name: string } & Record<string, string | number | boolean>;

export interface CoverCollection extends FeatureCollection<Point | MultiPolygon | null, Properties> {
  readonly features: [
    antenna: Feature<Point, Properties>,
    ...bearings: Feature<MultiPolygon | null, Properties>[],
    outline: Feature<MultiPolygon | null, Properties>,
  ];
}

function antennaFeature(snapshot: Snapshot): Feature<Point, Properties> {
  const { scenario, position, timeMs } = snapshot;
  const { heightM, thresholdLossDb } = criterionOf(scenario);
  const { answer, findings, caveats } = resultOf(snapshot);
  const inputs = inputsOf(snapshot).map(
    ({ name, rows }) => `${name}. ${rows.map((row) => row.join(': ')).join('; ')}`,
  );
  return {
    type: 'Feature',
    geometry: { type: 'Point', coordinates: [position.longitudeDeg, position.latitudeDeg] },
    properties: {
      kind: 'antenna',
      name: titleOf(scenario),
      marking: scenario.briefing.marking,
      author: scenario.briefing.author,
      time: new Date(timeMs).toISOString(),
      question: scenario.question,
      subject: describeSubject(scenario),
      subjectHeightM: heightM,
      thresholdLossDb: Number(thresholdLossDb.toFixed(2)),
      conclusion: [answer, contextOf(snapshot), ...textsOf(findings.filter((finding) => !isNote(finding)))]
        .filter(Boolean)
        .join(' '),
      warnings: caveats.join('\n'),
      inputs: inputs.join('\n'),
      assumptions: [SECTOR_NOTE, ...assumptionsOf(snapshot)].join('\n'),
    },
  };
}

function sectorFeature(
  snapshot: Snapshot,
  { result, cover, patches }: Sector,
): Feature<MultiPolygon | null, Properties> {
  const { scenario, position } = snapshot;
  const { bearingDeg, findings, answer } = result;
  const band = resultOf(snapshot).paths.find((path) => path.bearingDeg === bearingDeg)?.band;
  const coordinates = patches.flatMap((patch) => ringsOf(position, patch)).map((ring) => [ring]);
  return {
    type: 'Feature',
    geometry: coordinates.length > 0 ? { type: 'MultiPolygon', coordinates } : null,
    properties: {
      kind: 'cover',
      name: `${formatBearing(bearingDeg)}T`,
      marking: scenario.briefing.marking,
      bearingDeg,
      status: cover.status,
      cover: describeCover(cover, scenario.view.units, band),
      rangeM: Math.round(cover.rangeM),
      farthestM: Math.round(cover.farthestM),
      mayReachFurther: cover.reachesEdge || cover.limitedByFloor,
      warnings: textsOf(gravestFirst([...findings, ...strainsOf(answer)])).join('\n'),
    },
  };
}

function outlineFeature(snapshot: Snapshot): Feature<MultiPolygon | null, Properties> {
  const { scenario, position } = snapshot;
  const { polygons, areaM2 } = outlinedAreaOf(snapshot);
  const coordinates = polygons.flatMap((polygon) => polygonsOf(position, polygon));
  return {
    type: 'Feature',
    geometry: coordinates.length > 0 ? { type: 'MultiPolygon', coordinates } : null,
    properties: {
      kind: 'outline',
      name: `Outline of cover for ${describeSubject(scenario)}`,
      marking: scenario.briefing.marking,
      areaKm2: Number((areaM2 / 1e6).toPrecision(3)),
      warnings: 'The outline spans short gaps in the cover. Each bearing’s own feature has them all.',
    },
  };
}

/**
 * The antenna, a feature for each solved bearing, and the outline of them all. Gaps split a bearing's sector
 * into parts; without cover it has no geometry.
 */
export function coverGeoJson(snapshot: Snapshot): CoverCollection {
  return {
    type: 'FeatureCollection',
    features: [
      antennaFeature(snapshot),
      ...sectorsOf(snapshot).map((sector) => sectorFeature(snapshot, sector)),
      outlineFeature(snapshot),
    ],
  };
}
