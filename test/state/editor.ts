import { signed } from '../../plugin/state/author.ts';
import { reviseScenario } from '../../src/scenario/schema.ts';

/** Changes one part of the store's scenario, and returns the whole. */
export function editorOf(store) {
  return (part, change, author = 'operator') => {
    const { scenario } = store.state;
    store.update(
      signed(author, reviseScenario(scenario, { ...scenario, [part]: { ...scenario[part], ...change } })),
    );
    return store.state.scenario;
  };
}
