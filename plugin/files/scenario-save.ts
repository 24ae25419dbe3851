import { download } from '../exports/download.ts';

/** Downloads the text as, for example, "Morning-watch-20260301T1405Z.json". */
export function saveScenarioText(text: string, title: string): void {
  const stem =
    title
      .match(/[\p{L}\p{M}\p{N}]{1,20}/gu)
      ?.slice(0, 6)
      .join('-') ?? 'scenario';
  const time = new Date().toISOString().slice(0, 16).replace(/[-:]/g, '');
  download(new File([text], `${stem}-${time}Z.json`, { type: 'application/json' }));
}
