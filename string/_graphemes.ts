let segmenter: Intl.Segmenter | undefined;

/** Below U+0300, nothing but CR LF joins its neighbour. */
const MAY_JOIN = /[\u0300-\uffff]/;

/** Node 20 copies a segmenter's whole input for each segment it yields. */
const WINDOW = 128;

function segment(text: string): Intl.Segments {
  return (segmenter ??= new Intl.Segmenter("en")).segment(text);
}

/** The graphemes that are sure to be whole in a window from `start`. */
function readWindow(text: string, start: number): string[] {
  for (let size = WINDOW;; size *= 2) {
    let end = start + size;
    if (text.codePointAt(end - 1)! > 65535) end++;
    const found: string[] = [];
    for (const part of segment(text.slice(start, end))) {
      // A window widened for one long grapheme is too costly to read on.
      if (size > WINDOW && found.length) return found;
      found.push(part.segment);
    }
    if (end < text.length) found.pop();
    if (found.length) return found;
  }
}

/** Splits text into what a reader sees as characters, up to `limit` of them. */
export function graphemes(text: string, limit = Infinity): string[] {
  const found: string[] = [];
  for (let i = 0; i < text.length && found.length < limit;) {
    if (
      text[i] !== "\r" && text.charCodeAt(i) < 0x300 &&
      !(text.charCodeAt(i + 1) >= 0x300)
    ) {
      found.push(text[i++]);
    } else {
      for (const grapheme of readWindow(text, i)) {
        if (found.length < limit) found.push(grapheme);
        i += grapheme.length;
      }
    }
  }
  return found;
}

/** Like {@link graphemes}, but CR and LF count apart, and plain text is not copied. */
export function characters(text: string): string | string[] {
  return MAY_JOIN.test(text)
    ? graphemes(text).flatMap((part) => part === "\r\n" ? ["\r", "\n"] : part)
    : text;
}

/** Moves an index that is inside a character to its end, or else its start. */
export function snapIndex(text: string, index: number, toEnd: boolean): number {
  if (
    index >= text.length ||
    !MAY_JOIN.test(text.slice(index && index - 1, index + 1))
  ) {
    return index;
  }
  const part = segment(text).containing(index)!;
  return toEnd && part.index < index
    ? part.index + part.segment.length
    : part.index;
}
