const night = {
  sky: '#050b12',
  sea: '#0a1c2e',
  shallows: 'rgba(56, 128, 176, 0.09)',
  land: '#2b3a41',
  shore: '#7d9ca8',
  graticule: 'rgba(125, 165, 200, 0.16)',
  landName: '#a9bcc4',
  waterName: '#5f8db3',
};

export type Palette = typeof night;

const day: Palette = {
  sky: '#f4f7fa',
  sea: '#e2eff7',
  shallows: 'rgba(80, 160, 215, 0.13)',
  land: '#eadcae',
  shore: '#6f6a55',
  graticule: 'rgba(50, 90, 125, 0.2)',
  landName: '#2e2c22',
  waterName: '#2f6690',
};

export const PALETTES = { night, day };
