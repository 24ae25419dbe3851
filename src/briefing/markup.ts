/** HTML or XML that is safe to write as it stands. */
export class Markup {
  constructor(readonly text: string) {}
}

type Part = Markup | string | number | false | null | undefined | readonly Part[];

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};
/** XML cannot hold most of these, even escaped. */
const UNWRITABLE = /(?!\n)[\p{Cc}\p{Cs}\ufffe\uffff]/gu;

export function escapeText(text: string): string {
  return text.replace(UNWRITABLE, ' ').replace(/[&<>"']/g, (sign) => ENTITIES[sign]);
}

function write(part: Part): string {
  if (part instanceof Markup) return part.text;
  if (typeof part === 'string' || typeof part === 'number') return escapeText(String(part));
  return part ? part.map(write).join('') : '';
}

/** A template in which every value is escaped, unless it is `Markup`. */
export function markup(strings: TemplateStringsArray, ...parts: Part[]): Markup {
  return new Markup(strings.map((text, i) => text + write(parts[i])).join(''));
}
