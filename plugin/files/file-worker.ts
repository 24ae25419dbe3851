import { decodeFile } from './decode.ts';
import { serve } from './serve.ts';

serve(decodeFile);
