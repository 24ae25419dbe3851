/** What became of one file. */
export interface FileNotice {
  readonly name: string;
  readonly outcome: 'reading' | 'opened' | 'refused';
  readonly text: string;
}
