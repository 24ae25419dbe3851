// The one `RowSampler` of a WebAssembly instance, with its methods as exports.
import { RowSampler } from '../src/solver/sampler/row-sampler';

let sampler: RowSampler = changetype<RowSampler>(0);

export function create(rows: i32, amplitudes: i32, families: i32, rays: i32): void {
  heap.reset();
  sampler = new RowSampler(rows, amplitudes, families, rays);
}

export function tableStart(name: i32, family: i32): usize {
  return sampler.table(name, family).dataStart;
}

export function tableLength(name: i32, family: i32): i32 {
  return sampler.table(name, family).length;
}

export function setBeam(
  heightM: f64,
  wavenumber: f64,
  edgeSine: f64,
  taperSine: f64,
  sharpness: f64,
  centreSine: f64,
): void {
  sampler.setBeam(heightM, wavenumber, edgeSine, taperSine, sharpness, centreSine);
}

export function setPlane(
  family: i32,
  planeM: f64,
  flatSine: f64,
  betaRe: f64,
  betaIm: f64,
  edgeRoughness: f64,
): void {
  sampler.setPlane(family, planeM, flatSine, betaRe, betaIm, edgeRoughness);
}

export function setHorizon(edgeM: f64, sine: f64, isMarched: bool, sightSine: f64): void {
  sampler.setHorizon(edgeM, sine, isMarched, sightSine);
}

export function placeSamples(
  rangeM: f64,
  depthM: f64,
  groundM: f64,
  lobingSine: f64,
  firstRow: i32,
  endRow: i32,
): i32 {
  return sampler.placeSamples(rangeM, depthM, groundM, lobingSine, firstRow, endRow);
}

export function gather(firstRow: i32, endRow: i32): void {
  sampler.gather(firstRow, endRow);
}
