import type { Box } from '../../src/forecast/field.ts';
import { boxesRead } from '../../src/forecast/passage.ts';
import type { Scenario } from '../../src/scenario/types.ts';
import { reasonOf } from '../../src/support/errors.ts';
import type { OpenForecast } from '../state/sources.ts';
import type { Store } from '../state/store.ts';

function holds(outer: Box, inner: Box): boolean {
  const [widthDeg, offsetDeg] = [
    outer.eastDeg - outer.westDeg,
    (((inner.westDeg - outer.westDeg) % 360) + 360) % 360,
  ];
  const isWithinSides = widthDeg >= 360 || offsetDeg + inner.eastDeg - inner.westDeg <= widthDeg;
  return inner.southDeg >= outer.southDeg && inner.northDeg <= outer.northDeg && isWithinSides;
}

function isOutOfReach({ file, fields, boxes }: OpenForecast, scenario: Scenario): boolean {
  return Boolean(file && boxes && boxesRead(fields, scenario)?.some((needed, i) => !holds(boxes[i], needed)));
}

/** A forecast too large to hold whole is read again when the ship or its route leaves the part that is held. */
export function keepForecastsInReach(store: Store): void {
  let isReading = false;

  async function readAgain(stale: OpenForecast): Promise<void> {
    const { scenario, allowsInlineWorkers } = store.state;
    let fresh: OpenForecast;
    try {
      const { readFile } = await import('../files/read-file.ts');
      const [content] = await readFile(stale.file!, { allowsInlineWorkers, passage: scenario });
      fresh = { ...stale, ...(content.kind === 'forecast' && content.part), isRestored: false };
    } catch (cause) {
      fresh = { ...stale, file: null };
      const text = `It could not be read again for the ship’s new place. ${reasonOf(cause)}`;
      store.update({ fileNotices: [{ name: stale.name, outcome: 'refused', text }] });
    }
    isReading = false;
    store.update({ forecasts: store.state.forecasts.map((each) => (each === stale ? fresh : each)) });
  }

  function check(): void {
    const { scenario, forecasts } = store.state;
    const stale =
      !isReading &&
      scenario.weather.source === 'forecast' &&
      forecasts.find((each) => isOutOfReach(each, scenario));
    if (!isReading && Boolean(stale) !== store.state.isPreparing)
      store.update({ isPreparing: Boolean(stale) });
    if (!stale) return;
    isReading = true;
    void readAgain(stale);
  }

  store.subscribe(({ scenario, forecasts }, previous) => {
    if (scenario !== previous.scenario || forecasts !== previous.forecasts) check();
  });
  check();
}
