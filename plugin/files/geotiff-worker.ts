import { decodeFile } from './decode-geotiff.ts';
import { serve } from './serve.ts';

serve(decodeFile);
