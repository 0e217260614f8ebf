const SPECIAL = /[&<>"']/;

/** Replaces the five characters that mean something in HTML. */
export function escapeHtml(text: string): string {
  // The search skips clean text natively, and the loop saves a call per match.
  let i = text.search(SPECIAL);
  if (i < 0) return text;
  let escaped = "";
  let copied = 0;
  for (; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code > 62) continue;
    const entity = code === 38
      ? "&amp;"
      : code === 60
      ? "&lt;"
      : code === 62
      ? "&gt;"
      : code === 34
      ? "&quot;"
      : code === 39 && "&#39;";
    if (entity) {
      escaped += text.slice(copied, i) + entity;
      copied = i + 1;
    }
  }
  return escaped + text.slice(copied);
}

/** The character for each entity that {@link escapeHtml} writes. */
export const UNESCAPED: Readonly<Record<string, string>> = {
  "&amp;": "&",
  "&lt;": "<",
  "&gt;": ">",
  "&quot;": '"',
  "&#39;": "'",
};
