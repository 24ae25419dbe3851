import { clamp } from '../math/interpolate.ts';

export interface Limit {
  readonly min: number;
  readonly max: number;
  readonly unit: string;
}

export function clampTo(value: number, { min, max }: Limit): number {
  return clamp(value, min, max);
}

export type Fields = Readonly<Record<string, unknown>>;

function quote(value: unknown): string {
  if (value === undefined) return 'missing';
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'number' || typeof value === 'boolean' || value === null) return String(value);
  return `of type ${typeof value}`;
}

export function wrongType(field: string, value: unknown, expected: string): TypeError {
  return new TypeError(`${field} is ${quote(value)}; it must be ${expected}.`);
}

export function checkedNumber(field: string, value: unknown, { min, max, unit }: Limit): number {
  if (typeof value === 'number' && value >= min && value <= max) return value;
  const expected = `from ${min} to ${max} ${unit}`.trim();
  if (typeof value !== 'number') throw wrongType(field, value, `a number ${expected}`);
  throw new RangeError(`${field} is ${value}; it must be ${expected}.`);
}

/** An unknown field is refused: a misspelt option that was ignored would give a confident wrong answer. */
export function checkedObject(field: string, value: unknown, known?: readonly string[]): Fields {
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    throw wrongType(field, value, 'an object');
  const fields = value as Fields;
  const stray = known && Object.keys(fields).find((key) => !known.includes(key) && fields[key] !== undefined);
  if (stray)
    throw new TypeError(`${field}.${stray} is not a known field; the fields are ${known.join(', ')}.`);
  return fields;
}

export function checkedChoice<T extends string>(field: string, value: unknown, choices: readonly T[]): T {
  const choice = choices.find((candidate) => candidate === value);
  if (choice === undefined) throw wrongType(field, value, choices.map((name) => `"${name}"`).join(' or '));
  return choice;
}

export function checkedList(field: string, value: unknown, fewest: number, most: number): unknown[] {
  if (!Array.isArray(value) && !(ArrayBuffer.isView(value) && 'length' in value)) {
    throw wrongType(field, value, `a list of ${fewest} to ${most} entries`);
  }
  const list = value as ArrayLike<unknown>;
  if (list.length < fewest || list.length > most) {
    throw new RangeError(`${field} has ${list.length} entries; it must have from ${fewest} to ${most}.`);
  }
  return Array.from(list);
}

export function checkedNumbers(
  field: string,
  value: unknown,
  limit: Limit,
  fewest: number,
  most: number,
): number[] {
  return checkedList(field, value, fewest, most).map((entry, i) =>
    typeof entry === 'number' && entry >= limit.min && entry <= limit.max
      ? entry
      : checkedNumber(`${field}[${i}]`, entry, limit),
  );
}

export function checkAscending(nameOf: (index: number) => string, values: readonly number[]): void {
  const i = values.findIndex((value, index) => index > 0 && value <= values[index - 1]);
  if (i > 0)
    throw new RangeError(
      `${nameOf(i)} is ${values[i]}; it must be above the one before it, ${values[i - 1]}.`,
    );
}

/** Two lists of equal length, named by the keys of `columns`. The first ascends. */
export function checkedTable(
  field: string,
  value: unknown,
  columns: Record<string, Limit>,
  most: number,
  fewest = 2,
): number[][] {
  const table = checkedObject(field, value);
  const [xName, yName] = Object.keys(columns);
  const [xs, ys] = [xName, yName].map((name) =>
    checkedNumbers(`${field}.${name}`, table[name], columns[name], fewest, most),
  );
  checkAscending((i) => `${field}.${xName}[${i}]`, xs);
  if (ys.length !== xs.length) {
    throw new RangeError(
      `${field}.${yName} has ${ys.length} entries; it must have ${xs.length}, as ${xName} does.`,
    );
  }
  return [xs, ys];
}
