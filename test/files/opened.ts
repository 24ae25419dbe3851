import { openFiles } from '../../plugin/files/open-files.ts';
import { Store } from '../../plugin/state/store.ts';
import { LandSources } from '../../plugin/terrain/land-sources.ts';
import { DEFAULT_SCENARIO } from '../../src/scenario/defaults.ts';
import { sharedFile } from '../shared-files.ts';

export const publicFile = (path, skip) =>
  new File([sharedFile(`files/${path}`, skip)], path.split('/').at(-1));

/** The state of a new panel on which these files are dropped. */
export async function opened(...files) {
  const store = new Store(DEFAULT_SCENARIO);
  new LandSources(store);
  await openFiles(store, files);
  return store.state;
}
