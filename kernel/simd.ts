// Four complex numbers are a block: their four real parts, then their four imaginary parts.
export const BLOCK: usize = 32;
export const VECTOR: usize = 16;

export function re(block: usize): v128 {
  return v128.load(block);
}

export function im(block: usize): v128 {
  return v128.load(block, 16);
}

export function put(block: usize, real: v128, imaginary: v128): void {
  v128.store(block, real);
  v128.store(block, imaginary, 16);
}

export function add(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f32x4.mul(a, b);
}

export function times(a: v128, factor: f32): v128 {
  return f32x4.mul(a, f32x4.splat(factor));
}

/** The real part of a product. */
export function mulRe(aRe: v128, aIm: v128, bRe: v128, bIm: v128): v128 {
  return sub(f32x4.mul(aRe, bRe), f32x4.mul(aIm, bIm));
}

/** The imaginary part of a product. */
export function mulIm(aRe: v128, aIm: v128, bRe: v128, bIm: v128): v128 {
  return add(f32x4.mul(aRe, bIm), f32x4.mul(aIm, bRe));
}

export function putProduct(block: usize, aRe: v128, aIm: v128, bRe: v128, bIm: v128): void {
  put(block, mulRe(aRe, aIm, bRe, bIm), mulIm(aRe, aIm, bRe, bIm));
}

export function sumOfLanes(a: v128): f32 {
  return (
    f32x4.extract_lane(a, 0) + f32x4.extract_lane(a, 1) + f32x4.extract_lane(a, 2) + f32x4.extract_lane(a, 3)
  );
}

/** Sets one complex number in an array of blocks. */
export function putNumber(blocks: usize, index: usize, real: f64, imaginary: f64): void {
  const at = blocks + (index >> 2) * BLOCK + (index & 3) * 4;
  store<f32>(at, <f32>real);
  store<f32>(at, <f32>imaginary, 16);
}

let free: usize = 0;

/** Forgets every allocation. */
export function resetMemory(): void {
  free = (__heap_base + 63) & ~63;
}

export function allocate(bytes: usize): usize {
  const start = free;
  // The extra cache line keeps arrays whose length is a power of two out of each other's cache sets.
  free += (bytes + 127) & ~63;
  const missingPages = <i32>((free + 0xffff) >> 16) - memory.size();
  if (missingPages > 0 && memory.grow(missingPages) < 0) unreachable();
  return start;
}
