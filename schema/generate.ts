import { toJsonSchema, type JsonSchema } from '@valibot/to-json-schema';
import * as v from 'valibot';
import { FILE_FORMAT, FILE_VERSION } from '../src/scenario/file.ts';
import { scenarioSchema } from '../src/scenario/schema.ts';

function convert(schema: v.GenericSchema): JsonSchema {
  const {
    $schema: _,
    $defs: __,
    ...converted
  } = toJsonSchema(schema, {
    // Checks written as functions have no counterpart. The description lists them.
    errorMode: 'ignore',
    overrideSchema: ({ valibotSchema }) =>
      valibotSchema.type === 'lazy' && 'options' in valibotSchema
        ? { anyOf: (valibotSchema.options as v.GenericSchema[]).map(convert) }
        : undefined,
  });
  return converted;
}

/** What `scenario.schema.json` must hold. Its test writes it when run with `--update`. */
export function scenarioJsonSchema(): JsonSchema {
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: `cesium-seaduct scenario file, version ${FILE_VERSION}`,
    description:
      'A reader also requires that elevationsDeg and heightsM ascend, that gainsDb and M are as long as they are, that a scale’s maxDb is over its minDb, that systems’ names differ, and that times are ISO 8601.',
    ...convert(
      v.strictObject({
        $schema: v.optional(v.string()),
        format: v.literal(FILE_FORMAT),
        version: v.literal(FILE_VERSION),
        scenario: scenarioSchema,
      }),
    ),
  };
}
