export type Theme = 'night' | 'day';

/** The colours of lines and text on the map: light by night, and dark by day and on paper. */
export const INKS = {
  text: { night: '#f2f7fc', day: '#14212e' },
  quiet: { night: '#b4c6d9', day: '#44576b' },
  cover: { night: '#ffffff', day: '#10335c' },
  heard: { night: '#ffb454', day: '#a04e00' },
  standard: { night: '#ff9ad5', day: '#b3267a' },
  selected: { night: '#6fd6f7', day: '#075f96' },
  duct: { night: '#ff9a8a', day: '#b02a16' },
  best: { night: '#4fe0b0', day: '#00795a' },
  middling: { night: '#f2e58a', day: '#a08400' },
  worst: { night: '#ff5c5c', day: '#c4141c' },
  /** What the others are edged with, or written on. */
  ground: { night: '#07101c', day: '#ffffff' },
} as const satisfies Record<string, Record<Theme, string>>;

export type Ink = keyof typeof INKS;
