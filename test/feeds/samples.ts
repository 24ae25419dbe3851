import { sharedFile } from '../shared-files.ts';

export const publicFile = (path, skip) => sharedFile(`files/${path}`, skip);

/** Sentences with their checksums and line ends. */
export const nmea = (...bodies) =>
  bodies
    .map((body) => {
      const sum = Buffer.from(body).reduce((all, byte) => all ^ byte, 0);
      return `$${body}*${sum.toString(16).toUpperCase().padStart(2, '0')}\r\n`;
    })
    .join('');

export const BUOY = `#YY  MM DD hh mm WDIR WSPD   PRES  ATMP  WTMP  DEWP
#yr  mo dy hr mn degT m/s     hPa  degC  degC  degC
2025 06 02 12 00 160  6.0   999.0    MM  21.0    MM
2025 06 02 06 00 150  7.5  1001.0  19.5  21.1  14.2
2025 06 01 23 00 999 99.0  9999.0  -0.5 999.0 999.0
2025 06 01 22 00 150 31.0  1003.0  19.0  21.2  14.0
`;

export const STATIONS = `#STN     LAT      LON  YYYY MM DD hh mm WSPD   PRES  ATMP  WTMP  DEWP
#text    deg      deg   yr mo day hr mn  m/s    hPa  degC  degC  degC
FAR01  40.00   -20.00  2025 06 02 12 00  9.0 1010.0  17.0  18.0  12.0
NEAR1  36.00    -5.50  2025 06 02 12 00  5.0 1015.0  20.0    MM    MM
`;

export const VOYAGE = nmea(
  'GPRMC,120000,A,3600.000,N,00530.000,W,10.0,90.0,020625,2.0,W,A',
  'HCHDG,93.0,1.0,W,,',
  'WIMWV,0,R,30.0,N,A',
  'WIMDA,,I,1.015,B,20.0,C,,C,70.0,,,C,,T,,M,,N,,M',
  'IIMTW,21.5,C',
);
