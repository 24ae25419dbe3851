import { hasWeather } from '../../src/formats/instruments/measurements.ts';
import { readInstruments } from '../../src/formats/instruments/read-instruments.ts';
import { instrumentFormatOf } from '../../src/formats/instruments/recognise.ts';
import type { InstrumentFile } from '../../src/formats/instruments/types.ts';
import { listInWords } from '../../src/units/units.ts';
import { chooseRecord, firstChoice, hasStations } from '../feeds/records.ts';
import type { FileHandler } from './types.ts';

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
  if (records.length === 1) return 'One buoy record';
  return `${records.length} ${hasStations(file) ? 'station reports' : 'buoy records'}. Choose under Weather`;
}

export const instrumentHandler: FileHandler = {
  kind: 'NDBC buoy files, NMEA 0183 logs',
  recognises: ({ bytes }) => instrumentFormatOf(bytes) !== null,
  async read({ name, bytes }) {
    const file = { ...(await readInstruments(bytes)), name, chosen: null };
    return {
      summary: summaryOf(file),
      change(state) {
        const record = firstChoice(file, state.scenario.position);
        return record ? chooseRecord(state, file, record) : { instrumentFile: file };
      },
    };
  },
};
