import type { Store } from './store.ts';

/** Has the next click on the map place the antenna. Resolves when placing ends, for whatever reason. */
export function placeAntenna(store: Store, signal?: AbortSignal): Promise<void> {
  if (signal?.aborted) return Promise.resolve();
  return new Promise((resolve) => {
    const cancel = (): void => store.update({ placing: false });
    store.update({ placing: 'antenna' });
    signal?.addEventListener('abort', cancel);
    const unsubscribe = store.subscribe(() => {
      if (store.state.placing === 'antenna') return;
      unsubscribe();
      signal?.removeEventListener('abort', cancel);
      resolve();
    });
  });
}
