// What src/math/machine.ts is in WebAssembly.

export type Int = i32;

export function toInt(x: f64): i32 {
  return <i32>x;
}

/** Within 2e-7 of itself, down to 1e-300. */
export function exp(x: f64): f64 {
  if (x < -690) return 0;
  const octaves = nearest(x * Math.LOG2E);
  const r = x - octaves * Math.LN2;
  const square = r * r;
  const series =
    1 + r + square * (0.5 + r * (1.0 / 6) + square * (1.0 / 24 + r * (1.0 / 120) + square * (1.0 / 720)));
  // Adding 2^52 leaves a small whole number in the lowest bits.
  return series * reinterpret<f64>(reinterpret<i64>(octaves + (4503599627370496.0 + 1023)) << 52);
}

/** 10 log₁₀ of four numbers, within 1e-4 dB. Zero gives about -382 dB. */
function decibels(power: v128): v128 {
  const octaves = i32x4.shr_s(i32x4.sub(power, f32x4.splat(<f32>Math.SQRT1_2)), 23);
  const mantissa = i32x4.sub(power, i32x4.shl(octaves, 23));
  const t = f32x4.div(f32x4.sub(mantissa, f32x4.splat(1)), f32x4.add(mantissa, f32x4.splat(1)));
  const square = f32x4.mul(t, t);
  const series = f32x4.add(f32x4.mul(square, f32x4.splat(0.2)), f32x4.splat(<f32>(1.0 / 3)));
  const atanh = f32x4.add(t, f32x4.mul(f32x4.mul(t, square), series));
  return f32x4.add(
    f32x4.mul(atanh, f32x4.splat(<f32>(20 / Math.LN10))),
    f32x4.mul(f32x4.convert_i32x4_s(octaves), f32x4.splat(<f32>((10 * Math.LN2) / Math.LN10))),
  );
}

export function toDecibels(values: Float64Array, first: i32, end: i32): void {
  let at = values.dataStart + 8 * <usize>first;
  const stop = values.dataStart + 8 * <usize>end;
  for (; at + 32 <= stop; at += 32) {
    const low = f32x4.demote_f64x2_zero(v128.load(at));
    const high = f32x4.demote_f64x2_zero(v128.load(at, 16));
    const levels = decibels(f32x4.shuffle(low, high, 0, 1, 4, 5));
    v128.store(at, f64x2.promote_low_f32x4(levels));
    v128.store(at, f64x2.promote_low_f32x4(f32x4.shuffle(levels, levels, 2, 3, 2, 3)), 16);
  }
  for (; at < stop; at += 8) store<f64>(at, f32x4.extract_lane(decibels(f32x4.splat(<f32>load<f64>(at))), 0));
}
