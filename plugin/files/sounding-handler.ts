import type { NamedBytes } from '../../src/formats/archive.ts';
import { looksLikeSounding, readSoundings } from '../../src/formats/soundings/read-soundings.ts';
import { chooseAscent, firstAscent, withSounding } from './sounding-choice.ts';
import type { FileHandler, Reading } from './types.ts';

/** Throws, with the cause, if there is no sounding. */
export function soundingReading({ name, bytes }: NamedBytes): Reading {
  const ascents = readSoundings(bytes);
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

export const soundingHandler: FileHandler = {
  kind: 'soundings (Wyoming, SPC, IGRA2, WMO TEMP, or a table of height with M, N or weather)',
  recognises: ({ bytes }) => looksLikeSounding(bytes),
  read: async (file) => soundingReading(file),
};
