import { isBriefing, scenarioInBriefing } from '../../src/briefing/embedded.ts';
import { decodeText } from '../../src/formats/text.ts';
import {
  deserialiseScenario,
  FILE_FORMAT,
  FILE_TOO_LARGE,
  MAX_FILE_CHARACTERS,
} from '../../src/scenario/file.ts';
import { reviseScenario } from '../../src/scenario/schema.ts';
import type { Scenario } from '../../src/scenario/types.ts';
import type { FileHandler, Reading } from './types.ts';

const SAMPLE_BYTES = 4096;

/** The feed and a followed entity are let go, or they would overwrite the scenario at once. */
function scenarioReading(scenario: Scenario): Reading {
  return {
    summary:
      'Scenario opened. Terrain, contacts and the map’s weather are not in the file, and stay as they are',
    change: (state) => ({
      scenario: reviseScenario(state.scenario, scenario),
      feed: state.feed && { ...state.feed, following: false },
      following: null,
      placing: false,
      openStation: null,
    }),
  };
}

export const scenarioHandler: FileHandler = {
  kind: 'scenarios (.json)',
  recognises({ bytes }) {
    const start = decodeText(bytes.subarray(0, SAMPLE_BYTES)).trimStart();
    // A briefing holds the format's name too.
    return start.startsWith('{') || (!start.startsWith('<') && start.includes(FILE_FORMAT));
  },
  async read({ bytes }) {
    if (bytes.length > MAX_FILE_CHARACTERS) throw new RangeError(FILE_TOO_LARGE);
    return scenarioReading(deserialiseScenario(decodeText(bytes)));
  },
};

/** The scenario stands at the top of the page, under whatever a browser adds when it saves one. */
const BRIEFING_SAMPLE_BYTES = 65_536;
/** Enough for the largest scenario, in base 64 and UTF-16. The pictures after it are not read. */
const HEAD_BYTES = 3 * MAX_FILE_CHARACTERS;

export const briefingHandler: FileHandler = {
  kind: 'briefings (.html)',
  recognises: ({ bytes }) => isBriefing(decodeText(bytes.subarray(0, BRIEFING_SAMPLE_BYTES))),
  read: async ({ bytes }) => scenarioReading(scenarioInBriefing(decodeText(bytes.subarray(0, HEAD_BYTES)))),
};
