import { fileNameOf } from '../../src/exports/file-name.ts';
import { download } from '../exports/download.ts';

/** Downloads the text as, for example, "morning-watch-20260301T1405Z.json". */
export function saveScenarioText(text: string, title: string): void {
  download(
    new File([text], `${fileNameOf(title, 'scenario', Date.now())}.json`, { type: 'application/json' }),
  );
}
