import * as v from 'valibot';
import { checked, group } from './schema-parts.ts';
import { parseScenario } from './schema.ts';
import { SYSTEMS } from './system-presets.ts';
import type { PublicScenario, Scenario } from './types.ts';

export const FILE_FORMAT = 'cesium-seaduct-scenario';

/**
 * Version 2 has defaults for all that it adds. The radar's are an X-band navigation radar's, so the two
 * other radars of version 1, known by their pulse and free-space range, get their own.
 */
function withClutterFields(older: unknown): unknown {
  const { radar } = (older ?? {}) as Partial<Scenario>;
  const preset = [SYSTEMS.sBandRadar.radar!, SYSTEMS.airSearchRadar.radar!].find(
    (each) => each.pulseWidthUs === radar?.pulseWidthUs && each.freeSpaceRangeM === radar.freeSpaceRangeM,
  );
  return preset ? { ...(older as Scenario), radar: { ...preset, ...radar } } : older;
}

/**
 * The first turns a version 1 scenario into version 2, and so on. Any change to the scenario's fields
 * adds one here, with a frozen fixture of the new version.
 */
const MIGRATIONS: readonly ((older: unknown) => unknown)[] = [withClutterFields];
export const FILE_VERSION = MIGRATIONS.length + 1;

/** Twice the largest scenario, written with a number to a line. */
const MAX_MB = 4;
export const MAX_FILE_CHARACTERS = MAX_MB * 2 ** 20;
export const FILE_TOO_LARGE = `It is larger than the ${MAX_MB} MB that a scenario file can be.`;

const VERSION = 'a whole number from 1';
const header = { version: v.pipe(v.number(VERSION), v.integer(VERSION), v.minValue(1, VERSION)) };
const envelope = group({
  $schema: v.optional(v.string('text')),
  format: v.literal(FILE_FORMAT),
  ...header,
  scenario: v.unknown(),
});

export interface ScenarioFile {
  readonly format: typeof FILE_FORMAT;
  readonly version: number;
  readonly scenario: Scenario;
}

export function fileOf(scenario: Scenario): ScenarioFile {
  return { format: FILE_FORMAT, version: FILE_VERSION, scenario };
}

/** Takes parsed JSON. The version is checked before the rest, which a newer one may lay out otherwise. */
export function scenarioIn(file: unknown): Scenario {
  if ((file as Partial<ScenarioFile> | null)?.format !== FILE_FORMAT) {
    throw new TypeError(`It is not a scenario file: it lacks "format": "${FILE_FORMAT}".`);
  }
  const { version } = checked(v.object(header, VERSION), file);
  if (version > FILE_VERSION) {
    throw new RangeError(
      `It is version ${version}, saved by newer software. This one reads up to version ${FILE_VERSION}.`,
    );
  }
  const { scenario } = checked(envelope, file);
  return parseScenario(MIGRATIONS.slice(version - 1).reduce((older, migrate) => migrate(older), scenario));
}

/** The text of a scenario file. Throws if the scenario is invalid. */
export function serialiseScenario(scenario: PublicScenario): string {
  const text = JSON.stringify(fileOf(parseScenario(scenario)), null, 2)
    // A list of numbers takes one line.
    .replace(/\[\n[-+\d.e,\s]+\]/g, (list) => list.replace(/\s/g, '').replaceAll(',', ', '))
    // Readers of text files tidy these away.
    .replace(/[\u00a0\u202f\ufeff]/g, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return `${text}\n`;
}

/** Engines word a syntax error differently: with an offset, a line, or only the text around it. */
function faultIn(text: string, { message }: Error): string {
  const offset = Number(/position (\d+)/.exec(message)?.[1]);
  if (offset >= text.length || /end of (JSON|data)|EOF/.test(message)) return 'it is cut short.';
  const line = offset >= 0 ? text.slice(0, offset).split('\n').length : /at line (\d+)/.exec(message)?.[1];
  return line ? `line ${line} is not valid JSON.` : `${message.replace(/\s+/g, ' ')}.`;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new SyntaxError(`It is damaged: ${faultIn(text, cause as Error)}`, { cause });
  }
}

export function scenarioInText(text: string): Scenario {
  if (typeof text !== 'string') throw new TypeError(`A scenario file is text, but this is ${typeof text}.`);
  if (text.length > MAX_FILE_CHARACTERS) throw new RangeError(FILE_TOO_LARGE);
  const json = text.replace(/^\ufeff/, '').trimEnd();
  if (json === '') throw new RangeError('It is empty.');
  return scenarioIn(parseJson(json));
}

/** Reads a scenario file of this version or an older one. Throws, with the cause, for anything else. */
export const deserialiseScenario: (text: string) => PublicScenario = scenarioInText;
