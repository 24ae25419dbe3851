/** Does nothing where the name is taken, as when two bundles hold the plugin, or there is no DOM. */
export function defineElement(name: string, constructor: CustomElementConstructor): void {
  if (typeof customElements === 'undefined' || customElements.get(name)) return;
  customElements.define(name, constructor);
}
