import { signed } from '../../plugin/history/author.ts';
import { reviseScenario } from '../../src/scenario/revise.ts';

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
