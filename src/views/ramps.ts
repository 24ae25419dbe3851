import { mix } from '../math/interpolate.ts';

export type Rgba = [red: number, green: number, blue: number, alpha: number];

/** `share` of the way along evenly spaced stops. */
export function colourAlong(stops: readonly Rgba[], share: number): number[] {
  const position = share * (stops.length - 1);
  const stop = Math.min(Math.floor(position), stops.length - 2);
  return stops[stop].map((from, channel) => mix(from, stops[stop + 1][channel], position - stop));
}

/** 256 entries, from a share of 0 to one of 1. */
export function rampFrom(colourOf: (share: number) => readonly number[]): Uint8ClampedArray {
  const ramp = new Uint8ClampedArray(256 * 4);
  for (let entry = 0; entry < 256; entry++) ramp.set(colourOf(entry / 255), 4 * entry);
  return ramp;
}

export function rampOf(stops: readonly Rgba[]): Uint8ClampedArray {
  return rampFrom((share) => colourAlong(stops, share));
}

export const cssOf = ([red, green, blue, alpha]: Rgba): string =>
  `rgb(${red} ${green} ${blue} / ${(alpha / 255).toFixed(2)})`;
