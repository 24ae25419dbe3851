import { ductSliderIn } from './duct-slider.ts';

// Runs in a plain page, for bench/slider.ts.
import '../plugin/index.ts';

const panel = document.body.appendChild(document.createElement('seaduct-panel'));
const solved = (): Promise<unknown> =>
  new Promise((resolve) => panel.addEventListener('seaduct-result', resolve, { once: true }));

export async function start(): Promise<void> {
  const { scenario } = panel;
  panel.autosaveKey = 'bench';
  panel.scenario = {
    ...scenario,
    position: { latitudeDeg: 36, longitudeDeg: -40 },
    view: { ...scenario.view, footprint: true },
  };
  await solved();
}

/** Each step is solved and drawn before the next. No duct comes twice, so that none is found in a cache. */
export async function drag(fromM: number, steps: number): Promise<void> {
  const slider = ductSliderIn(panel.shadowRoot!)!;
  for (let step = 0; step < steps; step++) {
    slider.valueAsNumber = 2 * fromM + step;
    slider.dispatchEvent(new Event('input'));
    await solved();
    await new Promise(requestAnimationFrame);
  }
}
