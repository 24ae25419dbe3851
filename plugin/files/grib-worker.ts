import { decodeFile } from './decode-grib.ts';
import { serve } from './serve.ts';

serve(decodeFile);
