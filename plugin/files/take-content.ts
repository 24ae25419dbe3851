import { hasWeather, type InstrumentFile } from '../../src/formats/instruments/measurements.ts';
import type { Sounding } from '../../src/formats/soundings/sounding.ts';
import { reviseScenario } from '../../src/scenario/schema.ts';
import type { Scenario } from '../../src/scenario/types.ts';
import { tileName, type Tile } from '../../src/terrain/tile.ts';
import { listInWords } from '../../src/units/units.ts';
import { chooseRecord, firstChoice, hasStations, isShipsOwn } from '../feeds/records.ts';
import type { OpenInstrumentFile } from '../state/sources.ts';
import type { State } from '../state/store.ts';
import { describeAntenna, withAntenna } from './antenna-choice.ts';
import type { FileContent } from './content.ts';
import { describeForecast, describeRoutes, withForecast, withRoutes } from './plan-choice.ts';
import { chooseAscent, firstAscent, withSounding } from './sounding-choice.ts';

/** A file that has been read, and has changed nothing yet. */
export interface ParsedFile {
  /** What it holds, for the operator. */
  readonly summary: string;
  /** Pure. Throws, with the cause, if the state cannot take it. */
  change(state: State): Partial<State>;
}

const MAX_TILES_MB = 256;

/** A tile replaces any earlier one of the same square. */
function parsedTile(tile: Tile): ParsedFile {
  return {
    summary: `Terrain tile ${tileName(tile)}`,
    change(state) {
      const tiles = [...state.tiles.filter((other) => tileName(other) !== tileName(tile)), tile];
      if (tiles.reduce((sum, { heightsM }) => sum + heightsM.byteLength, 0) > MAX_TILES_MB * 2 ** 20) {
        throw new RangeError(`Terrain tiles may take ${MAX_TILES_MB} MB in all. Remove some under Land.`);
      }
      return { tiles };
    },
  };
}

/** The feed and a followed entity are let go, or they would overwrite the scenario at once. */
function parsedScenario(scenario: Scenario): ParsedFile {
  return {
    summary:
      'Scenario opened. Terrain, contacts and the map’s weather are not in the file, and stay as they are',
    change: (state) => ({
      scenario: reviseScenario(state.scenario, scenario),
      feed: state.feed && { ...state.feed, following: false },
      following: null,
      followsClock: false,
      placing: false,
      openStation: null,
    }),
  };
}

function summaryOf(file: InstrumentFile): string {
  const { format, records } = file;
  if (format === 'NMEA') {
    const holds = [
      records.some(({ position }) => position !== null) ? 'position' : 'no position',
      records.some(({ headingDeg }) => headingDeg !== null) ? 'heading' : 'no heading',
      records.some(hasWeather) ? 'weather' : 'no weather',
    ];
    return `NMEA log with ${listInWords(holds)}`;
  }
  if (format === 'CSV') {
    const moves =
      isShipsOwn(file) && records.some(({ position }) => position) ? ', which places the ship' : '';
    return records.length === 1
      ? `Weather log of one record${moves}`
      : `Weather log of ${records.length} records${moves}. Choose under Weather`;
  }
  if (records.length === 1) return 'One buoy record';
  return `${records.length} ${hasStations(file) ? 'station reports' : 'buoy records'}. Choose under Weather`;
}

function parsedInstruments(file: OpenInstrumentFile): ParsedFile {
  return {
    summary: summaryOf(file),
    change(state) {
      const record = firstChoice(file, state.scenario.position);
      return record ? chooseRecord(state, file, record) : { instrumentFile: file };
    },
  };
}

export function parsedSounding(name: string, ascents: readonly Sounding[]): ParsedFile {
  const { station } = ascents[0];
  const one = station ? `Sounding from ${station}` : 'Sounding';
  return {
    summary: ascents.length === 1 ? one : `${ascents.length} ascents. Choose under Weather`,
    change({ scenario }) {
      const soundingFile = { name, ascents, chosen: null };
      const index = firstAscent(ascents, scenario.position);
      if (index !== null) return chooseAscent(scenario, soundingFile, index);
      return { soundingFile, scenario: withSounding(scenario, scenario.weather.upperAir.sounding) };
    },
  };
}

export function parsedFileOf(content: FileContent): ParsedFile {
  switch (content.kind) {
    case 'tile':
      return parsedTile(content.tile);
    case 'scenario':
      return parsedScenario(content.scenario);
    case 'antenna':
      return {
        summary: describeAntenna(content.antenna),
        change: ({ scenario }) => ({ scenario: withAntenna(scenario, content.antenna) }),
      };
    case 'forecast':
      return {
        summary: describeForecast(content.part),
        change: (state) => withForecast(state, content.file, content.part),
      };
    case 'routes':
      return {
        summary: describeRoutes(content.routes),
        change: (state) => withRoutes(state, content.routes),
      };
    case 'soundings':
      return parsedSounding(content.name, content.items);
    case 'instruments': {
      const { name, format, notes, items: records } = content;
      return parsedInstruments({ name, format, notes, records, chosen: null });
    }
  }
}
