import { readSoundings } from '../../src/index.ts';

export const read = (text) => readSoundings(new TextEncoder().encode(text));

/** One invented ascent in each format: a dry, warm layer on top of moist air at 925 hPa. */
export const SAMPLES = {
  wyoming: `01234 Testholm Observations at 12Z 05 Jun 2024
-----------------------------------------------------------------------------
   PRES   HGHT   TEMP   DWPT   RELH   MIXR   DRCT   SKNT   THTA   THTE   THTV
    hPa     m      C      C      %    g/kg    deg   knot     K      K      K
-----------------------------------------------------------------------------
 1010.0          20.0   17.0     83
 1000.0    100   19.2   16.2     83
  925.0    766   14.0   13.0     94
  915.0          22.0    2.0     27
  850.0   1490   18.0   -2.0     26
Station information and sounding indices
   Station latitude: 36.50
   Station longitude: -5.00
`,
  spc: `%TITLE%
 TST 240605/1200 36.5,-5
%RAW%
 1010.00, -9999.00, 20.00, 17.00, 0, 0
 1000.00, 100.00, 19.20, 16.20, 0, 0
 925.00, 766.00, 14.00, 13.00, 0, 0
 915.00, nan, 22.00, 2.00, 0, 0
 850.00, 1490.00, 18.00, -2.00, 0, 0
%END%
`,
  igra: `#XXM00001234 2024 06 05 12 1105    6 ncdc-gts           365000   -50000
21 -9999 101000B-9999   200B-9999    30   210    41
10 -9999 100000   100B  192B-9999    30 -9999 -9999
30 -9999  -9999   300 -9999 -9999 -9999   230   118
10 -9999  92500   766B  140B-9999    10   235   123
20 -9999  91500 -8888   220B-9999   200 -9999 -9999
10 -9999  85000  1490B  180B-9999   200   235   129
`,
  temp: `TTAA 55128 01234 99010 20030 25510 00100 19230 25510 92766 14010 25510 85490 18070 25510 88999 77999=
TTBB 55128 01234 00010 20030 11925 14010 22915 22070 21212 00010 25510 11876 28501=
`,
  table: `Height (m);Pressure (hPa);Temperature (°C);Dew point (°C)
;1010;20;17
100;1000;19,2;16,2
766;925;14;13
;915;22;2
1490;850;18;-2
`,
};
