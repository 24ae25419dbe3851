import { criterionOf } from '../../src/engine/answers/criterion.ts';
import { pictureRequests } from '../../src/engine/answers/requests.ts';
import { assessmentOf } from '../../src/engine/assessment.ts';
import { ContactTracker } from '../../src/engine/contacts/tracker.ts';
import { ModelRun } from '../../src/engine/paths/model-run.ts';
import { inPlaceSolver } from '../../src/engine/paths/solve-path.ts';
import { Runner } from '../../src/engine/runner/runner.ts';
import { bandOf, VARIATION_COUNT, variationAt } from '../../src/engine/studies/band.ts';
import { scenarioFrom } from '../../src/scenario/defaults.ts';
import { PRESETS, withPreset } from '../../src/scenario/presets.ts';
import { TARGET_PRESETS } from '../../src/scenario/system-presets.ts';
import { AT_SEA } from '../../src/terrain/types.ts';
import { scenarioWith } from './answers/grids.ts';

export const NM = 1852;
export const KNOT = NM / 3600;
export const ORIGIN = { latitudeDeg: 0, longitudeDeg: 0 };

/** A system preset at the origin, looking east, with some fields changed. */
export function using(name, changes = {}) {
  const base = scenarioFrom({ position: ORIGIN, coverage: { bearingsDeg: [90] } });
  return scenarioWith(
    changes,
    withPreset(
      base,
      PRESETS.find((preset) => preset.name.startsWith(name)),
    ),
  );
}

export const target = (name) => TARGET_PRESETS.find((preset) => preset.name === name).target;

/** The selected bearing, as the panel solves it, with its curtain unless told otherwise. */
export function resultOf(situation, withCurtain = true) {
  const [request] = pictureRequests(situation.scenario, 0);
  return new Promise((resolve, reject) => {
    const onChange = (run) => (run.error ? reject(new Error(run.error)) : run.first && resolve(run.first));
    const asked = withCurtain ? request : { ...request, curtain: undefined };
    new ModelRun({ land: null, weatherAt: null, ...situation }, [asked], {
      solver: inPlaceSolver(),
      onChange,
    });
  });
}

export const assessed = (scenario, results) =>
  assessmentOf({ scenario, results, allRound: [], site: AT_SEA, weatherAt: null });

export const variationsOf = (situation) =>
  Array.from({ length: VARIATION_COUNT }, (_, i) => variationAt(situation, i));

export const inPlace = () => ({ runner: new Runner(inPlaceSolver()), priority: 0 });

export async function bandOn(scenario) {
  const situation = { scenario, land: null, weatherAt: null };
  const [main, ...others] = await Promise.all(
    [situation, ...variationsOf(situation)].map((each) => resultOf(each, false)),
  );
  const band = [{ bearingDeg: main.bearingDeg, answers: others.map(({ answer }) => answer) }];
  return bandOf(main, band, criterionOf(scenario));
}

export function reportsOn(situation, contacts) {
  return new Promise((resolve) => {
    const look = () => {
      const reports = tracker.reports({ land: null, weatherAt: null, ...situation }, contacts, true);
      if (reports.every(({ verdict }) => verdict !== 'pending')) resolve(reports);
    };
    const tracker = new ContactTracker({
      runner: new Runner(inPlaceSolver()),
      priorities: { contact: 0, strayedContact: 1 },
      onSolved: look,
    });
    look();
  });
}
