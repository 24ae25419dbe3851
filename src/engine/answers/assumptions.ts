import { BACK_LOBE_DB } from '../../antenna/azimuth.ts';

/** What holds for every result, in words for an operator. */
export const ASSUMPTIONS: readonly string[] = [
  'An evaporation duct set by its height is that of neutral air; the likely band allows for others. Every duct is taken to continue over land.',
  'There are no ducts aloft but those set by hand or found in a sounding, never from a forecast. They are the same at every range and bearing.',
  'Wind and duct blend evenly between the antenna and any weather stations, and hold beyond them. A real front may be sharper.',
  `A rotating antenna is shown pointing along each bearing. A fixed beam falls to ${BACK_LOBE_DB} dB under its peak and no further. Nothing leaks into a blind sector.`,
  'Gases and rain absorb only as set under Weather, and rain falls on the whole path. Fog, cloud and snow absorb nothing.',
  'A vessel’s echo is spread over its height; aircraft and reflectors are points. Curtains show a point, without clutter. A receiver is aimed at you, with your polarisation, and hears no noise but its own.',
  'Sea and rain clutter are counted on the best pulse for each range. In a duct, sea clutter is good to about 10 dB. Land clutter and jamming are not counted.',
  'The sea is fully developed for the wind unless its waves are entered, and has no swell. Waves cast no shadow.',
  'Troposcatter is counted at its median, for being heard and for links above VHF. Half the time it is stronger.',
  'Each bearing is solved alone and outward only: nothing bends round or echoes back from the side.',
  'The ship’s own masts and structure, and its roll and pitch, are not modelled.',
];
