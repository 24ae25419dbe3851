export function ductSliderIn(root: ShadowRoot): HTMLInputElement | undefined {
  for (const element of root.querySelectorAll('*')) {
    if (element.matches('input[type=range][aria-label="Duct height"]')) return element as HTMLInputElement;
    const inside = element.shadowRoot && ductSliderIn(element.shadowRoot);
    if (inside) return inside;
  }
  return undefined;
}
