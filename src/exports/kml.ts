import type { Feature, MultiPolygon, Position } from 'geojson';
import { escapeText, markup, type Markup } from '../briefing/markup.ts';
import type { CoverCollection, Properties } from './geojson.ts';

/** Alpha, blue, green, red. */
const COVER_COLOUR = '808fc455';

const LABELS: Readonly<Record<string, string>> = {
  marking: '',
  author: 'Author: ',
  time: 'Prepared: ',
  conclusion: '',
  cover: 'Cover: ',
  warnings: 'Warning: ',
  inputs: '',
  assumptions: 'Assumed: ',
};

/** A viewer shows a description as HTML, so its text is escaped for that, and then again for XML. */
function renderDescription(properties: Properties): Markup {
  const paragraphs = Object.entries(LABELS).flatMap(([key, label]) =>
    String(properties[key] ?? '')
      .split('\n')
      .filter(Boolean)
      .map((line) => `<p>${label}${escapeText(line)}</p>`),
  );
  return markup`<description>${paragraphs.join('')}</description>`;
}

/** Some viewers put a name into HTML as it stands, and others show it as text: look-alike brackets are safe in both. */
function renderName(name: string): Markup {
  return markup`<name>${name.replaceAll('<', '‹').replaceAll('>', '›')}</name>`;
}

function renderCoordinates(points: readonly Position[]): Markup {
  return markup`<coordinates>${points.map((point) => point.map((degrees) => degrees.toFixed(7)).join()).join(' ')}</coordinates>`;
}

const renderRing = (ring: readonly Position[]): Markup =>
  markup`<LinearRing>${renderCoordinates(ring)}</LinearRing>`;

function renderShape({ geometry, properties }: Feature<MultiPolygon | null, Properties>): Markup {
  const polygons = geometry?.coordinates.map(
    ([ring, ...holes]) =>
      markup`<Polygon><tessellate>1</tessellate><outerBoundaryIs>${renderRing(ring)}</outerBoundaryIs>${holes.map((hole) => markup`<innerBoundaryIs>${renderRing(hole)}</innerBoundaryIs>`)}</Polygon>`,
  );
  return markup`<Placemark>${renderName(properties.name)}${renderDescription(properties)}<styleUrl>#${String(properties.kind)}</styleUrl>${polygons && markup`<MultiGeometry>${polygons}</MultiGeometry>`}</Placemark>\n`;
}

/** The same shapes and words as the GeoJSON, as KML 2.2. */
export function coverKml({ features: [antenna, ...shapes] }: CoverCollection): string {
  const { properties, geometry } = antenna;
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<kml xmlns="http://www.opengis.net/kml/2.2">
<Document>
${renderName([properties.marking, properties.name].filter(Boolean).join(' · '))}
<Style id="cover"><PolyStyle><color>${COVER_COLOUR}</color><outline>0</outline></PolyStyle></Style>
<Style id="outline"><LineStyle><color>ffffffff</color><width>2</width></LineStyle><PolyStyle><fill>0</fill></PolyStyle></Style>
<Placemark>${renderName('Antenna')}${renderDescription(properties)}<Point>${renderCoordinates([geometry.coordinates])}</Point></Placemark>
<Folder>${renderName(`Cover for ${properties.subject}`)}
${shapes.slice(0, -1).map(renderShape)}</Folder>
${shapes.slice(-1).map(renderShape)}</Document>
</kml>
`.text;
}
