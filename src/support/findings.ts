/** With a `'danger'` the answer may be badly wrong, with a `'caution'` somewhat, and a `'note'` is routine. */
export type Severity = 'danger' | 'caution' | 'note';

/** Something that a reader of the answer should know. */
export interface Finding {
  /** Stable from release to release. docs/findings.md lists them. */
  readonly code: string;
  readonly severity: Severity;
  /** For an operator. Its wording may change, so programs should go by the code. */
  readonly text: string;
}

export const SEVERITIES: readonly Severity[] = ['danger', 'caution', 'note'];

const findingOf =
  (severity: Severity) =>
  (code: string, text: string): Finding => ({ code, severity, text });

export const danger = findingOf('danger');
export const caution = findingOf('caution');
export const note = findingOf('note');

/** Each text once. Findings of one severity keep their order. */
export function gravestFirst<Kind extends Finding>(findings: readonly Kind[]): Kind[] {
  const distinct = new Map(findings.map((finding) => [finding.text, finding]));
  return SEVERITIES.flatMap((severity) => [...distinct.values()].filter((one) => one.severity === severity));
}

export const textsOf = (findings: readonly Finding[]): string[] => findings.map(({ text }) => text);

export const isDanger = ({ severity }: Finding): boolean => severity === 'danger';
export const isNote = ({ severity }: Finding): boolean => severity === 'note';
