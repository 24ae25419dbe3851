import { html, type TemplateResult } from 'lit';

/** Keeps each number on one line with its unit. */
export function unbroken(text: string): (string | TemplateResult)[] {
  const parts = text.split(/([\d.]+ (?:m|ft|NM|km|[MG]Hz)\b)/);
  return parts.map((part, i) => (i % 2 ? html`<span class="unbroken">${part}</span>` : part));
}
