// Small pieces of Markdown, for the pages that the site generates.

/** One page of the site. */
export interface Page {
  /** Its place in the site, without an extension, such as "map/filter". */
  path: string;
  title: string;
  /** One sentence, for lists and for llms.txt. */
  summary: string;
  markdown: string;
  /** Other libraries' names for what it describes, which the search knows. */
  keywords?: string[];
}

/** Joins the blocks that are not empty. */
export function blocks(...parts: string[]): string {
  return parts.filter(Boolean).join("\n\n");
}

/** A heading and its blocks, or nothing if they are all empty. */
export function section(title: string, ...parts: string[]): string {
  const body = blocks(...parts);
  return body && `## ${title}\n\n${body}`;
}

/** A bulleted list. An item may have several lines. */
export function list(items: string[]): string {
  return items.map((item) => `- ${item.replaceAll("\n", "\n  ")}`).join("\n");
}

/** A block of TypeScript. */
export function codeBlock(code: string): string {
  return `\`\`\`ts\n${code}\n\`\`\``;
}

/** Code within a sentence, on one line. It may hold backticks. */
export function inlineCode(code: string): string {
  const line = code.replace(/\s+/g, " ").trim();
  return line.includes("`") ? `\`\` ${line} \`\`` : `\`${line}\``;
}

/** The text up to the first full stop that is not inside code. */
export function firstSentence(text: string): string {
  const paragraph = text.split(/\n\s*\n/)[0].replace(/\s+/g, " ");
  return paragraph.match(/^(?:`[^`]*`|[^`])*?\.(?= |$)/)?.[0] ?? paragraph;
}
