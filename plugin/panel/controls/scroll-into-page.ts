function pageOf(element: Element): Element | null {
  const root = element.getRootNode();
  return element.closest('[role=tabpanel]') ?? (root instanceof ShadowRoot ? pageOf(root.host) : null);
}

/**
 * Shows as much of something just unfolded as fits, from its top. It waits a frame, until what it holds
 * has taken its size. Only the panel scrolls, never the host's page.
 */
export function scrollIntoPage(element: Element): void {
  requestAnimationFrame(() => {
    const page = pageOf(element);
    if (!page) return;
    const [inner, outer] = [element.getBoundingClientRect(), page.getBoundingClientRect()];
    page.scrollTop += Math.min(inner.top - outer.top, Math.max(0, inner.bottom - outer.bottom));
  });
}
