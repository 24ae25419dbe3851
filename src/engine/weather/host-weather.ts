import { geodesicFrom, type Position } from '../../geo/geodesic.ts';
import type { Conditions, WeatherAt } from '../../scenario/weather-types.ts';
import { LIMITS } from '../../solver/limits.ts';
import { LruCache, memoised } from '../../support/cache.ts';

const SPACING_M = 2000;
const MAX_INTERVALS = 64;
const PATIENCE_S = 10;
/** Enough for 360 bearings and a footprint. */
const MAX_KEPT_BEARINGS = 512;

export interface HostAnswer {
  readonly rangeM: number;
  /** Absent where the host gave nothing that can be used. */
  readonly conditions?: Conditions;
  /** What went wrong, completing "The map’s weather ...". */
  readonly fault?: string;
}

const kept = new WeakMap<WeatherAt, LruCache<readonly HostAnswer[]>>();

type Adjust = (conditions: Conditions) => Conditions;

const adjusted = new WeakMap<WeatherAt, { readonly source: WeatherAt; readonly adjust: Adjust }>();

/** For `hostWeatherAlong`, which adjusts the answers that it has kept rather than ask the host again. */
export function adjustedWeatherAt(source: WeatherAt, adjust: Adjust): WeatherAt {
  const weatherAt: WeatherAt = async (position, options) => {
    const conditions = await source(position, options);
    return conditions && adjust(conditions);
  };
  adjusted.set(weatherAt, { source, adjust });
  return weatherAt;
}

function readAnswer(answer: unknown): Omit<HostAnswer, 'rangeM'> {
  if (answer === null || answer === undefined) return {};
  const { ductHeightM, windSpeedMps } = answer as Conditions;
  const conditions = { ductHeightM, windSpeedMps };
  for (const field of ['ductHeightM', 'windSpeedMps'] as const) {
    const [value, { min, max, unit }] = [conditions[field], LIMITS[field]];
    if (typeof value !== 'number' || !(value >= min && value <= max)) {
      return { fault: `gave a ${field} that is not a number from ${min} to ${max} ${unit}` };
    }
  }
  return { conditions };
}

async function ask(
  weatherAt: WeatherAt,
  position: Position,
  signal: AbortSignal,
): Promise<Omit<HostAnswer, 'rangeM'>> {
  try {
    return readAnswer(await weatherAt(position, { signal }));
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : cause;
    return { fault: typeof reason === 'string' && reason ? `failed (${reason.slice(0, 120)})` : 'failed' };
  }
}

/** What the host says along a bearing, at even steps. Rejects only if `signal` aborts. */
export async function hostWeatherAlong(
  weatherAt: WeatherAt,
  path: { readonly origin: Position; readonly bearingDeg: number; readonly rangeM: number },
  signal?: AbortSignal,
): Promise<readonly HostAnswer[]> {
  const derived = adjusted.get(weatherAt);
  if (derived) {
    const answers = await hostWeatherAlong(derived.source, path, signal);
    return answers.map((each) => ({
      ...each,
      conditions: each.conditions && derived.adjust(each.conditions),
    }));
  }
  const key = JSON.stringify(path);
  const known = memoised(kept, weatherAt, () => new LruCache(MAX_KEPT_BEARINGS));
  const earlier = known.get(key);
  if (earlier) return earlier;

  const asking = new AbortController();
  const stop = (): void => asking.abort();
  const late = new Promise<Omit<HostAnswer, 'rangeM'>>((resolve) =>
    asking.signal.addEventListener('abort', () => resolve({ fault: `did not answer in ${PATIENCE_S} s` })),
  );
  const timer = setTimeout(stop, 1000 * PATIENCE_S);
  signal?.addEventListener('abort', stop);

  const positionAt = geodesicFrom(path.origin, path.bearingDeg);
  const intervals = Math.min(MAX_INTERVALS, Math.ceil(path.rangeM / SPACING_M));
  const answers = await Promise.all(
    Array.from({ length: intervals + 1 }, async (_, i) => {
      const rangeM = Math.round((path.rangeM * i) / intervals);
      return { rangeM, ...(await Promise.race([late, ask(weatherAt, positionAt(rangeM), asking.signal)])) };
    }),
  );
  clearTimeout(timer);
  signal?.removeEventListener('abort', stop);
  signal?.throwIfAborted();

  // A fault may pass, so it is asked about again.
  if (answers.every(({ fault }) => !fault)) known.set(key, answers);
  return answers;
}

/** Answers are kept by function, so each call gives a new one: the host's weather may have changed. */
export function freshWeatherAt(weatherAt: WeatherAt | null | undefined): WeatherAt | null {
  if (weatherAt === null || weatherAt === undefined) return null;
  if (typeof weatherAt === 'function') return (position, options) => weatherAt(position, options);
  throw new TypeError(
    `weatherAt is of type ${typeof weatherAt}, but must be a function of position or null.`,
  );
}
