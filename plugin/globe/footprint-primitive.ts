import type { Geometry, Material } from 'cesium';
import { isBlind } from '../../src/antenna/azimuth.ts';
import type { Ship } from '../../src/antenna/types.ts';
import { RADIAL_COUNT } from '../../src/engine/answers/requests.ts';
import { RANGE_COUNT } from '../../src/engine/paths/axes.ts';
import { geodesicFrom } from '../../src/geo/geodesic.ts';
import type { ColourScale, Scaled } from '../../src/views/colour-scale.ts';
import { footprintScaleOf } from '../../src/views/footprint-scale.ts';
import type { Radial } from '../../src/views/footprint.ts';
import { texturedTriangles, type CesiumNamespace } from './cesium.ts';
import type { Layout } from './layout.ts';
import { createFieldMaterial, loadScale, Texels } from './textures.ts';

const BLIND_STEPS = 1440;

/** `st` is east and north of the antenna, in ranges. Each row of `values` is a radial, for one height after another. */
const MATERIAL_SOURCE = `
czm_material czm_getMaterial(czm_materialInput materialInput) {
  czm_material material = czm_getDefaultMaterial(materialInput);
  material.alpha = 0.0;
  ivec2 size = textureSize(values, 0);
  ivec2 lastBlock = ivec2(0, size.y - ${RADIAL_COUNT});
  size.y = ${RADIAL_COUNT};
  float reach = length(materialInput.st);
  if (size.x < 2 || reach > 1.0) return material;

  float turn = fract(atan(materialInput.st.x, materialInput.st.y) / czm_twoPi);
  vec2 place = vec2(max(reach * float(size.x) - 1.0, 0.0), turn * float(size.y));
  ivec2 first = min(ivec2(place), size - ivec2(2, 1));
  ivec2 second = ivec2(first.x, (first.y + 1) % size.y);
  vec2 weight = place - vec2(first);
  // An answer is that of the nearest radial, as its outline is. A blend could show one that neither gives.
  if (thresholdsDb.z > 0.5) weight.y = step(0.5, weight.y);
  vec4 cell = seaductBetween(first, second, weight);
  vec4 other = cell;
  if (lastBlock.y > 0) other = seaductBetween(first + lastBlock, second + lastBlock, weight);

  vec4 colour = vec4(0.0);
  if (texelFetch(blind, ivec2(int(turn * ${BLIND_STEPS}.0) % ${BLIND_STEPS}, 0), 0).b > 0.5) colour = seaductHatch();
  else if (cell.y > max(cell.z, 0.001)) {
    // Where the second height was not solved, it counts as a bound that settles nothing.
    vec2 known = max(vec2(cell.y, other.y), 0.001);
    bvec2 bound = bvec2(cell.w > 0.01, other.w >= 0.01 * other.y);
    colour = seaductColour(vec2(cell.x, other.x) / known, bound) * vec4(vec3(1.0), opacity);
  }
  material.diffuse = colour.rgb;
  material.alpha = colour.a;
  return material;
}`;

/** The radials as one texture. The GPU interpolates dB between them, then colours. */
export class FootprintMaterial {
  readonly material: Material;
  #radials: readonly (Radial | undefined)[] = [];
  #scale?: ColourScale;
  #ship?: Ship;
  #texels?: Texels;

  constructor(cesium: CesiumNamespace) {
    const uniforms = { blind: cesium.Material.DefaultImageId, opacity: 1 };
    this.material = createFieldMaterial(cesium, 'SeaductFootprint', MATERIAL_SOURCE, uniforms);
  }

  /** The textures reach the screen on the second render after this. Until then the old ones show. */
  load(radials: readonly (Radial | undefined)[], scaled: Scaled): void {
    const { scenario } = scaled;
    const { uniforms } = this.material;
    const scale = footprintScaleOf(scaled);
    uniforms.opacity = scale.opacity;
    const isResized = !this.#texels || this.#radials.length !== radials.length;
    if (isResized) this.#texels = new Texels(RANGE_COUNT, radials.length);
    const changed = [...radials.keys()].filter((row) => isResized || radials[row] !== this.#radials[row]);
    for (const row of changed) {
      if (row > 0 && radials[row] === radials[row - 1]) this.#texels!.copyRow(row - 1, row);
      else writeRadial(this.#texels!, row, radials[row]);
    }
    if (changed.length > 0) uniforms.values = this.#texels!.toCanvas();
    loadScale(this.material, scale, this.#scale);
    if (scenario.ship !== this.#ship) uniforms.blind = blindCanvas(scenario.ship);
    this.#radials = radials;
    this.#scale = scale;
    this.#ship = scenario.ship;
  }

  destroy(): void {
    this.material.destroy();
  }
}

function writeRadial(texels: Texels, row: number, radial: Radial | undefined): void {
  for (let column = 0; column < RANGE_COUNT; column++)
    texels.setCell(
      column,
      row,
      radial ? radial.valuesDb[column] : NaN,
      radial?.land[column] === 1,
      radial?.bound[column] === 1,
    );
}

function blindCanvas(ship: Ship): HTMLCanvasElement {
  const texels = new Texels(BLIND_STEPS, 1);
  for (let step = 0; step < BLIND_STEPS; step++)
    texels.set(step, 0, isBlind(ship, (360 * (step + 0.5)) / BLIND_STEPS) ? 255 : 0);
  return texels.toCanvas();
}

const SECTORS = 60;
const STEPS = 20;

/** Built on geodesics, so the antimeridian and the poles are places like any other. */
export function createDisc(cesium: CesiumNamespace, layout: Layout): Geometry {
  const positions: number[] = [];
  const st: number[] = [];
  const indices: number[] = [];
  // The polygon encloses the circle, which the shader cuts out.
  const rim = 1 / Math.cos(Math.PI / SECTORS);
  for (let sector = 0; sector < SECTORS; sector++) {
    // Half a sector round, so that no edge runs along a meridian, where Cesium may have to cut it.
    const turn = (sector + 0.5) / SECTORS;
    const geodesic = geodesicFrom(layout.origin, 360 * turn);
    for (let step = 0; step <= STEPS; step++) {
      const reach = (rim * step) / STEPS;
      const { x, y, z } = layout.above(geodesic(reach * layout.rangeM), 0);
      positions.push(x, y, z);
      st.push(reach * Math.sin(2 * Math.PI * turn), reach * Math.cos(2 * Math.PI * turn));
      const [here, next] = [sector, (sector + 1) % SECTORS].map((each) => each * (STEPS + 1) + step);
      if (step < STEPS) indices.push(here, next + 1, here + 1);
      if (step < STEPS && step > 0) indices.push(here, next, next + 1);
    }
  }
  return texturedTriangles(cesium, positions, st, indices);
}
