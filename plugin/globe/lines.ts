import type { Cartesian3, Material, PolylineCollection } from 'cesium';
import { INKS, type Theme } from '../../src/views/inks.ts';
import type { LineStyle } from '../../src/views/outlines.ts';
import { drawPrimitive, type CesiumNamespace, type FrameState } from './cesium.ts';

const EDGE_PX = 0.6;

/** Dashes are measured on the screen. An edge keeps the line legible on any map. */
const SOURCE = `
in float v_polylineAngle;

czm_material czm_getMaterial(czm_materialInput materialInput) {
  czm_material material = czm_getDefaultMaterial(materialInput);
  float alongPx = dot(gl_FragCoord.xy, vec2(cos(v_polylineAngle), -sin(v_polylineAngle))) / czm_pixelRatio;
  if (mod(alongPx, dashPx.x + dashPx.y) > dashPx.x) discard;
  float edge = smoothstep(core - 0.15, core + 0.15, abs(2.0 * materialInput.st.t - 1.0));
  material.diffuse = czm_gammaCorrect(mix(colour.rgb, ground.rgb, edge));
  material.alpha = 1.0;
  return material;
}`;

/** Lines of one style. They are opaque, so that a curtain drawn later covers those behind it. */
export class Lines {
  readonly #cesium: CesiumNamespace;
  readonly #style: LineStyle;
  readonly #theme: Theme;
  readonly #polylines: PolylineCollection;

  /** Curtains are dark by day too, so lines on them keep the night's inks. */
  constructor(cesium: CesiumNamespace, style: LineStyle, theme: Theme = 'night') {
    this.#theme = theme;
    this.#cesium = cesium;
    this.#style = style;
    this.#polylines = new cesium.PolylineCollection();
  }

  /** Reuses the polylines, since each owns a material. */
  set(lines: readonly Cartesian3[][]): void {
    const polylines = this.#polylines;
    const width = this.#style.widthPx + 2 * EDGE_PX;
    while (polylines.length < lines.length) polylines.add({ width, material: this.#createMaterial(width) });
    for (let index = 0; index < polylines.length; index++)
      polylines.get(index).positions = lines[index] ?? [];
  }

  draw(frameState: FrameState): void {
    if (this.#polylines.length > 0) drawPrimitive(this.#polylines, frameState);
  }

  destroy(): void {
    this.#polylines.destroy();
  }

  #createMaterial(fullWidthPx: number): Material {
    const { Material, Color, Cartesian2 } = this.#cesium;
    const { ink, widthPx, dashPx } = this.#style;
    const uniforms = {
      colour: Color.fromCssColorString(INKS[ink][this.#theme]),
      ground: Color.fromCssColorString(INKS.ground[this.#theme]),
      dashPx: new Cartesian2(...dashPx),
      core: widthPx / fullWidthPx,
    };
    return new Material({ translucent: false, fabric: { type: 'SeaductLine', uniforms, source: SOURCE } });
  }
}
