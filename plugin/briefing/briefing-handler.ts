import { isBriefing, scenarioInBriefing } from '../../src/briefing/embedded.ts';
import { decodeText } from '../../src/formats/text.ts';
import { MAX_FILE_CHARACTERS } from '../../src/scenario/file.ts';
import { scenarioReading } from '../files/scenario-handler.ts';
import type { FileHandler } from '../files/types.ts';

/** The scenario stands at the top of the page, under whatever a browser adds when it saves one. */
const SAMPLE_BYTES = 65_536;
/** Enough for the largest scenario, in base 64 and UTF-16. The pictures after it are not read. */
const HEAD_BYTES = 3 * MAX_FILE_CHARACTERS;

export const briefingHandler: FileHandler = {
  kind: 'briefings (.html)',
  recognises: ({ bytes }) => isBriefing(decodeText(bytes.subarray(0, SAMPLE_BYTES))),
  read: async ({ bytes }) => scenarioReading(scenarioInBriefing(decodeText(bytes.subarray(0, HEAD_BYTES)))),
};
