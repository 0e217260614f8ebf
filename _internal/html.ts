const SPECIAL = /[&<>"']/g;

function entityFor(code: number): string {
  if (code === 38) return "&amp;";
  if (code === 60) return "&lt;";
  if (code === 62) return "&gt;";
  return code === 34 ? "&quot;" : "&#39;";
}

/** Replaces the five characters that mean something in HTML. */
export function escapeHtml(text: string): string {
  // Unlike `replace`, this needs no call and no look-up for each match.
  let escaped = "";
  let copied = SPECIAL.lastIndex = 0;
  while (SPECIAL.test(text)) {
    const at = SPECIAL.lastIndex - 1;
    escaped += text.slice(copied, at) + entityFor(text.charCodeAt(at));
    copied = at + 1;
  }
  return escaped + text.slice(copied);
}

/** The character of an entity that {@link escapeHtml} writes. */
function characterFor(entity: string): string {
  const initial = entity[1];
  if (initial === "a") return "&";
  if (initial === "l") return "<";
  if (initial === "g") return ">";
  return initial === "q" ? '"' : "'";
}

/** Undoes {@link escapeHtml} for each match of `entities`. */
export function unescapeHtml(text: string, entities: RegExp): string {
  // Most text has no entity, and this saves it the cost of `replace`.
  return text.includes("&") ? text.replace(entities, characterFor) : text;
}
