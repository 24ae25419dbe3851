import { scenarioInText, serialiseScenario } from '../scenario/file.ts';
import type { Scenario } from '../scenario/types.ts';
import { fromBase64, toBase64 } from '../support/base64.ts';
import { markup, type Markup } from './markup.ts';

const NAME = 'seaduct-scenario';
/** A browser that saves the page again may requote or reorder the attributes. */
const TAG = new RegExp(`<meta\\s[^<>]*name=["']?${NAME}\\b[^<>]*(>?)`, 'i');
const CONTENT = /content=["']?([^"'>]*)/i;

/** In base 64, which no editor, mailer or change of encoding disturbs. */
export function embedScenario(scenario: Scenario): Markup {
  const content = toBase64(new TextEncoder().encode(serialiseScenario(scenario)));
  return markup`<meta name="${NAME}" content="${content}">`;
}

/** A page saved as a single file (MHTML) is quoted-printable. */
function unquoted(page: string): string {
  if (!/^Content-Transfer-Encoding: quoted-printable/im.test(page)) return page;
  return page.replace(/=\r?\n/g, '').replaceAll('=3D', '=');
}

/** The start of the page is enough. */
export const isBriefing = (page: string): boolean => TAG.test(unquoted(page));

function decodeBase64(content: string): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(fromBase64(content));
  } catch (cause) {
    throw new TypeError('The scenario in this briefing is damaged.', { cause });
  }
}

/** The page is read as text and never rendered. Throws with the cause. */
export function scenarioInBriefing(page: string): Scenario {
  const [tag, end] = TAG.exec(unquoted(page)) ?? [];
  if (tag && !end) throw new TypeError('This briefing is cut short, within its scenario.');
  const content = CONTENT.exec(tag ?? '')?.[1];
  if (!content) throw new TypeError('This page holds no scenario.');
  return scenarioInText(decodeBase64(content));
}
