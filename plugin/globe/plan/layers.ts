import { DuctLayer } from './duct-layer.ts';
import { RouteLayer } from './route-layer.ts';
import { SwathLayer } from './swath-layer.ts';

/** In drawing order. */
export const PLAN_LAYERS = [DuctLayer, SwathLayer, RouteLayer];
