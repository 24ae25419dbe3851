export interface Sentence {
  /** The talker and the type: "WIMWV". It tells one instrument from another. */
  readonly address: string;
  /** Without the talker: "MWV". */
  readonly type: string;
  readonly fields: readonly string[];
  /** Whether a checksum vouches for it. */
  readonly checked: boolean;
}

/** The standard allows 82 characters, and some instruments send more. */
const MAX_SENTENCE_LENGTH = 400;

function checksumOf(body: string): number {
  let sum = 0;
  for (let i = 0; i < body.length; i++) sum ^= body.charCodeAt(i);
  return sum;
}

/** `text` starts after the `$`. `null` if it is damaged. */
function parseSentence(text: string): Sentence | null {
  if (text.length > MAX_SENTENCE_LENGTH) return null;
  const match = /^([A-Z][A-Z\d]{2,9},[^*]*)(?:\*([\da-f]{1,2})|$)/i.exec(text);
  if (!match) return null;
  const checked = match[2] !== undefined;
  if (checked && parseInt(match[2], 16) !== checksumOf(match[1])) return null;
  const [address, ...fields] = match[1].split(',').map((field) => field.trim().toUpperCase());
  // A maker's own sentences start with P, and may end in any three letters.
  return { address, type: address.startsWith('P') ? address : address.slice(2), fields, checked };
}

/** Cuts sentences out of text that arrives in any pieces. */
export class SentenceStream {
  #unfinished = '';

  /** The sentences that `text` completes, with `null` for each damaged one. */
  push(text: string): (Sentence | null)[] {
    const pieces = (this.#unfinished + text).split(/[\r\n]|(?=[$!])/);
    const last = pieces.at(-1)!;
    // Hosts often strip the line's end, so a checksum that matches ends a sentence too.
    const open = last.startsWith('$') && last.length <= MAX_SENTENCE_LENGTH + 1;
    this.#unfinished = open && !parseSentence(last.slice(1))?.checked ? pieces.pop()! : '';
    return pieces.filter((piece) => piece.startsWith('$')).map((piece) => parseSentence(piece.slice(1)));
  }
}
